"""What a study's claims and figures get their runs from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import xarray as xr

from dendrex.converters import formats
from dendrex.converters.experiment.measures import MeasureTable
from dendrex.converters.experiment.sweeps import SweepTable
from dendrex.converters.experiment.variables import declared
from dendrex.converters.source import Options, Source
from dendrex.model.findings import EngineError
from dendrex.runners.cache import Cache
from dendrex.runners.pools import Pool
from dendrex.runners.sweep import Sweep, run_sweep, sweep_named
from dendrex.runners.sweep_runs import Tally
from dendrex.validation.claims import NumericsName, NumericsTable


@dataclass(frozen=True, kw_only=True)
class Bench:
    """One study on one engine under one numerics. Every run is cached, and asking twice costs nothing."""

    study: str
    folder: Path
    engine: str
    numerics: NumericsName
    quick: bool
    settings: NumericsTable
    pool: Pool
    cache: Cache | None
    progress: Callable[[str, Tally], None]
    costly: bool = False
    """The user has given a cluster or named the claims, so a study may make runs that would take one machine days."""
    left_out: list[str] = field(default_factory=list)
    _sources: dict[str, Source] = field(default_factory=dict)
    _results: dict[str, xr.Dataset | EngineError] = field(default_factory=dict)

    @property
    def label(self) -> str:
        return f"{self.engine}, {self.numerics}"

    def source(self, file: str | None = None) -> Source:
        """A file of the study's folder. By default, its main experiment."""
        file = file or f"{self.study}.toml"
        if file not in self._sources:
            self._sources[file] = formats.read(self.folder / file)
        return self._sources[file]

    def leave_out(self, what: str) -> None:
        """Say what the claim or figure in hand goes without."""
        self.left_out.append(what)

    def run(self, file: str | None = None, **options: Any) -> xr.Dataset:
        """One run, with its whole records over `time`. `options` are those of `Options`."""
        return self.sweep(None, file, {"traces": True, "measures": []}, **options)

    def sweep(
        self, name: str | None, file: str | None = None, changes: Mapping[str, Any] | None = None,
        measures: Mapping[str, Any] | None = None, **options: Any,
    ) -> xr.Dataset:  # fmt: skip
        """The named sweep of the file, or an empty one, with the keys in `changes` replaced.

        `measures` adds to the file's. Raises `EngineError` if a run fails: no claim rests on a part of its runs.
        """
        key = repr((name, file, changes, measures, options))
        if key not in self._results:
            source, settings = self.source(file), self.settings
            table = sweep_named(source, name, {})[1] if name else SweepTable()
            numerics = settings.model_dump(include={"rtol", "dt", "clamp"}, exclude_none=True)
            table = SweepTable.model_validate({**table.model_dump(by_alias=True), **numerics, **(changes or {})})
            added = {label: MeasureTable.model_validate(one) for label, one in (measures or {}).items()}
            chosen = Options(**options)
            chosen = replace(chosen, set={**settings.set, **chosen.set})
            sweep = Sweep(source, name or "", table, {**declared(source, "measures"), **added}, chosen)
            label = f"{self.study} {name or 'runs'} ({self.label})"
            results = run_sweep(sweep, self.engine, self.pool, self.cache, lambda tally: self.progress(label, tally))
            errors = [error for error in results["error"].values.flat if error]
            failure = errors and EngineError.of(label, f"{len(errors)} failed", errors[0])
            self._results[key] = failure or results.drop_vars("error")
        if isinstance(found := self._results[key], EngineError):
            raise found
        return found
