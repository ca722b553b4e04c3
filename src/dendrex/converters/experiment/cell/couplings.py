"""What the cell does to the chemistry, and the chemistry to the cell."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Annotated, Literal

from pydantic import Field

from dendrex.converters.experiment.cell.changes import require_conducting
from dendrex.converters.experiment.cell.inside import Inside
from dendrex.converters.experiment.expressions import Amount
from dendrex.converters.experiment.stimuli import target_of
from dendrex.converters.experiment.table import Formula, Table
from dendrex.converters.quantities import parse_unit
from dendrex.model.cell import CellModel
from dendrex.model.channels import CALCIUM, VOLTAGE
from dendrex.model.coupled import CURRENT, VOLUME, Drive, Modulation
from dendrex.model.findings import Finding, InputError, RefusedError
from dendrex.model.maths import ZERO, Expr, downstream, ids_in, number, substitute, symbol
from dendrex.model.mesh import DENDRITE
from dendrex.model.network import Reaction, Species, Term
from dendrex.model.spatial import reads_of, spread
from dendrex.model.spiny import FARADAY
from dendrex.model.system import lower
from dendrex.model.units import METRE, MOLE, SECOND, Unit
from dendrex.model.voxels import Overlap


class Set(Table):
    """Holds something that the chemistry does not change at a formula of the cell."""

    kind: Literal["set"]
    target: str
    """A parameter, or a species that is held."""
    value: Formula
    """It may read the `voltage`, the pool's `calcium`, and a voxel's `volume` and inward `current`."""
    current: str | None = None
    """The channel or synapse whose current that is."""


class Influx(Table):
    """A current carries a species into its voxels."""

    kind: Literal["influx"]
    target: str
    current: str
    """A channel or synapse."""
    valence: int = 2
    fraction: Formula = 1
    """Of the current."""


class Scale(Table):
    """The chemistry scales a conductance, wherever the two meet."""

    kind: Literal["scale"]
    target: str
    """A channel or synapse."""
    factor: Formula
    """It reads species of one region. Those of the head or PSD act on that spine's synapses."""


CouplingTable = Annotated[Set | Influx | Scale, Field(discriminator="kind")]


