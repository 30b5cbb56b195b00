"""The backend."""

import json
import os
import pathlib
import pickle
import subprocess
import sys
from typing import Any

import networkx as nx
import pytest

from _cliques_networkx import backend_info
from samples import bag, graphs, weight_of

MODULES = [
    "networkx.algorithms.tests.test_clique",
    "networkx.algorithms.tests.test_max_weight_clique",
    "networkx.algorithms.community.tests.test_kclique",
]

# NetworkX logs each call that it gives to a backend, and each that falls back.
COUNTING_RUN = """
import collections, json, logging, sys, pytest

calls = collections.Counter()

class Count(logging.Handler):
    def emit(self, record):
        if record.msg.startswith("Using backend") and record.args[0] == "cliques":
            calls[record.args[1]] += 1
        elif "falling back" in record.msg.lower():
            calls["fell back: " + record.args[1]] += 1

logger = logging.getLogger("networkx")
logger.addHandler(Count())
logger.setLevel(logging.DEBUG)
logger.propagate = False
code = pytest.main(["--quiet", "-p", "no:cacheprovider", "--pyargs", *sys.argv[1:]])
print(json.dumps(calls))
sys.exit(code)
"""


def test_the_tests_of_networkx_pass_and_are_dispatched(tmp_path: pathlib.Path) -> None:
    variables = os.environ | {"NETWORKX_TEST_BACKEND": "cliques", "NETWORKX_FALLBACK_TO_NX": "True"}
    words = [sys.executable, "-c", COUNTING_RUN, *MODULES]
    run = subprocess.run(words, cwd=tmp_path, env=variables, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout + run.stderr
    *_, summary, last = run.stdout.splitlines()
    calls, served = json.loads(last), set(backend_info()["functions"])
    print(summary, {name: calls.get(name) for name in served})
    assert "skipped" not in summary
    assert "xfailed" not in summary
    assert served <= set(calls)
    assert not {f"fell back: {name}" for name in served} & set(calls)


def test_importing_networkx_does_not_load_the_package() -> None:
    script = "import networkx, sys; print(networkx.find_cliques.backends, 'cliques' in sys.modules)"
    printed = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert "'cliques'" in printed
    assert printed.endswith("False\n")


def outcome(function: Any, *arguments: Any, **keywords: Any) -> Any:
    """The answer in a form that can be compared, or the type of the exception."""
    try:
        answer = function(*arguments, **keywords)
        return bag(answer) if hasattr(answer, "__next__") else answer
    except (nx.NetworkXException, KeyError, TypeError, ValueError) as error:
        return type(error)


def test_answers_and_errors_are_those_of_networkx() -> None:
    communities = nx.community.k_clique_communities
    others = [nx.DiGraph([(0, 1)]), nx.MultiGraph([(0, 1), (0, 1), (1, 2)]), nx.path_graph(40)]
    for graph in [*graphs(1, 100, largest=11), *others]:
        some, given = list(graph)[:3], list(nx.find_cliques(nx.Graph(graph)))[:4]
        calls = [(nx.enumerate_all_cliques,), (nx.node_clique_number, None, given)]
        calls += [(communities, k) for k in range(1, 5)] + [(communities, 2, given)]
        for nodes in [None, [], some[:1], some[:2], some, some[:1] * 2, ["absent"]]:
            calls += [(nx.find_cliques, nodes), (nx.node_clique_number, nodes)]
            calls += [(nx.find_cliques_recursive, nodes)]
        calls += [(nx.node_clique_number, node) for node in some]
        for function, *rest in calls:
            ours = outcome(function, graph, *rest, backend="cliques")
            assert ours == outcome(function, graph, *rest), (function, rest, graph.edges)


def test_all_cliques_come_by_size_and_lazily() -> None:
    sizes = list(map(len, nx.enumerate_all_cliques(nx.karate_club_graph(), backend="cliques")))
    assert sizes == sorted(sizes)
    assert len(next(nx.enumerate_all_cliques(nx.complete_graph(80), backend="cliques"))) == 1


def test_the_graph_of_cliques_is_numbered_as_they_are_listed() -> None:
    for graph in graphs(2, 40):
        found = list(map(set, nx.find_cliques(graph, backend="cliques")))
        made = nx.make_max_clique_graph(graph, nx.MultiDiGraph, backend="cliques")
        assert (type(made), list(made)) == (nx.MultiDiGraph, list(range(len(found))))
        assert list(made.edges()) == [
            (i, j) for i in made for j in made if i < j and found[i] & found[j]
        ]


@pytest.mark.parametrize("factor", [1, 2**70])
def test_the_heaviest_clique_has_only_positive_weights(factor: int) -> None:
    for graph in graphs(3, 60):
        for attributes in graph.nodes.values():
            attributes["w"] = (attributes["w"] - 3) * factor
        clique, weight = nx.max_weight_clique(graph, "w", backend="cliques")
        assert weight == weight_of(graph, clique) == nx.max_weight_clique(graph, "w")[1]
        assert all(graph.nodes[node]["w"] > 0 for node in clique)


def test_a_cached_conversion_serves_any_weights() -> None:
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: 5, 1: 1, 2: 1}, "a")
    nx.set_node_attributes(graph, {0: 1, 1: 1, 2: 7}, "b")
    assert len(list(nx.find_cliques(graph, backend="cliques"))) == 2
    assert nx.max_weight_clique(graph, None, backend="cliques")[1] == 2
    assert nx.max_weight_clique(graph, "a", backend="cliques") == ([0, 1], 6)
    assert nx.max_weight_clique(graph, "b", backend="cliques") == ([1, 2], 8)
    graph = pickle.loads(pickle.dumps(graph))
    graph.add_edge(0, 2)
    assert nx.max_weight_clique(graph, "b", backend="cliques") == ([0, 1, 2], 9)


def test_a_listing_is_of_the_graph_as_it_was_at_the_first_clique() -> None:
    graph = nx.path_graph(4)
    for clique in nx.find_cliques(graph, backend="cliques"):
        graph.remove_edge(*clique)
    assert not graph.edges
