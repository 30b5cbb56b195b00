"""Seeded graphs, and a way to compare lists of cliques."""

import random
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

import networkx as nx

_LABELS = [lambda v: v, lambda v: f"v{v}", lambda v: (v % 3, v), lambda v: v if v % 2 else str(v)]


def graphs(seed: int, count: int, largest: int = 14) -> Iterator[nx.Graph]:
    """Graphs of every density, with shuffled labels of several types, loops and the weight "w"."""
    rng = random.Random(seed)
    for number in range(count):
        order = number if number < 3 else rng.randint(3, largest)
        labels = list(map(rng.choice(_LABELS), rng.sample(range(100), order)))
        plain = nx.gnp_random_graph(order, rng.random(), seed=rng)
        graph = nx.relabel_nodes(plain, dict(enumerate(labels)))
        graph.add_edges_from((v, v) for v in labels if rng.random() < 0.05)
        nx.set_node_attributes(graph, {v: rng.randint(0, 9) for v in labels}, "w")
        yield graph


def bag(cliques: Iterable[Iterable[Any]]) -> Counter[frozenset[Any]]:
    """The cliques in no order, but with their repeats."""
    return Counter(map(frozenset, cliques))


def weight_of(graph: nx.Graph, vertices: Iterable[Any]) -> int:
    return sum(graph.nodes[vertex]["w"] for vertex in vertices)
