"""The output of tables and pulse generators, as GENESIS computes it."""

from collections.abc import Callable, Sequence
from decimal import ROUND_CEILING, Context, Decimal

from dendrex.converters.kkit.dump import Dump, Object, Table
from dendrex.model.maths import TIME, ZERO, Expr, call, interpolate, number, piecewise

LOOKUP, LOOP, ONCE = 0, 1, 2
MOST_VALUES = 200_001


def output(dump: Dump, source: Object, concentration: Callable[[Object], Expr], depth: int = 0) -> Expr:
    """What an `xtab` or a `stim` sends. `concentration` gives that of a pool that a table looks up."""
    if source.type == "stim":
        return _pulses(dump, source)
    mode, offset, table = dump.number(source, "step_mode"), dump.number(source, "input"), source.table
    if mode not in (LOOKUP, LOOP, ONCE):
        raise dump.refused(source, f"drives a pool in step_mode {mode:g}", "Use step_mode 0, 1 or 2.")
    if table is None or table.divisions < 1 or table.high <= table.low:
        raise dump.invalid(source, "drives a pool but has no values over a span", "Fill it with `loadtab`.")
    if len(table.values) > MOST_VALUES:
        raise dump.refused(source, f"has more than the limit of {MOST_VALUES} values", "Use a coarser table.")
    if mode == LOOKUP:
        argument = number(offset)
        for lookup in source.inputs["INPUT"][-1:]:
            sender = lookup.source
            if depth > 20:
                raise dump.refused(source, "is in a loop of tables, or a chain of more than 20", "Shorten it.")
            if sender.type != "kpool":
                argument = output(dump, sender, concentration, depth + 1)
            else:
                argument = concentration(sender) * number(dump.number(sender, "vol") if lookup.slots[0] == "n" else 1)
        return _look_up(table, argument)
    if dump.number(source, "stepsize"):
        message = "advances by `stepsize` on each solver step, so its course depends on the solver"
        raise dump.refused(source, message, "Set stepsize to 0, which follows the clock.")
    if mode == ONCE:
        return _look_up(table, TIME, shift=-offset)
    since = TIME + number(offset)
    looped = _look_up(table, _phase(since, table.high - table.low))
    return call("if", call("lt", TIME, number(-offset)), number(table.values[0]), looped) if offset < 0 else looped


def _pulses(dump: Dump, stim: Object) -> Expr:
    names = ("baselevel", "level1", "width1", "delay1", "level2", "width2", "delay2")
    base, level1, width1, delay1, level2, width2, delay2 = (dump.number(stim, name) for name in names)
    if min(width1, delay1, width2, delay2) < 0:
        raise dump.invalid(stim, "has a negative width or delay", "Make it 0 or more.")
    period = delay1 + max(width1, delay2 + width2)
    if dump.number(stim, "trig_mode"):
        if stim.inputs["INPUT"]:
            raise dump.refused(stim, "is triggered or gated by another object", "Use trig_mode 0, or a table.")
        return number(base)
    # The second pulse is timed from the start of the first, which hides it where they overlap.
    starts = [0.0, delay1, delay1 + width1, delay1 + max(width1, delay2), period]
    kept = [i for i in range(4) if starts[i] < starts[i + 1]]
    if not kept:
        return number(base)
    levels = (base, level1, base, level2)
    return _staircase(_phase(TIME, period), [_rounded(starts[i]) for i in kept], [levels[i] for i in kept])


def _phase(time: Expr, period: float) -> Expr:
    # Rounded up, so that a whole number of periods starts the next one.
    frequency = float(Context(prec=15, rounding=ROUND_CEILING).divide(1, Decimal(f"{period:.15g}")))
    return time - number(_rounded(period)) * call("floor", time * number(frequency))


def _rounded(value: float) -> float:
    """To the 15 digits that SBML keeps, so that a row that falls on an edge is on the same side on every engine."""
    return float(f"{value:.15g}")


def _look_up(table: Table, argument: Expr, shift: float = 0.0) -> Expr:
    values, span = table.values, table.high - table.low
    knots = [_rounded(shift + table.low + span * i / table.divisions) for i in range(len(values))]
    if not table.interpolates:
        return _staircase(argument, knots, values)
    kept = [i for i, value in enumerate(values) if any(other != value for other in values[max(i - 1, 0) : i + 2])]
    if not kept:
        return number(values[0]) if values else ZERO
    return interpolate(argument, [knots[i] for i in kept], [number(values[i]) for i in kept])


def _staircase(argument: Expr, starts: Sequence[float], levels: Sequence[float]) -> Expr:
    """Each level from its start to the next. The first and the last extend outwards."""
    kept = [i for i, level in enumerate(levels) if i == 0 or level != levels[i - 1]]
    return piecewise(argument, [starts[i] for i in kept[1:]], [number(levels[i]) for i in kept])
