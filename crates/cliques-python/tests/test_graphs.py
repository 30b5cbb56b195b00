"""Every kind of input gives the graph that was meant, or an error."""

import pickle
from typing import Any

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pytest
import rustworkx as rx
import scipy.sparse as sp

import cliques
from cliques import Graph
from samples import bag, graphs


def edges(graph: Any, **keywords: Any) -> Any:
    return bag(cliques.all_cliques(graph, min_size=2, max_size=2, **keywords))


def test_every_form_of_a_graph_is_the_same_graph() -> None:
    for graph in graphs(1, 40):
        if not graph:
            continue
        labels, expected = list(graph), bag(nx.find_cliques(graph))
        named = igraph.Graph.from_networkx(graph, vertex_attr_hashable="name")
        frame = nx.to_pandas_adjacency(graph).iloc[:, ::-1]
        ends = pd.DataFrame(list(graph.edges), columns=["a", "b"], dtype=object)
        labelled = [graph, nx.MultiGraph(graph), graph.subgraph(labels), named, frame]
        labelled += [Graph.from_edges(graph.edges, labels), Graph.from_edges(ends, labels)]
        for data in labelled:
            assert bag(cliques.maximal_cliques(data)) == expected
        sparse = nx.to_scipy_sparse_array(graph)
        numbered = [sparse.asformat(form) for form in ["coo", "csc", "csr", "dia", "dok", "lil"]]
        numbered += [sp.csr_matrix(sparse), sparse.toarray() > 0, sparse.toarray().astype(object)]
        numbered += [igraph.Graph.from_networkx(graph), rx.networkx_converter(graph)]
        for data in numbered:
            found = cliques.maximal_cliques(data)
            assert bag([labels[vertex] for vertex in clique] for clique in found) == expected


@pytest.mark.parametrize(
    "pairs",
    [
        [(3, 1), (1, 2), (2, 3), (0, 3), (3, 3)],
        [(2**62 + 1, -5), (-5, 2**62), (7, -5)],
        [(2.0, 0.5), (0.5, 1.0)],
        [("b", "a"), ("c", "a"), ("d", "b")],
    ],
)
def test_arrays_and_frames_read_as_their_pairs_do(pairs: list[Any]) -> None:
    plain = Graph.from_edges(iter(pairs))
    assert edges(plain) == bag(pair for pair in pairs if pair[0] != pair[1])
    tables = [np.array(pairs), np.asfortranarray(pairs), np.array(pairs, object)]
    for table in [*tables, pd.DataFrame(pairs), pl.DataFrame(pairs, orient="row")]:
        graph = Graph.from_edges(table)
        assert (graph.vertices, edges(graph)) == (plain.vertices, edges(plain))
        assert {type(label) for label in graph.vertices} == {type(pairs[0][0])}


def test_given_vertices_come_first_and_numbers_ascend() -> None:
    assert Graph.from_edges([(9, 2), (2, 5)]).vertices == (2, 5, 9)
    assert Graph.from_edges([("z", "a"), ("a", 1)]).vertices == ("z", "a", 1)
    graph = Graph.from_edges(np.array([(9, 2), (2, 5)]), np.array([7, 5]), weight=[9, 1, 2, 3])
    assert graph.vertices == (7, 5, 2, 9)
    assert cliques.clique_numbers(graph) == {7: 1, 5: 2, 2: 2, 9: 2}
    assert cliques.maximum_clique(graph).vertices == [7]
    for nothing in [[], np.array([]), np.empty((0, 2), int), pd.DataFrame(columns=["a", "b"])]:
        assert Graph.from_edges(nothing, "ab").vertices == ("a", "b")


def test_columns_of_two_types_keep_their_values() -> None:
    frame = pd.DataFrame({"a": np.array([2**63 + 1], "u8"), "b": np.array([-1], "i8")})
    assert Graph.from_edges(frame).vertices == (-1, 2**63 + 1)


def test_rustworkx_keeps_its_indices_past_a_hole() -> None:
    graph = rx.PyGraph()
    graph.add_nodes_from({"w": weight} for weight in [1, 2, 3, 4])
    graph.add_edges_from_no_data([(0, 1), (1, 2), (2, 3)])
    graph.remove_node(1)
    assert cliques.maximum_clique(graph, weight="w") == cliques.Best([2, 3], 7, True, 7)


