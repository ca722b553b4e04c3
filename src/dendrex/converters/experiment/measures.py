"""The measures of an experiment file, and what they come to for one run."""

from collections.abc import Iterator, Mapping
from fnmatch import fnmatchcase

from pydantic import Field

from dendrex.converters.experiment.expressions import Amount, parse
from dendrex.converters.experiment.table import Formula, Table
from dendrex.converters.quantities import parse_unit
from dendrex.model.evaluation import evaluate
from dendrex.model.findings import InputError, suggest
from dendrex.model.maths import number
from dendrex.model.measures import Kind, Measure
from dendrex.model.protocol import Model
from dendrex.model.units import SECOND, Unit


class MeasureTable(Table):
    """Times are formulas that may read the experiment's parameters, and `duration`."""

    kind: Kind
    of: str | list[str]
    """Records, by name or by a pattern such as `A_site*`. They are summed, unless the measure's name has `{record}`."""
    start: Formula | None = Field(default=None, alias="from")
    end: Formula | None = Field(default=None, alias="to")
    at: Formula | None = None
    """The time at which a `value` is read. By default, the end."""
    relative: bool = False
    """Divide by the value at time 0."""
    level: Formula | None = None
    """A spike is a rise through this."""

    @property
    def names(self) -> list[str]:
        return [self.of] if isinstance(self.of, str) else self.of

    @property
    def formulas(self) -> str:
        return " ".join(str(text) for text in (self.start, self.end, self.at, self.level) if text is not None)


def resolve(tables: Mapping[str, MeasureTable], model: Model, scope: Mapping[str, Amount]) -> tuple[Measure, ...]:
    """The measures in the model's own units, given the parameters' values in `scope`."""
    return tuple(measure for name, table in tables.items() for measure in _measures(name, table, model, scope))


def groups_of(name: str, table: MeasureTable, records: Mapping[str, str]) -> dict[str, tuple[str, ...]]:
    """The name of each measure that a table stands for, and the records that it sums."""
    found = _matching(table.names, records, f"measures.{name}")
    return {name.replace("{record}", one): (one,) for one in found} if "{record}" in name else {name: found}


def unit_named(label: str) -> Unit | None:
    """The unit of a result, or None if it has none that a user could write."""
    try:
        return parse_unit(label, "") if label else None
    except InputError:
        return None


def _measures(name: str, table: MeasureTable, model: Model, scope: Mapping[str, Amount]) -> Iterator[Measure]:
    element, units = f"measures.{name}", model.units
    time_unit = unit_named(model.time_unit) if model.time_unit else SECOND
    scope = {"duration": Amount(number(model.duration), time_unit), **scope}

    def read(text: Formula | None, unit: Unit | None, default: float) -> float:
        return default if text is None else float(evaluate(parse(text, scope, element).to(unit, element), {}))

    instant, spiking = table.kind == "value", table.kind.startswith("spike")
    if (table.start, table.end) != (None, None) if instant else table.at is not None:
        raise InputError.of(element, "mixes a time and a window", "A value takes `at`; all others `from` and `to`.")
    if spiking != (table.level is not None):
        raise InputError.of(element, "a count or rate of spikes needs a level, and no other takes one", "Mend `level`.")
    start, end = read(table.start, time_unit, 0), read(table.at if instant else table.end, time_unit, model.duration)
    if not (0 <= start <= end <= model.duration * (1 + 1e-12) and (instant or start < end)):
        span = f"{end:g}" if instant else f"{start:g} to {end:g}"
        message = f"{span} is not a part of the run, which lasts {model.duration:g} {model.time_unit}".strip()
        raise InputError.of(element, message, "Mend its times, or lengthen the run.")
    for label, group in groups_of(name, table, units).items():
        if len({units[one] for one in group}) > 1:
            raise InputError.of(element, "sums records of different units", "Put {record} in its name, or choose one.")
        unit = "1" if table.relative else units[group[0]]
        level = read(table.level, unit_named(unit), 0)
        yield Measure(label, table.kind, group, start, end, table.relative, level, _unit(table.kind, unit, model))


def _matching(patterns: list[str], known: Mapping[str, str], element: str) -> tuple[str, ...]:
    """A record's own name comes before a pattern, since names such as `MAPK*` and `[S1]` look like one."""
    found: list[str] = []
    for pattern in patterns or [""]:
        wild = pattern.replace("[", "[[]")
        if not (names := [pattern] if pattern in known else [name for name in known if fnmatchcase(name, wild)]):
            raise InputError.of(element, f"'{pattern}' is not recorded", suggest(pattern, known))
        found += names
    return tuple(dict.fromkeys(found))


def _unit(kind: Kind, record: str, model: Model) -> str:
    time = model.time_unit
    area = "" if not (record and time) else time if record == "1" else f"{record} {time}"
    return {"area": area, "time_of_peak": time, "spike_count": "1", "spike_rate": time and f"1/{time}"}.get(
        kind, record
    )
