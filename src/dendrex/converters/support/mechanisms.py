"""Compiling NMODL once, into a cache that is keyed by content and that processes can share."""

import os
import platform
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from hashlib import sha256
from pathlib import Path

import neuron

from .cache_folder import cache_folder


def _compile(sources: list[Path], folder: Path) -> Path:
    search = os.pathsep.join([sysconfig.get_path("scripts"), str(Path(sys.executable).parent), *os.get_exec_path()])
    compiler = shutil.which("nrnivmodl", path=search)
    if not compiler:
        raise RuntimeError("nrnivmodl was not found. Run: pip install --force-reinstall neuron")
    for tool in ("make", (os.environ.get("CXX") or "g++").split()[0]):
        if not shutil.which(tool, path=search):
            raise RuntimeError(f"compiling NMODL needs {tool}. Install it (Debian: apt install build-essential)")
    for source in sources:
        shutil.copyfile(source, folder / source.name)
    environment = {**os.environ, "PATH": search, "TMPDIR": str(folder)}
    done = subprocess.run([compiler], cwd=folder, env=environment, capture_output=True, text=True, check=False)
    built = [path for path in folder.glob("*/libnrnmech.*") if path.suffix in (".so", ".dylib")]
    if done.returncode or not built:
        lines = (done.stdout + done.stderr).splitlines()
        complaints = [line.strip() for line in lines if "error" in line.lower() or " line " in line] or lines[-3:]
        raise RuntimeError(f"nrnivmodl failed: {' | '.join(complaints[:3])[:600]}")
    return built[0]


def load_mechanisms(folder: Path) -> None:
    """Load every .mod file in `folder`."""
    sources = sorted(folder.glob("*.mod"))
    if not sources:
        return
    key = sha256(f"{neuron.__version__} {neuron.__file__} {platform.machine()}".encode())
    for source in sources:
        key.update(source.name.encode() + b"\0" + sha256(source.read_bytes()).digest())
    cached = cache_folder() / "nmodl" / f"{key.hexdigest()[:32]}.so"
    if os.access(cached, os.R_OK) and neuron.h.nrn_load_dll(str(cached)):
        return
    # nrnivmodl's makefile cannot work in a path that holds a space.
    with tempfile.TemporaryDirectory(dir="/tmp" if " " in tempfile.gettempdir() else None) as scratch:
        library = _compile(sources, Path(scratch))
        part = cached.with_suffix(f".{Path(scratch).name}")
        try:
            cached.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(library, part)
            part.replace(cached)
        except OSError as error:
            print(f"The compiled mechanisms were not kept: {error}", file=sys.stderr)
        if not neuron.h.nrn_load_dll(str(library)):
            raise RuntimeError("NEURON could not load the compiled mechanisms")
