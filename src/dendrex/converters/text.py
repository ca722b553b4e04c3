"""Reading a user's text file, however it was saved."""

import codecs
import os
import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from dendrex.model.findings import InputError

MOST_BYTES = 128 * 2**20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 256)}
_DECLARED = re.compile(rb"\s*<\?xml[^>]*encoding=[\"']([\w.-]+)")


def read_bytes(path: Path) -> bytes:
    if not path.exists():
        raise InputError.of("", "no such file", "Check the path.", path)
    if not path.is_file():
        raise InputError.of("", "is not a regular file", "Name the model file itself.", path)
    try:
        with path.open("rb") as file:
            data = file.read(min(path.stat().st_size, MOST_BYTES) + 1)
    except OSError as error:
        raise InputError.of("", f"cannot be read: {error.strerror}", "Check its permissions.", path) from None
    if len(data) > MOST_BYTES:
        raise InputError.of("", f"is larger than the limit of {MOST_BYTES // 2**20} MiB", "Split it.", path)
    return data


def in_own_layout(paths: Iterable[Path]) -> list[str]:
    """Each file's path below the deepest folder that holds them all. A link keeps its own name."""
    whole = [Path(os.path.abspath(path)) for path in paths]  # noqa: PTH100
    top = os.path.commonpath([path.parent for path in whole])
    return [path.relative_to(top).as_posix() for path in whole]


def read_text(path: Path) -> str:
    """The file's text, with `\\n` for every line ending and no byte-order mark."""
    text = _decode(read_bytes(path))
    if text is None or "\0" in text:
        raise InputError.of("", "is not a text file", "Save it as UTF-8 text.", path)
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def lookalike(text: str, line: int | None) -> str:
    """A remedy, if this line has a space, dash or quote that only looks like the keyboard's. Otherwise nothing."""
    for character in "".join(text.split("\n")[line - 1 : line]) if line else "":
        if not character.isascii() and unicodedata.category(character) in ("Zs", "Cf", "Pd", "Sm", "Pi", "Pf"):
            return f"That line has a {unicodedata.name(character, 'hidden character')}: type it again in plain text."
    return ""


def _decode(data: bytes) -> str | None:
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    if not encodings:
        # Editors re-save XML without touching its declaration, and text that is valid UTF-8 is nothing else.
        declared = [m[1].decode() for m in [_DECLARED.match(data)] if m and not m[1].lower().startswith(b"utf")]
        return _first_fit(data, ["utf-8", *declared]) or _mixed(data)
    return _first_fit(data, encodings)


def _first_fit(data: bytes, encodings: list[str]) -> str | None:
    for encoding in encodings:
        with suppress(UnicodeError, LookupError):
            return data.decode(encoding)
    return None


def _mixed(data: bytes) -> str:
    """Windows-1252 wherever it is not UTF-8, so that one pasted letter does not garble every other."""
    return data.decode("utf-8", "surrogateescape").translate(_STRAY_BYTES)


def one_line(text: object) -> str:
    """Without the control characters that would command a terminal or break XML."""
    return " ".join("".join(c if c.isprintable() else " " for c in str(text)).split())
