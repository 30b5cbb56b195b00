"""The keyword `proof=`."""

import networkx as nx
import pytest

import cliques


@pytest.mark.parametrize(
    ("question", "size", "rows"),
    [(cliques.maximum_clique, 2, 30), (cliques.maximum_independent_set, 4, 15)],
)
def test_a_proof_names_the_labels_and_ends_in_the_answer(question, size, rows, tmp_path):
    graph = nx.relabel_nodes(nx.petersen_graph(), {0: ("a", 1), 1: "\ud800"})
    best = question(graph, proof=tmp_path / "p")
    assert (len(best.vertices), best.optimal) == (size, True)
    assert (tmp_path / "p.opb").read_text().count(">=") == rows
    proof = (tmp_path / "p.pbp").read_text()
    assert "% x1 ('a', 1)\n% x2 \\ud800\n% x3 2\n" in proof
    assert f"conclusion BOUNDS -{size} :" in proof


def test_given_vertices_are_rows_of_the_model(tmp_path):
    best = cliques.maximum_clique(nx.petersen_graph(), proof=tmp_path / "p", containing=[7])
    assert 7 in best.vertices
    assert (tmp_path / "p.opb").read_text().endswith("\n1 x8 >= 1 ;\n")


def test_what_cannot_be_proven_raises_and_leaves_no_file(tmp_path):
    graph, stem = nx.petersen_graph(), tmp_path / "p"
    with pytest.raises(ValueError, match="checkpoint: a proof is one file"):
        cliques.maximum_clique(graph, proof=stem, checkpoint=tmp_path / "state")
    with pytest.raises(ValueError, match="at most 20000000"):
        cliques.maximum_clique(nx.empty_graph(7000), proof=stem)
    with pytest.raises(FileNotFoundError):
        cliques.maximum_clique(graph, proof=tmp_path / "nowhere" / "p")
    assert not list(tmp_path.iterdir())
