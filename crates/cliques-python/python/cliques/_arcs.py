"""Pairs of numbered vertices, which every kind of input is first turned into."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from . import _native
from ._arguments import Directed, Label

_REMEDY = 'say what an edge is, with directed="either" or directed="mutual"'


class Arcs(NamedTuple):
    labels: Sequence[Label]
    ends: bytes
    """Two little-endian 32-bit numbers for each pair."""

    def graph(self, directed: Directed) -> _native.Graph:
        """The graph with an edge for each pair, unless that must be mutual."""
        if directed not in (None, "either", "mutual"):
            raise ValueError(f'directed must be "either" or "mutual", not {directed!r}')
        build = _native.Graph.mutual if directed == "mutual" else _native.Graph
        return build(len(self.labels), self.ends)

    def of_network(self, is_directed: bool, directed: Directed) -> _native.Graph:
        """The graph of a package that knows whether its graphs are directed."""
        if is_directed and directed is None:
            raise ValueError(f"the graph is directed: {_REMEDY}")
        is_moot = not is_directed and directed == "mutual"
        return self.graph(None if is_moot else directed)

    def of_matrix(self, directed: Directed) -> _native.Graph:
        """The graph of the cells that are not zero."""
        graph = self.graph("mutual" if directed is None else directed)
        if directed is None and (cell := graph.first_absent(self.ends)):
            row, column = (self.labels[vertex] for vertex in cell)
            raise ValueError(
                f"the matrix is not symmetric, since [{column!r}, {row!r}] is zero "
                f"and [{row!r}, {column!r}] is not: {_REMEDY}"
            )
        return graph


def numbered(labels: Iterable[Label]) -> dict[Label, int]:
    """The place of each of these distinct labels."""
    return {label: number for number, label in enumerate(labels)}


def ends_of_array(pairs: Any) -> bytes:
    """The ends in an (m, 2) array of vertex numbers."""
    return bytes(pairs.astype("<u4").tobytes())
