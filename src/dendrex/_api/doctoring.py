"""Which engines work here."""

from dataclasses import dataclass

from dendrex.model.findings import EngineError
from dendrex.runners.engines import ENGINES
from dendrex.runners.session import warm_up
from dendrex.runners.trial import try_engine


@dataclass(frozen=True)
class EngineStatus:
    name: str
    version: str
    problem: str
    """Why it does not work and how to mend that, or nothing."""


def doctor() -> list[EngineStatus]:
    """Run a small model with a known answer on each engine."""
    for name in ENGINES:
        warm_up(name)
    found = []
    for name, engine in ENGINES.items():
        try:
            problem = engine.problem or try_engine(name)
        except EngineError as error:
            problem = str(error).removeprefix(f"{name}: ")
        found.append(EngineStatus(name, engine.version, problem))
    return found
