"""The graphs of NetworkX, igraph and rustworkx."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from . import _native
from ._arcs import Arcs, numbered
from ._arguments import Label, is_a


class Network(NamedTuple):
    arcs: Arcs
    is_directed: bool
    attribute: Callable[[str], Sequence[Any]]
    """The value of a node attribute for each vertex, or None where it has none."""


def network(data: Any) -> Network | None:
    """`data` as a network, if it is one."""
    if is_a(data, "networkx", "Graph"):
        return _of_networkx(data)
    if is_a(data, "igraph", "Graph"):
        return _of_igraph(data)
    if is_a(data, "rustworkx", "PyGraph") or is_a(data, "rustworkx", "PyDiGraph"):
        return _of_rustworkx(data)
    return None


def _of_networkx(graph: Any) -> Network:
    labels = tuple(graph)
    arcs = Arcs(labels, _native.ends_of_rows(graph.adjacency(), numbered(labels)))
    return Network(arcs, graph.is_directed(), lambda name: [w for _, w in graph.nodes(data=name)])


def _of_igraph(graph: Any) -> Network:
    indices = range(graph.vcount())

    def attribute(name: str) -> Sequence[Any]:
        return list(graph.vs[name]) if name in graph.vs.attributes() else [None] * len(indices)

    names = attribute("name")
    labels: Sequence[Label] = names if len(set(names) - {None}) == len(indices) else indices
    arcs = Arcs(labels, _native.ends_of_pairs(graph.get_edgelist(), numbered(indices)))
    return Network(arcs, graph.is_directed(), attribute)


def _of_rustworkx(graph: Any) -> Network:
    labels = tuple(graph.node_indices())

    def attribute(name: str) -> Sequence[Any]:
        return [
            payload.get(name) if isinstance(payload, Mapping) else getattr(payload, name, None)
            for payload in graph.nodes()
        ]

    arcs = Arcs(labels, _native.ends_of_pairs(graph.edge_list(), numbered(labels)))
    return Network(arcs, is_a(graph, "rustworkx", "PyDiGraph"), attribute)
