"""Values as strict JSON has them."""

import math
from collections.abc import Callable, Mapping
from typing import Any


def as_plain(value: Any, opened: Callable[[Any], Any] = lambda value: value) -> Any:
    """Arrays become lists, and a number that is not finite becomes None. `opened` is asked first at every depth."""
    value = opened(value)
    if isinstance(value, Mapping):
        return {str(name): as_plain(item, opened) for name, item in value.items()}
    if hasattr(value, "__array__"):
        value = value.__array__().tolist()
    if isinstance(value, list | tuple):
        return [as_plain(item, opened) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
