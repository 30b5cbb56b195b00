"""Reading, drawing and the command."""

import gzip
import pathlib
import signal
import subprocess
import sys
from xml.etree import ElementTree

import networkx as nx
import pytest

import cliques

CLIQUE = pathlib.Path(sys.executable).with_name("clique")


def test_labels_and_weights_are_those_of_the_file(root: pathlib.Path) -> None:
    borders, auction = root / "fixtures/borders.csv", root / "fixtures/auction.wclq"
    assert cliques.maximum_clique(cliques.read(borders)).vertices[0] == "Argentina"
    best = cliques.maximum_clique(cliques.read(auction), containing=4)
    assert (best.vertices, best.weight) == ([4, 5, 6, 7], 21.25)
    assert not cliques.read(auction, unweighted=True).is_weighted
    assert cliques.read(borders, complement=True).edge_count == 13 * 12 // 2 - 25


def test_flags_are_keywords(tmp_path: pathlib.Path) -> None:
    path, weights = tmp_path / "pairs.csv.gz", tmp_path / "weights.csv"
    path.write_bytes(gzip.compress(b'r,a,"b, c"\n0.9,x,y\n0.8,y,x\n0.9,y,z\n0.1,x,z\n'))
    weights.write_text("z,2.5\n")
    graph = cliques.read(path, columns=("a", "b, c"), where=["r > 0.7"], weights=weights)
    assert cliques.maximum_clique(graph) == cliques.Best(["y", "z"], 3.5, True, 3.5)
    flags = {"format": "edges", "header": True, "where": "r > 0.7", "mutual": True}
    assert cliques.read(path, columns=(2, 3), **flags).edge_count == 1
    graph = nx.path_graph("ab")
    nx.set_node_attributes(graph, 4, "size")
    nx.write_graphml(graph, tmp_path / "path.graphml")
    graph = cliques.read(tmp_path / "path.graphml", weight_attribute="size")
    assert cliques.maximum_clique(graph).weight == 8


def test_faults_of_a_file_are_exceptions_and_doubts_are_warnings(tmp_path: pathlib.Path) -> None:
    path = tmp_path / "short.clq"
    with pytest.raises(FileNotFoundError, match=r"short\.clq"):
        cliques.read(path)
    path.write_text("p edge 3 3\nq what\ne 1 2\n")
    with pytest.raises(ValueError, match="line 1"):
        cliques.read(path)
    with pytest.warns(UserWarning, match=r"short\.clq"):
        assert cliques.read(path, ignore_counts=True).vertices == (1, 2, 3)
    with pytest.raises(FileNotFoundError, match="absent"):
        cliques.read(path, ignore_counts=True, weights=tmp_path / "absent")
    for flags in [{"format": "png"}, {"where": "r"}, {"columns": ["a"]}, {"header": "maybe"}]:
        with pytest.raises(ValueError, match=r"expected|header|format"):
            cliques.read(path, ignore_counts=True, **flags)


def test_a_picture_marks_what_it_is_given(tmp_path: pathlib.Path) -> None:
    graph = nx.Graph([("<a>", "b"), ("b", (1, 2)), ("<a>", (1, 2)), ("b", "東京")])
    picture = cliques.draw(graph)
    assert picture == cliques.draw(graph, cliques.maximum_clique(graph))
    picture.save(tmp_path / "graph.svg")
    texts = [each.text for each in ElementTree.parse(tmp_path / "graph.svg").iterfind(".//{*}text")]
    assert texts[:5] == ["<a>", "b", "(1, 2)", "東京", "Marked: a clique of 3 vertices."]
    assert picture._repr_svg_() == (tmp_path / "graph.svg").read_text("utf-8")
    assert "a clique of 1 vertex" in cliques.draw(graph, (1, 2)).caption
    assert "a group of 2" in cliques.draw(graph, {"<a>", "東京"}).caption
    assert "2 cliques" in cliques.draw(graph, cliques.maximal_cliques(graph)).caption
    assert "Marked" not in cliques.draw(graph, []).caption
    with pytest.raises(ValueError, match="'z' is not a vertex"):
        cliques.draw(graph, ["b", "z"])
    with pytest.raises(ValueError, match="SVG"):
        picture.save(tmp_path / "graph.png")


def test_the_command_is_installed(root: pathlib.Path) -> None:
    borders = root / "fixtures/borders.csv"
    printed = subprocess.check_output([CLIQUE, "max", borders, "--quiet"], text=True)
    assert printed == "Argentina Bolivia Brazil Paraguay\n"
    assert subprocess.run([CLIQUE, "max"], capture_output=True).returncode == 2
    assert cliques.__version__ in subprocess.check_output([CLIQUE, "--version"], text=True)


def test_the_command_hears_ctrl_c(tmp_path: pathlib.Path) -> None:
    path = tmp_path / "hard.clq"
    subprocess.check_call([CLIQUE, "generate", "uniform", "500", "0.9", "-q", "-o", path])
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([CLIQUE, "max", path], **pipes) as command:
        assert "500 vertices" in command.stderr.readline()
        command.send_signal(signal.SIGINT)
        _, summary = command.communicate()
    assert command.returncode == 130
    assert "Traceback" not in summary


def test_no_other_package_is_needed() -> None:
    script = """
import sys, cliques
cliques.draw(cliques.Graph.from_edges([(1, 2)], weight=[0.5, 1]))
print({"numpy", "scipy", "pandas", "networkx"} & set(sys.modules))
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"
