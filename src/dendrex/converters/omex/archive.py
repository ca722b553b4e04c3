"""The zip file of a COMBINE archive: packing one byte for byte the same each time, and unpacking one within limits."""

import io
import zipfile
import zlib
from collections.abc import Iterable, Mapping
from pathlib import Path, PurePosixPath

from dendrex.converters.export import Export
from dendrex.converters.templating import comment, render
from dendrex.converters.text import MOST_BYTES, in_own_layout, read_bytes
from dendrex.model.findings import InputError

MOST_ENTRIES = 10_000
MOST_UNPACKED_BYTES = 4 * MOST_BYTES

_STANDARD = "http://identifiers.org/combine.specifications/"
_MEDIA = "http://purl.org/NET/mediatypes/"
_STANDARDS = {".xml": "sbml", ".nml": "neuroml", ".sedml": "sed-ml"}
_MEDIA_TYPES = {
    **dict.fromkeys((".xml", ".sbml", ".nml", ".sedml"), "application/xml"),
    **dict.fromkeys((".txt", ".mod", ".toml", ".g", ".swc", ".ant", ".omt", ".mep"), "text/plain"),
    **{".md": "text/markdown", ".csv": "text/csv", ".py": "text/x-python", ".json": "application/json"},
}


def sources(inputs: Iterable[Path]) -> dict[str, bytes]:
    """The files that were read, under `source/`, in their own layout."""
    paths = list(inputs)
    return {f"source/{comment(name)}": read_bytes(path) for name, path in zip(in_own_layout(paths), paths, strict=True)}


def pack(files: Mapping[str, str | bytes]) -> bytes:
    files = {**files, "LICENSE.txt": render("omex/LICENSE.txt")}
    formats = {name: _format(PurePosixPath(name), files) for name in sorted(files)}
    export = Export({"manifest.xml": render("omex/manifest.xml.jinja", formats=formats), **files})
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name in ("manifest.xml", *formats):
            entry = zipfile.ZipInfo(name)  # Dated 1980, on every day and in every zone.
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, export.content(name), zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def _format(path: PurePosixPath, files: Iterable[str]) -> str:
    """Only the files at the top are declared as models, so that no tool runs those under `source/`."""
    if len(path.parts) == 1 and path.suffix in _STANDARDS:
        is_lems = path.suffix == ".xml" and any(name.endswith(".nml") and "/" not in name for name in files)
        return _MEDIA + "application/lems+xml" if is_lems else _STANDARD + _STANDARDS[path.suffix]
    return _MEDIA + _MEDIA_TYPES.get(path.suffix.lower(), "application/octet-stream")


def unpack(path: Path, folder: Path) -> list[Path]:
    """Write the entries under `folder` as plain files, and never a link. Returns them in the order of their names."""
    try:
        with zipfile.ZipFile(path) as archive:
            entries = _vetted(archive.infolist(), path)
            for name, entry in entries.items():
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                # Asking for the stated size keeps an entry that understates it from being inflated further.
                with archive.open(entry) as packed:
                    (folder / name).write_bytes(packed.read(entry.file_size))
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError) as error:
        cause = error.strerror if isinstance(error, OSError) and error.strerror else error
        raise InputError.of("", f"cannot be unpacked as a zip file: {cause}", "Get the archive again.", path) from None
    return [folder / name for name in sorted(entries)]


def _vetted(listed: list[zipfile.ZipInfo], path: Path) -> dict[PurePosixPath, zipfile.ZipInfo]:
    remedy = "Unpack it yourself, and name the model or the SED-ML file."
    if len(listed) > MOST_ENTRIES:
        raise InputError.of("", f"has more than the limit of {MOST_ENTRIES} entries", remedy, path)
    if sum(entry.file_size for entry in listed) > MOST_UNPACKED_BYTES:
        raise InputError.of("", f"expands past the limit of {MOST_UNPACKED_BYTES // 2**20} MiB", remedy, path)
    entries = {}
    for entry in listed:
        name = PurePosixPath(entry.filename.replace("\\", "/"))
        if name.is_absolute() or ".." in name.parts:
            raise InputError.of(entry.filename, "would be unpacked outside the archive", "Do not trust it.", path)
        if entry.filename.endswith(("/", "\\")) or not name.parts or name.parts[0] == "__MACOSX":
            continue
        if entry.file_size > MOST_BYTES:
            raise InputError.of(entry.filename, f"expands past the limit of {MOST_BYTES // 2**20} MiB", remedy, path)
        if entry.flag_bits & 1 or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError.of(
                entry.filename, "is encrypted, or compressed by a method other than deflate", remedy, path
            )
        entries[name] = entry
    return entries
