"""Times the package beside NetworkX and igraph, and prints the tables of docs/benchmarks.md.

Usage: peers.py [GRAPH_FILE]...

Each call starts from the other package's own graph, so our times include the conversion. The calls
take turns, and a time is a median. It is processor time, so that we gain nothing from searching on
one thread while the caller's builds the lists. Without a file, small graphs are timed.
"""

import gc
import statistics
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import igraph
import networkx as nx

import cliques

Call = Callable[[], Any]


def medians(calls: list[Call], runs: int, repeats: int = 1) -> list[float]:
    """The seconds that each call takes."""
    times: list[list[float]] = [[] for _ in calls]
    for _ in range(runs):
        for call, own in zip(calls, times, strict=True):
            gc.collect()
            started = time.process_time()
            answers = [call() for _ in range(repeats)]
            # What the call has left for the collector counts too.
            gc.collect(0)
            own.append((time.process_time() - started) / repeats)
            del answers
    return list(map(statistics.median, times))


def listed(function: Callable[..., Any], *arguments: Any, **keywords: Any) -> Call:
    return lambda: list(function(*arguments, **keywords))


def large(path: str) -> None:
    read = cliques.read(path)
    of_networkx = nx.Graph()
    of_networkx.add_nodes_from(read.vertices)
    of_networkx.add_edges_from(cliques.all_cliques(read, min_size=2, max_size=2, threads=1))
    of_igraph = igraph.Graph.from_networkx(of_networkx)
    for peer, graph, theirs in [
        ("igraph", of_igraph, of_igraph.maximal_cliques),
        ("NetworkX", of_networkx, listed(nx.find_cliques, of_networkx)),
    ]:
        ours = listed(cliques.maximal_cliques, graph, threads=1)
        assert set(map(frozenset, ours())) == set(map(frozenset, theirs()))
        own, other = medians([ours, theirs], runs=3)
        print(f"| {Path(path).name} | {peer} | {other:.3f} | {own:.3f} | {other / own:.1f} |")


def small() -> None:
    # Each call converts afresh, as the first call on a graph does.
    nx.config.cache_converted_graphs = False
    for density in [0.1, 0.3, 0.5, 0.8]:
        graph = nx.gnp_random_graph(20, density, seed=1)
        nx.set_node_attributes(graph, {vertex: 1 + vertex % 7 for vertex in graph}, "weight")
        cases: list[tuple[Call, Any, list[int]]] = [
            (listed(cliques.maximal_cliques, graph), nx.find_cliques, []),
            (listed(cliques.all_cliques, graph), nx.enumerate_all_cliques, []),
            (partial(cliques.maximum_clique, graph, weight="weight"), nx.max_weight_clique, []),
            (partial(cliques.clique_numbers, graph), nx.node_clique_number, []),
            (partial(cliques.communities, graph, 3), nx.community.k_clique_communities, [3]),
        ]
        for ours, theirs, arguments in cases:
            backend = listed(theirs, graph, *arguments, backend="cliques")
            calls = [listed(theirs, graph, *arguments), ours, backend]
            cells = [f"{1e6 * each:.0f}" for each in medians(calls, runs=7, repeats=20)]
            print(f"| {density} | `{theirs.__name__}` | {' | '.join(cells)} |")


if __name__ == "__main__":
    if sys.argv[1:]:
        print("| Graph | Peer | Its seconds | Ours | Ratio |\n| --- | --- | ---: | ---: | ---: |")
        for name in sys.argv[1:]:
            large(name)
    else:
        print("| Density | Function | NetworkX, µs | `cliques` | As its backend |")
        print("| --- | --- | ---: | ---: | ---: |")
        small()
