"""Weights in the caller's units, and the integers that a search works with."""

import math
from array import array
from collections.abc import Mapping, Sequence, Set
from fractions import Fraction
from typing import Any, NamedTuple

from . import _native
from ._arguments import Label, is_a, real

MOST = 2**64 - 1
"""The greatest total of the integers."""


class Scale(NamedTuple):
    """What an integer of the search is worth."""

    unit: Fraction | None = None
    """None where the caller's weights are those integers."""

    def weight(self, units: int) -> float:
        return units if self.unit is None else float(units * self.unit)

    def at_least(self, name: str, bound: float) -> int:
        """The least integer that is worth `bound` or more; above MOST if there is none."""
        return max(math.ceil(self._units(real(name, bound), -math.inf)), 0)

    def at_most(self, name: str, bound: float) -> int:
        """The greatest integer that is worth `bound` or less; negative if there is none."""
        return min(math.floor(self._units(real(name, bound), math.inf)), MOST)

    def _units(self, bound: float, outward: float) -> float | Fraction:
        if self.unit is not None and isinstance(bound, float):
            # The float 0.3 is a little less than three tenths, and must still admit them.
            bound = math.nextafter(bound, outward)
        if bound in (math.inf, -math.inf):
            return MOST + 1 if bound > 0 else -1
        return bound if self.unit is None else Fraction(bound) / self.unit


def in_order(weight: Any, labels: Sequence[Label]) -> Sequence[Any]:
    """The weight of each of `labels`, from a mapping or a sequence."""
    if is_a(weight, "pandas", "Series"):
        weight = weight.to_dict()
    if isinstance(weight, Mapping):
        try:
            return list(map(weight.__getitem__, labels))
        except KeyError as error:
            raise ValueError(f"weight has no entry for the vertex {error}") from None
    if isinstance(weight, Set | bytes) or not hasattr(weight, "__iter__"):
        kind = type(weight).__name__
        raise TypeError(f"weight must be an attribute's name, a mapping or a sequence, not {kind}")
    values = list(weight.tolist() if hasattr(weight, "tolist") else weight)
    if len(values) != len(labels):
        raise ValueError(f"weight has {len(values)} entries, for {len(labels)} vertices")
    return values


def as_integers(values: Sequence[Any], labels: Sequence[Label]) -> tuple[list[int], Scale]:
    """The integers for these weights. Integers stay as they are."""
    try:
        if all(hasattr(kind, "__index__") for kind in set(map(type, values))):
            return array("Q", values).tolist(), Scale()
        floats = array("d", values)
        if min(floats) >= 0 and math.isfinite(sum(floats)):
            units, multiple, places = _native.round_weights(floats)
            return units, Scale(multiple / Fraction(10) ** places)
    except (TypeError, OverflowError):
        pass
    for label, value in zip(labels, values, strict=True):
        if value is None:
            raise ValueError(f"the vertex {label!r} has no weight")
        if not 0 <= real(f"the weight of {label!r}", value) < math.inf:
            raise ValueError(f"the weight of {label!r} must be finite and not negative: {value}")
    raise ValueError("the total weight of the vertices is too large")
