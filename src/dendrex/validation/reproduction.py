"""Checking a study's claims on each bench, and writing its figures and tables."""

import csv
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import xarray as xr

from dendrex.converters.output import replacing
from dendrex.converters.support.results import heading
from dendrex.model.findings import EngineError, RefusedError
from dendrex.runners.sweep_results import write_netcdf
from dendrex.validation.bench import Bench
from dendrex.validation.claims import Claim, ClaimResult, NotRunError
from dendrex.validation.plain import as_plain

Measurer = Callable[[Bench], Mapping[str, Any]]
Output = Callable[[Sequence[Bench]], Any]
"""Returns a matplotlib figure, a dataset, the rows of a table as dictionaries, or None if the study has no such."""


@dataclass
class Reproduction:
    claims: list[ClaimResult] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What the studies say of themselves, and what was left out."""
    failures: list[str] = field(default_factory=list)
    """Runs that were to be made, and failed."""

    @property
    def exit_code(self) -> int:
        return 1 if any(claim.changed for claim in self.claims) else 3 if self.failures else 0

    def check(self, claim: Claim, bench: Bench, measure: Measurer | None, unavailable: str = "") -> None:
        """Add the claim's result. `unavailable` says why the bench's engine cannot be used."""
        measured, expected = None, claim.expected(bench.numerics)
        bench.left_out.clear()
        try:
            if unavailable or measure is None or not expected:
                raise NotRunError(unavailable or ("" if claim.note else "no run of ours tests it"))
            measured = as_plain(measure(bench))
        except (NotRunError, RefusedError) as reason:
            bench.leave_out(str(reason))
        except EngineError as error:
            bench.leave_out(str(error))
            _add(self.failures, [str(error)])
        result = ClaimResult(
            id=claim.id,
            engine=bench.engine,
            numerics=bench.numerics,
            expected={k: x if isinstance(x, bool) else x.model_dump(exclude_none=True) for k, x in expected.items()},
            measured=measured,
            holds=None if measured is None else claim.holds(measured, bench.numerics),
            recorded=claim.recorded_for(bench.numerics, bench.engine, quick=bench.quick),
            study=bench.study,
            text=claim.text,
            fitted=claim.fitted,
            note=" ".join(f"{note.rstrip('.')}." for note in dict.fromkeys([*bench.left_out, claim.note]) if note),
        )
        self.claims.append(result)
        _add(self.notes, [f"{bench.study} {claim.id}: {what}" for what in bench.left_out if what])

    def write(self, stem: Path, output: Output, benches: Sequence[Bench]) -> None:
        for bench in benches:
            bench.left_out.clear()
        try:
            if (content := output(benches)) is not None:
                self.files.append(_write(stem, content))
        except (NotRunError, RefusedError) as reason:
            _add(self.notes, [f"{stem.name} is left out: {reason}"])
        except EngineError as error:
            _add(self.notes, [f"{stem.name} is left out, as a run failed."])
            _add(self.failures, [str(error)])
        _add(self.notes, [f"{stem.name}: {what}" for bench in benches for what in bench.left_out])


def _add(lines: list[str], more: Iterable[str]) -> None:
    lines[:] = dict.fromkeys([*lines, *more])


def _write(stem: Path, content: Any) -> Path:
    if isinstance(content, xr.Dataset):
        write_netcdf(content, path := Path(f"{stem}.nc"))
    elif isinstance(content, list):
        path = Path(f"{stem}.csv")
        with replacing(path) as scratch, scratch.open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list({key: None for row in content for key in row}), lineterminator="\n")
            writer.writeheader()
            for row in as_plain(content):
                writer.writerow({key: heading(cell) if isinstance(cell, str) else cell for key, cell in row.items()})
    else:
        with replacing(path := Path(f"{stem}.png")) as scratch:
            content.savefig(scratch, dpi=100)
    return path
