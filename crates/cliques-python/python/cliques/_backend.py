"""The NetworkX backend `cliques`. Each function has the semantics of its namesake there.

Listings run on one thread, so that two calls give the same order, as they do in NetworkX.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import chain, combinations, count
from typing import Any

import networkx as nx

from ._arguments import Label
from ._graph import Graph
from ._search import UNBOUNDED, Search
from ._weights import MOST


class Converted:
    """What NetworkX caches. It has no weights: each call reads those that it needs."""

    __networkx_backend__ = "cliques"

    def __init__(self, original: Any) -> None:
        self.original = original

    @cached_property
    def graph(self) -> Graph:
        if self.is_directed():
            raise nx.NetworkXNotImplemented("not implemented for directed type")
        return Graph(self.original)

    def is_directed(self) -> bool:
        return bool(self.original.is_directed())

    def is_multigraph(self) -> bool:
        return bool(self.original.is_multigraph())


def convert_from_nx(graph: Any, *_: Any, **__: Any) -> Converted:
    return Converted(graph)


def convert_to_nx(result: Any, **_: Any) -> Any:
    return result.original if isinstance(result, Converted) else result


def find_cliques(G: Converted, nodes: Any = None) -> Iterator[list[Label]]:
    if nodes is None:
        return Search(G.graph, threads=1).cliques(True, UNBOUNDED)
    return _around(G, list(nodes))


def find_cliques_recursive(G: Converted, nodes: Any = None) -> Iterator[list[Label]]:
    if nodes is not None:
        _require_clique(G, list(nodes))
    return find_cliques(G, nodes)


def _around(G: Converted, nodes: list[Label]) -> Iterator[list[Label]]:
    """The maximal cliques that have `nodes`, which come first in each."""
    _require_clique(G, nodes)
    if G.graph.vertex_count:
        given = set(nodes)
        for clique in Search(G.graph, nodes, threads=1).cliques(True, UNBOUNDED):
            yield nodes + [node for node in clique if node not in given]


def _require_clique(G: Converted, nodes: list[Label]) -> None:
    graph = G.original
    is_clique = all(node in graph for node in nodes) and all(
        u != v and graph.has_edge(u, v) for u, v in combinations(nodes, 2)
    )
    if len(graph) and not is_clique:
        raise ValueError(f"The given `nodes` {nodes} do not form a clique")


def enumerate_all_cliques(G: Converted) -> Iterator[list[Label]]:
    search = Search(G.graph, threads=1)

    def by_size() -> Iterator[Iterator[list[Label]]]:
        for size in count(1):
            cliques = search.cliques(False, (size, size, 0, MOST))
            if (first := next(cliques, None)) is None:
                return
            yield chain([first], cliques)

    return chain.from_iterable(by_size())


def node_clique_number(
    G: Converted, nodes: Any = None, cliques: Any = None, separate_nodes: bool = False
) -> Any:
    if cliques is not None or G.is_directed():
        return nx.node_clique_number.orig_func(G.original, nodes, cliques)
    graph = G.graph
    if nodes is None:
        return defaultdict(int, Search(graph).maximum_per_vertex())

    def number(node: Label) -> float:
        if node not in graph:
            raise nx.NodeNotFound(f"Source {node} is not in G")
        return Search(graph, [node]).maximum(is_independent=False).weight

    if nodes in graph:
        return number(nodes)
    nodes = list(nodes)
    # One sweep of the graph costs about as much as separate searches for a few of its vertices.
    if 8 * len(nodes) < graph.vertex_count or not all(node in graph for node in nodes):
        return {node: number(node) for node in nodes}
    numbers = Search(graph).maximum_per_vertex()
    return {node: numbers[node] for node in nodes}


def max_weight_clique(G: Converted, weight: Any = "weight") -> tuple[list[Label], int]:
    if weight is None:
        best = Search(G.graph).maximum(is_independent=False)
        return best.vertices, int(best.weight)
    weights = {}
    for node, attributes in G.original.nodes.items():
        if weight not in attributes:
            raise KeyError(f"the node {node!r} has no attribute {weight!r}")
        if not isinstance(value := attributes[weight], int):
            raise ValueError(f"the attribute {weight!r} of the node {node!r} is not an integer")
        weights[node] = max(value, 0)
    if sum(weights.values()) > MOST:
        clique, total = nx.max_weight_clique.orig_func(G.original, weight)
        return clique, total
    best = Search(Graph(G.graph, weights)).maximum(is_independent=False)
    return [node for node in best.vertices if weights[node]], int(best.weight)


def make_max_clique_graph(G: Converted, create_using: Any = None) -> Any:
    cliques = list(find_cliques(G))
    result = type(G.original)() if create_using is None else nx.empty_graph(0, create_using)
    result.add_nodes_from(range(len(cliques)))
    holders = defaultdict(list)
    for number, clique in enumerate(cliques):
        for node in clique:
            holders[node].append(number)
    for number, clique in enumerate(cliques):
        # Each clique is the first of those that are left at each of its nodes.
        for node in clique:
            del holders[node][0]
        later = set().union(*map(holders.__getitem__, clique))
        result.add_edges_from([(number, other) for other in sorted(later)])
    return result


def k_clique_communities(G: Converted, k: int, cliques: Any = None) -> Iterator[frozenset[Label]]:
    if cliques is not None or k < 2:
        yield from nx.community.k_clique_communities.orig_func(G.original, k, cliques)
    else:
        yield from map(frozenset, Search(G.graph).communities(k))
