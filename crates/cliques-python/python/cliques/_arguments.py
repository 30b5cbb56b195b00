"""The types of the arguments, and the checks that several functions share."""

import math
import operator
import sys
from collections.abc import Iterable, Mapping
from typing import Any, Literal, TypeAlias

Label: TypeAlias = Any
"""What the caller calls a vertex: anything hashable."""

Weights: TypeAlias = str | Mapping[Any, float] | Iterable[float] | None
Directed: TypeAlias = Literal["either", "mutual"] | None


def is_a(data: object, package: str, name: str) -> bool:
    """Whether `data` is of that class. A package that was never imported has no objects."""
    return isinstance(data, getattr(sys.modules.get(package), name, ()))


def whole(name: str, value: int, least: int) -> int:
    """`value`, which must be an integer of at least `least`, capped to fit a machine word."""
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {value!r}") from None
    if number < least:
        raise ValueError(f"{name} must be at least {least}, not {number}")
    return min(number, sys.maxsize)


def real(name: str, value: float) -> float:
    """`value`, which must be a number, as an int or a float."""
    if hasattr(value, "__index__"):
        return operator.index(value)
    if not hasattr(value, "__float__"):
        raise TypeError(f"{name} must be a number, not {value!r}")
    if math.isnan(value):
        raise ValueError(f"{name} must be a number, not NaN")
    return float(value)


def thread_count(threads: int | None) -> int | None:
    return None if threads is None else whole("threads", threads, 1)


def seconds(time_limit: float | None) -> float | None:
    if time_limit is None:
        return None
    if real("time_limit", time_limit) < 0:
        raise ValueError(f"time_limit must not be negative, and is {time_limit}")
    return float(min(time_limit, sys.maxsize))
