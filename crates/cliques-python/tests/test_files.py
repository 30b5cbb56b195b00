"""Reading, drawing and the command."""

import ast
import gzip
import pathlib
import re
import signal
import subprocess
import sys
import warnings
from typing import Any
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


def doubt(path: pathlib.Path, **keywords: Any) -> str:
    """The error or the first warning of reading a file, if it has one."""
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        try:
            cliques.read(path, **keywords)
        except (ValueError, UserWarning) as fault:
            return str(fault)
    return ""


def suggested(message: str) -> dict[str, Any]:
    """The keywords of the first remedy in `message`."""
    keyword = r"\w+=(?:True|False|'[^']*'|\([^)]*\))"
    remedy = re.search(f"{keyword}(?:, {keyword})?", message)
    assert remedy, message
    call = ast.parse(f"read({remedy[0]})", mode="eval").body
    return {each.arg: ast.literal_eval(each.value) for each in call.keywords}


@pytest.mark.parametrize(
    ("text", "remedy", "edges"),
    [
        ("0 1\n1 0\n", {"format": "matrix"}, 1),
        ("x,1\n1,2\n2,3\n3,4\n", {"header": True}, 3),
        ("a1,a2,b1,b2\nu,v,p,q\nv,w,q,r\n", {"columns": ("a1", "b1")}, 2),
        ("source,target,r\na,b,1\nb,c,0\n", {"where": "r != 0"}, 1),
        ("0 1 1\n1 0 0\n0 0 0\n", {"mutual": True}, 1),
        ("p edge 3 3\ne 1 2\n", {"ignore_counts": True}, 1),
        (
            "r,source,target\n"
            + "".join(f"{v % 3},n{u},n{v}\n" for u in range(5) for v in range(u + 1, 5)),
            {"columns": ("source", "target"), "where": "r != 0"},
            7,
        ),
    ],
)
def test_a_remedy_is_keywords_that_work(
    tmp_path: pathlib.Path, text: str, remedy: dict[str, Any], edges: int
) -> None:
    path = tmp_path / "graph"
    path.write_text(text)
    message = doubt(path)
    assert "--" not in message
    assert suggested(message) == remedy
    assert not doubt(path, **remedy)
    assert cliques.read(path, **remedy).edge_count == edges


def test_no_message_names_a_flag(root: pathlib.Path, tmp_path: pathlib.Path) -> None:
    (tmp_path / "two.g6").write_text("Bw\nBw\n")
    paths = [path for path in (root / "fixtures").rglob("*") if path.is_file()]
    wrong = [{"columns": "y,z"}, {"where": "z > 1"}, {"sheet": "z"}, {"weight_attribute": "z"}]
    for path in [*paths, tmp_path / "two.g6"]:
        for keywords in [{}, *wrong]:
            assert not re.search(r"(?<![\w-])--[a-z]", doubt(path, **keywords))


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
