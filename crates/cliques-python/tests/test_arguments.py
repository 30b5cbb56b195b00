"""Weights, bounds and the other keywords."""

import math
import random
from decimal import Decimal
from typing import Any

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import cliques
from samples import bag, graphs

PATH = nx.path_graph("abc")


@pytest.mark.parametrize(
    "weight",
    [
        [1, 2, 4],
        np.array([1, 2, 4], "u1"),
        {"c": 4, "b": 2, "a": 1, "other": 9},
        pd.Series({"c": 4, "b": 2, "a": 1}),
    ],
)
def test_weights_come_by_place_or_by_label(weight: Any) -> None:
    best = cliques.maximum_clique(cliques.Graph(PATH, [9, 0, 0]), weight=weight)
    assert (best.vertices, best.weight, type(best.weight)) == (["b", "c"], 6, int)


def test_integers_are_exact_to_the_last_bit() -> None:
    graph = cliques.Graph(PATH, [2**63 - 1, 0, 2**63])
    assert cliques.maximum_clique(graph).weight == 2**63
    assert list(cliques.maximal_cliques(graph, max_weight=2**63 - 1)) == [["a", "b"]]
    assert (
        cliques.maximum_clique(cliques.Graph(PATH, [0, 0, 2**64 - 1]), at_least=2**64).weight == 0
    )


def test_decimals_tie_and_meet_their_bounds() -> None:
    graph = cliques.Graph.from_edges([("a", "b")], ["a", "b", "c"], [0.1, Decimal("0.2"), 0.3])
    assert bag(cliques.maximum_cliques(graph)) == bag(["ab", "c"])
    assert cliques.maximum_clique(graph).weight == 0.3
    for bound in [0.3, 0.1 + 0.2]:
        assert cliques.count_cliques(graph, min_weight=bound, max_weight=bound).total == 2


@pytest.mark.parametrize("magnitude", [1e-290, 1e-9, 1, 1e20, 1e300])
def test_floats_are_within_the_stated_error(magnitude: float) -> None:
    rng = random.Random(1)
    for graph in list(graphs(1, 30))[1:]:
        weights = {vertex: rng.random() * magnitude for vertex in graph}
        optimum = max(math.fsum(map(weights.get, clique)) for clique in nx.find_cliques(graph))
        best = cliques.maximum_clique(graph, weight=weights)
        assert abs(best.weight - optimum) <= len(graph) * 1e-14 * max(weights.values())
        bounds = {"min_weight": best.weight, "max_weight": best.weight}
        assert best.vertices in cliques.maximal_cliques(graph, weight=weights, **bounds)


def test_many_floats_do_not_overflow() -> None:
    weights = np.random.default_rng(1).uniform(9, 10, 99_999)
    best = cliques.maximum_independent_set(nx.empty_graph(len(weights)), weight=weights)
    assert best.weight == pytest.approx(weights.sum(), rel=1e-12)


def test_bounds_may_lie_anywhere() -> None:
    for graph in [PATH, cliques.Graph(PATH, [0.5, 1, 2])]:
        wide = {"min_weight": -math.inf, "max_weight": 10**400, "max_size": 10**30}
        assert cliques.count_cliques(graph, time_limit=math.inf, **wide).total == 5
        for empty in [{"min_weight": math.inf}, {"max_weight": -1}, {"min_size": 10**30}]:
            assert cliques.count_cliques(graph, containing="b", **empty).total == 0


def test_containing_takes_one_vertex_or_several() -> None:
    grid = nx.grid_2d_graph(2, 2)
    assert cliques.count_maximal_cliques(grid, containing=(0, 0)).total == 2
    assert cliques.count_maximal_cliques(grid, containing={(0, 0), (0, 1)}).total == 1
    assert cliques.maximum_independent_set(PATH, containing="b").vertices == ["b"]


@pytest.mark.parametrize(
    ("keywords", "error", "words"),
    [
        ({"weight": "w"}, ValueError, "'a' has no weight"),
        ({"weight": {"a": 1}}, ValueError, "'b'"),
        ({"weight": [1, 2]}, ValueError, "2 entries"),
        ({"weight": [1, -2, 3]}, ValueError, "'b'"),
        ({"weight": [1, -0.5, 3]}, ValueError, "'b'"),
        ({"weight": [1, math.nan, 3]}, ValueError, "'b'"),
        ({"weight": [1, math.inf, 3]}, ValueError, "'b'"),
        ({"weight": [1, "2", 3]}, TypeError, "'b'"),
        ({"weight": [2**63] * 3}, ValueError, "total"),
        ({"weight": [2**64, 0, 0]}, ValueError, "total"),
        ({"weight": [1e308] * 3}, ValueError, "total"),
        ({"weight": {1, 2, 3}}, TypeError, "set"),
        ({"weight": 5}, TypeError, "int"),
        ({"containing": "ab"}, ValueError, "'ab' is not a vertex"),
        ({"containing": [["a"]]}, ValueError, "not a vertex"),
        ({"directed": True}, ValueError, "either"),
        ({"min_size": -1}, ValueError, "min_size"),
        ({"max_size": 2.5}, TypeError, "max_size"),
        ({"min_weight": "1"}, TypeError, "min_weight"),
        ({"max_weight": math.nan}, ValueError, "max_weight"),
        ({"threads": 0}, ValueError, "threads"),
        ({"time_limit": -1}, ValueError, "time_limit"),
        ({"time_limit": "1s"}, TypeError, "time_limit"),
    ],
)
def test_a_mistake_is_refused_at_the_call(keywords: Any, error: Any, words: str) -> None:
    with pytest.raises(error, match=words):
        cliques.maximal_cliques(PATH, **keywords)


def test_communities_need_cliques_of_two() -> None:
    with pytest.raises(ValueError, match="k must be at least 2"):
        cliques.communities(PATH, 1)
    assert cliques.communities(PATH, 10**30) == []