@dataclass
class Couplings:
    """Adds to the network of `inside` what the couplings need."""

    inside: Inside
    cell: CellModel
    overlaps: Mapping[str, Sequence[Overlap]]
    drives: list[Drive] = field(default_factory=list)
    modulations: list[Modulation] = field(default_factory=list)
    regions: dict[str, str] = field(default_factory=dict)
    """By the target of each drive."""
    notes: list[Finding] = field(default_factory=list)

    def add(self, tables: Sequence[CouplingTable]) -> None:
        # A factor may read what a drive holds, and must then know its region.
        for i, table in sorted(enumerate(tables), key=lambda pair: isinstance(pair[1], Scale)):
            if isinstance(table, Set):
                self._set(table, f"couplings[{i}]")
            elif isinstance(table, Influx):
                self._influx(table, f"couplings[{i}]")
            else:
                self._scale(table, f"couplings[{i}]")
        self.drives = [replace(drive, value=self._at_start(drive.value, drive.target)) for drive in self.drives]

    def _at_start(self, value: Expr, target: str) -> Expr:
        """A drive reads what couplings move as it is at the start, or it would feed on its own results."""
        scope, system = self.inside.scope, lower(self.inside.scope.network)
        if moving := sorted(ids_in(value) & system.formulas.keys()):
            message = f"the coupling to {scope.network.label(target)} reads {moving[0]}, which a stimulus moves"
            raise RefusedError.of("couplings", message, "Multiply the two in the chemistry instead.")
        moved = downstream(self.regions, system.initial) & ids_in(value)
        return substitute(value, {id_: number(system.start[id_]) for id_ in moved})

    def _require_current(self, name: str, region: str, element: str) -> None:
        require_conducting(self.cell, name, self._segments(region), element)
        (cell,) = self.cell.cells.values()
        cover = cell.compartments.cover(id_ for d in cell.densities if d.channel.id == name for id_ in d.segments)
        if partial := [one.compartment for one in self.overlaps[region] if 1e-9 < cover[one.compartment] < 1 - 1e-9]:
            message = f"{name} covers only part of the compartment at segment {cell.compartments.segment[partial[0]]}"
            raise RefusedError.of(element, message, "Split the cable where the channel ends.")

    def _segments(self, region: str) -> list[int]:
        """Those of the compartments that hold a region's voxels."""
        ids, rows, _ = self.cell.cells[self.cell.instances[0].cell].compartments.pieces
        meeting = {overlap.compartment for overlap in self.overlaps[region]}
        return [id_ for id_, row in zip(ids.tolist(), rows.tolist(), strict=True) if row in meeting]

    def _pools(self, region: str) -> dict[int, str]:
        """The calcium pool of each of those segments, or nothing."""
        pools = self.cell.cells[self.cell.instances[0].cell].pools
        owners = {id_: pool.id for pool in pools if pool.ion == "ca" for id_ in pool.segments}
        return {id_: owners.get(id_, "") for id_ in self._segments(region)}

    def _set(self, table: Set, element: str) -> None:
        scope = self.inside.scope
        target = target_of(scope, table.target, element)
        region, unit = self.inside.region_of(target.id), scope.network.unit_of(target.id)
        signals = {"voltage": (VOLTAGE, "V"), "calcium": (CALCIUM["ca"], "mM"), "current": (CURRENT, "A")}
        local = {name: Amount(id_, parse_unit(label, element)) for name, (id_, label) in signals.items()}
        value = scope.formula(table.value, unit, f"{element}.value", volume=Amount(VOLUME, METRE**3), **local)
        if value.has(CURRENT) != (table.current is not None):
            raise InputError.of(element, "needs the key `current` just when its value reads that", "Mend one of them.")
        if table.current:
            self._require_current(table.current, region, f"{element}.current")
        pools = self._pools(region) if value.has(CALCIUM["ca"]) else {}
        if bare := [id_ for id_, pool in pools.items() if not pool]:
            remedy = "Give the cell a concentration model there, or the spines a calcium_decay."
            raise InputError.of(f"{element}.value", f"reads calcium, but segment {bare[0]} has no pool", remedy)
        if target.id in self.regions:
            raise InputError.of(f"{element}.target", f"{target.label} is set twice", "Join the two formulas.")
        if isinstance(target, Species) and not (target.boundary or target.constant):
            self._require_one_owner(target, f"the cell's pool {min(pools.values())}" if pools else "the cell", element)
        self._drive(Drive(target.id, value, table.current or ""), region)

    def _require_one_owner(self, species: Species, other: str, element: str) -> None:
        def taken(terms: Sequence[Term]) -> list[Expr]:
            return [term.stoichiometry for term in terms if term.species == species.id]

        owners = [r.label for r in self.inside.scope.network.reactions if taken(r.reactants) != taken(r.products)]
        if owners:
            named = ", ".join(owners[:3]) + " and others" * (len(owners) > 3)
            message = f"{species.label} would have two owners: {other}, and the chemistry's reaction {named}"
            remedy = 'Set a held species that exchanges with it, or let a current fill it with kind = "influx".'
            raise RefusedError.of(f"{element}.target", message, remedy)
        scope = self.inside.scope
        scope.network = scope.network.with_quantities({species.id: replace(species, boundary=True, diffusion_m2_s=0.0)})

    def _drive(self, drive: Drive, region: str) -> None:
        self.drives.append(drive)
        self.regions[drive.target] = region

    def _influx(self, table: Influx, element: str) -> None:
        scope = self.inside.scope
        species = target_of(scope, table.target, element)
        if not isinstance(species, Species) or species.boundary or species.constant or not table.valence:
            remedy = "Name a species that reactions may change, and a valence other than 0."
            raise InputError.of(element, f"{species.label} cannot be carried by a current", remedy)
        if (unit := scope.network.unit_of(species.id)) is None or unit.powers != (MOLE / METRE**3).powers:
            message = f"{species.label} has no declared unit of concentration, so a current cannot be converted to it"
            raise InputError.of(f"{element}.target", message, "Declare the units of its amount and its compartment.")
        if species.conversion:
            raise RefusedError.of(f"{element}.target", f"{species.label} has a conversion factor", "Remove it.")
        region = self.inside.region_of(species.id)
        self._require_current(table.current, region, f"{element}.current")
        rate_unit, fraction = unit / scope.time_unit, scope.formula(table.fraction, Unit(), f"{element}.fraction")
        id_ = scope.add(f"{species.id}_influx", ZERO, rate_unit)
        rate = symbol(id_) * symbol(species.compartment)
        name = scope.names.fresh(f"{species.id}_entry")
        entry = Reaction(id=name, origin=element, reactants=(), products=(Term(species.id),), rate=rate)
        scope.network = replace(scope.network, reactions=(*scope.network.reactions, entry))
        # The voxel's volume is that of the compartment that fills it, to which any other keeps its ratio.
        filling = next(c for c, home in self.inside.regions.items() if home == region)
        filled, own = (scope.quantity(id_) for id_ in (filling, species.compartment))
        flow = fraction * CURRENT / VOLUME * filled.to(own.unit, element) / own.value
        per_second = Amount(flow / number(table.valence * FARADAY), MOLE / METRE**3 / SECOND)
        self._drive(Drive(id_, per_second.to(rate_unit, element), table.current), region)
        densities = self.cell.cells[self.cell.instances[0].cell].densities
        if any(d.channel.id == table.current and d.ion for d in densities) and (
            pool := max(self._pools(region).values())
        ):
            message = f"{table.current} fills both {species.label} and the cell's own pool {pool}, which are kept apart"
            self.notes.append(Finding("note", element, message, "The cell's channels read only the pool."))

    def _scale(self, table: Scale, element: str) -> None:
        scope, element = self.inside.scope, f"{element}.factor"
        network = scope.network
        local = {id_: scope.quantity(id_) for id_ in network.quantities}
        factor = scope.formula(table.factor, Unit(), element, **local)
        homes = {species.id: self.inside.regions[species.compartment] for species in network.species} | self.regions
        homes = spread(homes, reads_of(network))
        regions = {
            homes.get(id_) or self.inside.region_of(id_) for id_ in ids_in(factor) if id_ in {*homes, *network.driven}
        }
        if len(regions) > 1:
            raise InputError.of(element, f"reads the {' and the '.join(sorted(regions))}", "Keep it to one region.")
        region = regions.pop() if regions else DENDRITE
        require_conducting(self.cell, table.target, self._segments(region), element.replace("factor", "target"))
        self.modulations.append(Modulation(table.target, factor, region))
