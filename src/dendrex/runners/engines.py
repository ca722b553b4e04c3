"""The engines: what each needs, and whether it is here."""

import os
import shutil
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib.metadata import PackageNotFoundError, version

from dendrex.model.findings import EngineError, InputError, suggest
from dendrex.model.protocol import Model


class MissingEngineError(EngineError):
    """The engine is not installed, or does not import."""


def _no_compiler() -> str:
    if shutil.which((os.environ.get("CXX") or "g++").split()[0]):
        return ""
    return "no C++ compiler was found. Install one (Debian: apt install build-essential), or set CXX."


def _no_java() -> str:
    return "" if shutil.which("java") else "Java was not found. Install it (Debian: apt install default-jre)."


@dataclass(frozen=True)
class Engine:
    name: str
    package: str
    modules: tuple[str, ...]
    """What its worker imports before any model is loaded. A leading minus keeps a module out."""
    lacks: Callable[[], str] = str

    @property
    def version(self) -> str:
        return _installed(self.package)

    @property
    def problem(self) -> str:
        """Why it cannot run here and how to mend that, or nothing."""
        if not self.version:
            return f"{self.package} is not installed. Run: pip install {self.package}"
        return self.lacks()

    def require(self) -> None:
        if self.problem:
            raise MissingEngineError.of(self.name, self.problem, "`dendrex doctor` checks every engine.")


# MOOSE treats its own file converters as optional. No export uses them, and they take seconds to import.
_MOOSE_CONVERTERS = ("io.sbml", "neuroml2", "chemUtil", "genesis.writeKkit", "chemMerge")

ENGINES = {
    engine.name: engine
    for engine in (
        Engine("roadrunner", "libroadrunner", ("roadrunner",)),
        Engine("moose", "pymoose", (*(f"-moose.{name}" for name in _MOOSE_CONVERTERS), "moose")),
        Engine("neuron", "neuron", ("neuron", "neuron.rxd"), _no_compiler),
        Engine("copasi", "copasi-basico", ("basico",)),
        Engine("jneuroml", "pyneuroml", (), _no_java),
    )
}


_DEFAULTS = {
    "chemistry": ("roadrunner", "moose", "neuron"),
    "spatial": ("roadrunner", "moose", "neuron"),
    "cell": ("neuron", "moose", "jneuroml"),
    "coupled": ("moose", "neuron"),
}


def default_engines(model: Model) -> tuple[str, ...]:
    """Those that a diff uses unless others are named, best first."""
    return _DEFAULTS[model.kind]


def first_engine(model: Model) -> str:
    """For a run on one: the best that works here, or failing any, the best."""
    engines = [name for name in default_engines(model) if name != "jneuroml"]
    return next((name for name in engines if not ENGINES[name].problem), engines[0])


def engine_named(name: str) -> Engine:
    if name not in ENGINES:
        raise InputError.of(name, "is not an engine", suggest(name, ENGINES))
    return ENGINES[name]


@cache
def _installed(package: str) -> str:
    try:
        return version(package)
    except PackageNotFoundError:
        return ""
