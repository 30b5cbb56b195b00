"""Random graphs get the answers that NetworkX and igraph give."""

import random
from collections import Counter
from itertools import combinations

import igraph
import networkx as nx
import pytest

import cliques
from samples import bag, graphs, weight_of


def test_lists_and_counts_agree_with_networkx_within_any_bounds() -> None:
    rng = random.Random(1)
    kinds = [
        (cliques.maximal_cliques, cliques.count_maximal_cliques, nx.find_cliques),
        (cliques.all_cliques, cliques.count_cliques, nx.enumerate_all_cliques),
    ]
    for graph in graphs(1, 200, largest=11):
        bounds = {"min_size": 3, "max_size": 4, "min_weight": 8, "max_weight": 20}
        bounds = {name: rng.randint(0, top) for name, top in bounds.items() if rng.random() < 0.3}
        held = rng.sample(list(graph), min(len(graph), rng.choice([0, 0, 1, 2])))
        for listed, counted, theirs in kinds:
            expected = [
                clique
                for clique in theirs(graph)
                if bounds.get("min_size", 0) <= len(clique) <= bounds.get("max_size", 99)
                and bounds.get("min_weight", 0) <= weight_of(graph, clique)
                and weight_of(graph, clique) <= bounds.get("max_weight", 999)
                and set(held) <= set(clique)
            ]
            assert bag(listed(graph, weight="w", containing=held, **bounds)) == bag(expected)
            counts = counted(graph, weight="w", containing=held, per_vertex=True, **bounds)
            per_vertex = {v: sum(v in clique for clique in expected) for v in graph}
            by_size = Counter(map(len, expected))
            assert counts == cliques.Counts(len(expected), by_size, True, per_vertex)


def test_optima_agree_with_networkx() -> None:
    for graph in graphs(2, 200):
        optimum = nx.max_weight_clique(graph, "w")[1]
        best = cliques.maximum_clique(graph, weight="w")
        assert best == cliques.Best(best.vertices, optimum, True, optimum)
        optima = bag(c for c in nx.find_cliques(graph) if weight_of(graph, c) == optimum)
        assert bag(cliques.maximum_cliques(graph, weight="w")) == optima
        assert frozenset(best.vertices) in optima or not graph
        small = bag(cliques.maximum_cliques(graph, weight="w", max_size=3))
        assert small == bag(clique for clique in optima if len(clique) <= 3)
        assert cliques.maximum_clique(graph, weight="w", at_least=optimum).weight == optimum
        assert cliques.maximum_clique(graph, weight="w", at_least=optimum + 0.5).vertices == []


def test_independent_sets_and_covers_agree_with_networkx() -> None:
    for graph in graphs(3, 150):
        complement = nx.complement(graph)
        complement.add_nodes_from(graph.nodes(data=True))
        optimum = nx.max_weight_clique(complement, "w")[1]
        best = cliques.maximum_independent_set(graph, weight="w")
        assert (best.weight, weight_of(graph, best.vertices)) == (optimum, optimum)
        assert not any(graph.has_edge(*pair) for pair in combinations(best.vertices, 2))
        cover, least = cliques.minimum_vertex_cover(graph, weight="w"), weight_of(graph, graph)
        assert cover.weight == cover.lower_bound == weight_of(graph, cover.vertices)
        assert (cover.weight, cover.optimal) == (least - optimum, True)
        assert all({u, v} & set(cover.vertices) for u, v in graph.edges if u != v)


def test_clique_numbers_and_communities_agree_with_networkx() -> None:
    for graph in graphs(4, 150, largest=18):
        weighted = cliques.Graph(graph, "w")
        assert cliques.clique_numbers(weighted) == nx.node_clique_number(graph)
        maximal = list(nx.find_cliques(graph))
        heaviest = {v: max(weight_of(graph, c) for c in maximal if v in c) for v in graph}
        assert cliques.clique_numbers(graph, weight="w") == heaviest
        for k in range(2, 6):
            found = cliques.communities(weighted, k)
            assert bag(found) == bag(nx.community.k_clique_communities(graph, k))
            assert all(type(members) is set for members in found)


@pytest.mark.parametrize("threads", [1, 3])
@pytest.mark.parametrize(("order", "density"), [(30, 0.5), (60, 0.6), (400, 0.15), (3000, 0.004)])
def test_graphs_small_and_large_agree_with_igraph(order: int, density: float, threads: int) -> None:
    graph = igraph.Graph.from_networkx(nx.fast_gnp_random_graph(order, density, seed=order))
    assert bag(cliques.maximal_cliques(graph, threads=threads)) == bag(graph.maximal_cliques())
    assert bag(cliques.all_cliques(graph, threads=threads)) == bag(graph.cliques())
    assert bag(cliques.maximum_cliques(graph, threads=threads)) == bag(graph.largest_cliques())
    assert cliques.maximum_clique(graph, threads=threads).weight == graph.clique_number()
    counts = cliques.count_maximal_cliques(graph, threads=threads)
    assert counts.by_size == Counter(map(len, graph.maximal_cliques()))
    if order < 100:
        best = cliques.maximum_independent_set(graph, threads=threads)
        assert best.weight == graph.independence_number()


def test_counts_are_exact_at_any_magnitude() -> None:
    assert cliques.count_cliques(nx.complete_graph(200)).total == 2**200 - 1
