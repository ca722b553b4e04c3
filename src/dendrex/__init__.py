"""Move a neuron's chemistry and cell model between simulators, and show that it is still the same model.

The names here are the public API. Every other module is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from dendrex._version import __version__

if TYPE_CHECKING:
    from dendrex._api.checking import check
    from dendrex._api.converting import convert
    from dendrex._api.diffing import diff
    from dendrex._api.doctoring import doctor
    from dendrex._api.loading import load, studies
    from dendrex._api.reporting import render
    from dendrex._api.reproducing import reproduce
    from dendrex._api.running import run
    from dendrex._api.sweeping import sweep
    from dendrex.model.findings import DendrexError, EngineError, InputError, RefusedError

__all__ = [
    "DendrexError",
    "EngineError",
    "InputError",
    "RefusedError",
    "__version__",
    "check",
    "convert",
    "diff",
    "doctor",
    "load",
    "render",
    "reproduce",
    "run",
    "studies",
    "sweep",
]

# Each is imported on first use, so that `dendrex --help` is immediate.
_HOMES = {
    "_api.checking": ("check",),
    "_api.doctoring": ("doctor",),
    "_api.converting": ("convert",),
    "_api.diffing": ("diff",),
    "_api.loading": ("load", "studies"),
    "_api.reporting": ("render",),
    "_api.reproducing": ("reproduce",),
    "_api.running": ("run",),
    "_api.sweeping": ("sweep",),
    "model.findings": ("DendrexError", "EngineError", "InputError", "RefusedError"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"dendrex.{module}"), name)
        raise AttributeError(f"module 'dendrex' has no attribute '{name}'")

    def __dir__() -> list[str]:
        return __all__
