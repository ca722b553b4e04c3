"""What every experiment file does with its parameters, and with the settings that a user gives."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from dendrex.converters import formats
from dendrex.converters.bare import BareNetwork
from dendrex.converters.experiment.document import line_of
from dendrex.converters.experiment.parameters import ParameterTable
from dendrex.converters.experiment.schema import CommonKeys
from dendrex.converters.experiment.scope import Scope
from dendrex.converters.experiment.stimuli import Waveform
from dendrex.converters.source import Options, Setting
from dendrex.converters.stored import StoredResults, read_results
from dendrex.model.findings import DendrexError, Finding, InputError, suggest
from dendrex.model.protocol import Origin


def read_chemistry(path: Path, name: str) -> BareNetwork:
    """The network that the experiment at `path` names."""
    named = path.parent / name
    if formats.format_of(named) not in ("sbml", "antimony", "kkit"):
        raise InputError.of("chemistry", f"{named.name} is not SBML, Antimony or kkit", "Name a network.", path)
    chemistry = formats.read(named)
    assert isinstance(chemistry, BareNetwork)
    return chemistry


def read_waveforms(path: Path, document: CommonKeys) -> dict[str, StoredResults]:
    """The CSV files that the stimuli name."""
    files = (one.file for one in document.stimuli if isinstance(one, Waveform))
    return {file: read_results(path.parent / file) for file in files if file and file not in document.parameters}


def origin_of(path: Path, chemistry: BareNetwork, included: Iterable[Path], findings: Iterable[Finding] = ()) -> Origin:
    """`included` and `findings` are those of its other files."""
    files = tuple(dict.fromkeys(one for one in (*chemistry.inputs, *included) if one != path))
    notes = (*findings, *chemistry.origin.findings)
    return Origin(path, "experiment", findings=notes, included=files, chemistry_format=chemistry.origin.format)


@dataclass(frozen=True)
class ExperimentFile:
    name: str
    origin: Origin
    document: CommonKeys
    chemistry: BareNetwork
    text: str

    @property
    def inputs(self) -> tuple[Path, ...]:
        return (self.origin.path, *self.origin.included)

    @cached_property
    def _own(self) -> dict[str, ParameterTable]:
        """The parameters that are not quantities of the model."""
        tables = self.document.parameters.items()
        return {name: table for name, table in tables if not (table.sets or self.chemistry.knows(name))}

    def _for_model(self, settings: Mapping[str, Setting]) -> dict[str, Setting]:
        """The settings of the model's own quantities. A bare number is in the unit that the experiment declares."""
        found = {}
        for name, setting in settings.items():
            table = self.document.parameters.get(name)
            if table is None and not self.chemistry.knows(name):
                known = [*self.document.parameters, *(q.label for q in self.chemistry.network.quantities.values())]
                raise InputError.of(
                    name, "is not a parameter, so it cannot be set", suggest(name, known), self.origin.path
                )
            if table and table.kind == "choice":
                setting = table.choice(name, setting)
            elif table and name not in self._own and table.unit(name).powers:
                setting = f"{table.values(name, setting)[name]!r} {table.unit(name)}"
            if name not in self._own:
                found[(table and table.sets) or name] = setting
        return found

    def _scope(self, given: Mapping[str, Setting]) -> Scope:
        tables = {name: table for name, table in self.document.parameters.items() if self._is_ours(name)}
        defaults = {name: table.default for name, table in tables.items() if not table.only_if_set}
        settings = {**self._for_model(defaults), **self._for_model(given)}
        return Scope(self.chemistry.with_settings(settings), self._own, given, self.origin.path.parent)

    def _is_ours(self, name: str) -> bool:
        """Whether a setting is for the experiment or its chemistry."""
        return True

    @contextmanager
    def _located(self, options: Options) -> Iterator[None]:
        """Add this file, and the line, to findings that lack one."""
        try:
            yield
        except DendrexError as error:
            findings = [
                f if f.file or f.element in options.set
                else replace(f, file=str(self.origin.path), line=line_of(f.element, self.text))
                for f in error.findings
            ]  # fmt: skip
            raise type(error)(*findings) from None
