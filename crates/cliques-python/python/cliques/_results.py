"""What the questions return."""

from dataclasses import dataclass

from ._arguments import Label


@dataclass(frozen=True)
class Best:
    """The best set that a search found."""

    vertices: list[Label]
    """Its vertices, in the graph's order."""
    weight: float
    """Their total weight; without weights, their number. It is an int unless a weight is not."""
    optimal: bool
    """Whether no set is better. Only a time limit leaves that open."""
    upper_bound: float
    """No answer that qualifies weighs more than this."""


@dataclass(frozen=True)
class Cover(Best):
    """The lightest vertex cover that a search found."""

    lower_bound: float
    """No cover weighs less than this."""


@dataclass(frozen=True)
class Counts:
    """Numbers of cliques, exact at any magnitude."""

    total: int
    """The number of all sizes together."""
    by_size: dict[int, int]
    """The number of each size that has any."""
    complete: bool
    """False if the time ran out, so that the numbers are lower bounds."""
    per_vertex: dict[Label, int] | None = None
    """The number that each vertex is in, if that was asked for."""
