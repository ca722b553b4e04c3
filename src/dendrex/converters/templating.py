"""Filling the templates of generated code. Users' text enters them only through `literal` and `comment`."""

import json
import math
from functools import cache
from importlib.resources import files

import jinja2

from dendrex._version import __version__
from dendrex.converters.text import one_line


def literal(value: object) -> str:
    """A Python literal for a string, number, None, or a list, tuple or dict of those."""
    if isinstance(value, str):
        printable = json.dumps(value, ensure_ascii=False)
        return printable if printable.isprintable() else ascii(value)
    if isinstance(value, float):
        return repr(float(value)) if math.isfinite(value) else f'float("{value}")'
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(literal, value))}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{literal(key)}: {literal(item)}" for key, item in value.items()) + "}"
    if value is None or isinstance(value, int):
        return repr(value)
    raise TypeError(f"no literal for {type(value).__name__}")


def comment(text: object) -> str:
    """It cannot end a comment, continue it, or declare a source encoding."""
    return one_line(text).replace("coding:", "coding :").replace("coding=", "coding =").rstrip("\\")


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("dendrex.converters", "."),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(literal=literal, comment=comment)
    environment.globals["version"] = __version__
    return environment


def render(template: str, **context: object) -> str:
    """Fill a template, named by its path under `converters/`."""
    return _environment().get_template(template).render(context)


def support_files(*modules: str) -> dict[str, str]:
    """The named modules of `converters/support/`, as the files of an export."""
    folder = files("dendrex.converters.support")
    return {f"support/{m}.py": (folder / f"{m}.py").read_text("utf-8") for m in ("__init__", *modules)}
