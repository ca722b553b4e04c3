"""What a file would lose on each target. Nothing is simulated."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Unpack

from dendrex._api.loading import RunOptions, SourceLike, load, options_of
from dendrex.converters import targets
from dendrex.model.findings import Finding, RefusedError
from dendrex.runners import stages


@dataclass(frozen=True)
class Check:
    findings: tuple[Finding, ...]
    """The reader's."""
    targets: Mapping[str, tuple[Finding, ...]]
    """What each target would lose. An error among them means that it would be refused."""

    def refuses(self, target: str) -> bool:
        return any(finding.severity == "error" for finding in self.targets[target])


def check(source: SourceLike, to: str | None = None, **options: Unpack[RunOptions]) -> Check:
    """Raises `InputError` if the file is invalid. A valid one that no target could hold is refused by each."""
    if to:
        targets.require_target(to)
    try:
        loaded = load(source)
        model = loaded.model(options_of(options))
    except RefusedError as error:
        return Check((), dict.fromkeys([to] if to else targets.TARGETS, error.findings))
    found = {}
    for target in [to] if to else targets.targets_for(model):
        try:
            found[target] = targets.write(stages.resolve(model, target, simulate=False)[0], target).findings
        except RefusedError as error:
            found[target] = error.findings
    return Check(loaded.origin.findings, found)
