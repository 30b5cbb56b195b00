"""A graph with the caller's labels and units."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Any

from . import _native
from ._arcs import numbered
from ._arguments import Directed, Label, Weights
from ._edge_lists import graph_of_edges
from ._matrices import matrix
from ._networks import network
from ._weights import Scale, as_integers, in_order


class Graph:
    """A simple undirected graph, with optional vertex weights. It never changes.

    `data` is a graph of NetworkX, igraph or rustworkx, an adjacency matrix of NumPy, SciPy or
    pandas, or another `Graph`. Loops are dropped and repeated edges merged.

    `weight` is the name of a node attribute, a mapping from each vertex, or a sequence in the order
    of `vertices`. Integers are exact. Floats are rounded to 15 significant digits of the largest,
    and to one digit fewer for each digit past four in the number of vertices.

    A directed graph or an asymmetric matrix needs `directed`: "either" makes an edge of any arc,
    and "mutual" of two opposite ones.
    """

    _numbered: _native.Graph
    _labels: tuple[Label, ...]
    _scale = Scale()

    def __init__(self, data: Any, weight: Weights = None, *, directed: Directed = None) -> None:
        if isinstance(data, Graph):
            self._numbered, self._labels, self._scale = data._numbered, data._labels, data._scale
        elif found := network(data):
            self._numbered = found.arcs.of_network(found.is_directed, directed)
            self._labels = tuple(found.arcs.labels)
            if isinstance(weight, str):
                weight = found.attribute(weight)
        elif cells := matrix(data):
            self._numbered, self._labels = cells.of_matrix(directed), tuple(cells.labels)
        else:
            raise TypeError(
                f"expected a graph or an adjacency matrix, not {type(data).__name__}; "
                "for pairs of vertices use Graph.from_edges, and for a file cliques.read"
            )
        if isinstance(weight, str):
            raise ValueError(f"weight={weight!r} names a node attribute, and this graph has none")
        if weight is not None:
            units, self._scale = as_integers(in_order(weight, self._labels), self._labels)
            self._numbered = self._numbered.with_weights(units)

    @classmethod
    def from_edges(
        cls,
        edges: Any,
        vertices: Iterable[Label] | None = None,
        weight: Weights = None,
        *,
        directed: Directed = None,
    ) -> Graph:
        """The graph of pairs of hashable labels, an (m, 2) array, or a two-column data frame.

        `vertices` come first, and need have no edge. The other ends follow as they appear, or
        ascending if they are all numbers. `directed="mutual"` keeps the pairs given both ways.
        """
        given = () if vertices is None else vertices
        return cls(assemble(*graph_of_edges(edges, given, directed)), weight)

    @property
    def vertices(self) -> Sequence[Label]:
        """The labels, in the order in which a clique lists them."""
        return self._labels

    @property
    def vertex_count(self) -> int:
        """The number of vertices."""
        return len(self._labels)

    @property
    def edge_count(self) -> int:
        """The number of edges."""
        return self._numbered.edge_count

    @property
    def is_weighted(self) -> bool:
        """Whether the vertices have weights."""
        return self._numbered.is_weighted

    def __contains__(self, label: object) -> bool:
        try:
            return label in self._numbers
        except TypeError:
            return False

    def __repr__(self) -> str:
        weights = " with weights" if self.is_weighted else ""
        return f"<cliques.Graph: {self.vertex_count} vertices{weights}, {self.edge_count} edges>"

    def __getstate__(self) -> dict[str, Any]:
        ends, weights = self._numbered.parts()
        return {"labels": self._labels, "ends": ends, "weights": weights, "unit": self._scale.unit}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._labels, self._scale = state["labels"], Scale(state["unit"])
        unweighted = _native.Graph(len(self._labels), state["ends"])
        self._numbered = unweighted.with_weights(state["weights"])

    @cached_property
    def _numbers(self) -> dict[Label, int]:
        return numbered(self._labels)

    def _find(self, labels: Any) -> list[int]:
        """The numbers of one vertex, or of several."""
        is_one = labels in self or isinstance(labels, str) or not hasattr(labels, "__iter__")
        labels = [labels] if is_one else list(labels)
        for label in labels:
            if label not in self:
                raise ValueError(f"{label!r} is not a vertex of the graph")
        return [self._numbers[label] for label in labels]

    def _unweighted(self) -> Graph:
        return assemble(self._numbered.with_weights(None), self._labels)


def assemble(
    numbered: _native.Graph, labels: tuple[Label, ...], unit: Fraction | None = None
) -> Graph:
    graph = Graph.__new__(Graph)
    graph._numbered, graph._labels, graph._scale = numbered, labels, Scale(unit)
    return graph


def as_graph(data: Any, weight: Weights, directed: Directed) -> Graph:
    """`data` itself if it will do, so that it keeps its index of labels."""
    is_ready = isinstance(data, Graph) and weight is None
    return data if is_ready else Graph(data, weight, directed=directed)