def test_a_stored_zero_or_a_masked_cell_is_no_edge() -> None:
    cells = sp.coo_array(([0, 0, 1, -1, 1, -1], ([0, 1, 1, 1, 2, 2], [1, 0, 2, 2, 1, 1])))
    assert Graph(cells).edge_count == Graph(cells.tocsr()).edge_count == 0
    assert cells.nnz == 6
    assert Graph(np.ma.masked_array(np.ones((2, 2)), mask=True)).edge_count == 0


def test_arcs_need_a_meaning() -> None:
    arcs = [(0, 1), (1, 0), (1, 2), (2, 2)]
    directed, other = nx.DiGraph(arcs), rx.PyDiGraph()
    other.extend_from_edge_list(arcs)
    matrices = [nx.to_numpy_array(directed), nx.to_scipy_sparse_array(directed)]
    for data in [directed, igraph.Graph(arcs, directed=True), other, *matrices]:
        with pytest.raises(ValueError, match='directed="either"'):
            Graph(data)
        assert edges(Graph(data, directed="either")) == bag([(0, 1), (1, 2)])
        assert edges(data, directed="mutual") == bag([(0, 1)])
    assert edges(Graph.from_edges(arcs, directed="mutual")) == bag([(0, 1)])
    assert Graph(igraph.Graph([(0, 1)]), directed="mutual").edge_count == 1


def test_a_table_of_scores_draws_a_warning() -> None:
    scores = np.array([[1, 0.9, 0.1], [0.9, 1, 0.2], [0.1, 0.2, 1]])
    with pytest.warns(UserWarning, match="every pair"):
        Graph(scores)
    assert (Graph(scores > 0.7).edge_count, Graph(np.ones((3, 3))).edge_count) == (1, 3)


@pytest.mark.parametrize(
    ("data", "error", "words"),
    [
        (None, TypeError, "NoneType"),
        ("graph.csv", TypeError, "cliques.read"),
        ([(0, 1)], TypeError, "from_edges"),
        (np.zeros((3, 2)), ValueError, "from_edges"),
        (np.zeros(4), ValueError, "square"),
        (np.array([["a"]]), TypeError, "numbers"),
        (np.array([[0, np.nan], [np.nan, 0]]), ValueError, "NaN"),
        (np.array([[0, 1], [0, 0]]), ValueError, r"\[1, 0\] is zero"),
        (pd.DataFrame({"a": [0, 1], "b": [1, 0]}), ValueError, "same labels"),
        (sp.coo_array((2**33, 2**33)), ValueError, "limit"),
    ],
)
def test_what_is_no_graph_is_refused(data: Any, error: type[Exception], words: str) -> None:
    with pytest.raises(error, match=words):
        Graph(data)


@pytest.mark.parametrize(
    ("pairs", "error"),
    [
        (5, TypeError),
        ([1, 2], TypeError),
        (["ab"], TypeError),
        ([([], 1)], TypeError),
        ([(1, 2, 3)], ValueError),
        ([(1,)], ValueError),
        ([(1, None)], ValueError),
        (np.array([[1, np.nan]]), ValueError),
        (np.zeros((2, 3)), ValueError),
        (pd.DataFrame({"a": ["x", None], "b": ["y", "z"]}), ValueError),
        (pd.DataFrame({"a": [1, None], "b": [2, 3]}, dtype="Int64"), ValueError),
        (pl.DataFrame({"a": [1, None], "b": [2, 3]}), ValueError),
    ],
)
def test_what_is_no_list_of_edges_is_refused(pairs: Any, error: type[Exception]) -> None:
    with pytest.raises(error):
        Graph.from_edges(pairs)


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_a_pickle_keeps_labels_and_weights(protocol: int) -> None:
    graph = Graph.from_edges([("a", (1, 2)), ((1, 2), 3)], ["lone"], [0.5, 0.25, 1, 0.125])
    best = cliques.maximum_clique(graph)
    copy, answer = pickle.loads(pickle.dumps((graph, best), protocol))
    assert (copy.vertices, edges(copy)) == (graph.vertices, edges(graph))
    assert cliques.maximum_clique(copy) == answer == cliques.Best(["a", (1, 2)], 1.25, True, 1.25)
