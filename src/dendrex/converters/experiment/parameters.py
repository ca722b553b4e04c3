"""The named parameters of an experiment."""

import re
from typing import Literal

from dendrex.converters.experiment.table import Formula, Table
from dendrex.converters.quantities import magnitude, parse_quantity
from dendrex.converters.source import Setting
from dendrex.model.findings import InputError, suggest
from dendrex.model.units import DIMENSIONLESS, Unit


class ParameterTable(Table):
    default: Formula
    """A number with its unit, an order such as "01234", one of `choices`, or a path, which may be empty."""
    kind: Literal["number", "order", "choice", "file"] = "number"
    choices: list[str] = []  # noqa: RUF012 (pydantic copies it)
    description: str = ""
    status: Literal["published", "fitted", "chosen"] | None = None
    """Where the default comes from."""
    sets: str | None = None
    """The quantity of the model for which this is another name."""
    only_if_set: bool = False
    """Otherwise that quantity keeps what the model gives it, which may follow other parameters."""

    def unit(self, name: str) -> Unit:
        return parse_quantity(self.default, f"parameters.{name}")[1] or DIMENSIONLESS

    def values(self, name: str, setting: Setting | None) -> dict[str, float]:
        """The model's parameters that this one stands for: itself, the rank of each site, or none for a choice."""
        if self.kind == "number":
            return {name: magnitude(self.default if setting is None else setting, self.unit(name), name)}
        if self.kind == "file":
            return {}
        if self.kind == "choice":
            self.choice(name, setting)
            return {}
        count = len(_sites_in(self.default, 0))
        order = _sites_in(self.default if setting is None else setting, count)
        if sorted(order) != list(range(count)):
            message = f"'{self.default if setting is None else setting}' does not list each of 0 to {count - 1} once"
            raise InputError.of(name, message, "List the sites as they fire, as in 21430 or 2,1,4,3,0.")
        return {rank_id(name, site): float(order.index(site)) for site in range(count)}

    def choice(self, name: str, setting: Setting | None) -> str:
        given = self.default if setting is None else setting
        text = given if isinstance(given, str) else f"{given:.15g}"
        if text not in self.choices:
            raise InputError.of(name, f"'{text}' is not one of its choices", suggest(text, self.choices))
        return text


def rank_id(order: str, site: int) -> str:
    return f"{order}_rank{site}"


def _sites_in(order: Setting, count: int) -> list[int]:
    """A number has lost the leading zero of 01234."""
    text = order.strip() if isinstance(order, str) else f"{order:.0f}".zfill(count)
    parts = re.split(r"[\s,]+", text) if re.search(r"[\s,]", text) else list(text)
    return [int(part) if part.isdecimal() and len(part) < 9 else -1 for part in parts]
