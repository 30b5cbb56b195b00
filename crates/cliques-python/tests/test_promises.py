"""What `store_python.py` recorded of each release, against the installed package."""

import functools
import inspect
import json
import pickle
import shutil
from inspect import Parameter

import pytest

import cliques
from _cliques_networkx import backend_info

C = (3, "c")
"""The middle vertex of the pickled graphs."""


@pytest.fixture(scope="module", params=["0.2.0"])
def release(root, request):
    return root / "crates/internal/clique-promises/releases" / request.param


def signature(parameters):
    return inspect.signature(eval(f"lambda {parameters}: None"))


def keeps(old, new):
    """Whether each call that fitted the signature `old` means the same with `new`."""
    order = list(new.parameters)
    for place, was in enumerate(old.parameters.values()):
        now = new.parameters.get(was.name)
        if now is None or now.kind not in (was.kind, Parameter.POSITIONAL_OR_KEYWORD):
            return False
        if was.kind != Parameter.KEYWORD_ONLY and order.index(was.name) != place:
            return False
        if was.default is not was.empty and now.default != was.default:
            return False
    added = [it for it in new.parameters.values() if it.name not in old.parameters]
    variadic = (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)
    return all(it.default is not it.empty or it.kind in variadic for it in added)


@pytest.mark.parametrize(
    ("new", "is_kept"),
    [
        ("a, b=1, *, c=2, d=3", True),
        ("a=0, b=1, e=4, *, f=5, d=3, c=2, **more", True),
        ("a, b=1, *, c=2", False),
        ("a, b=1, *, c=2, e=3", False),
        ("a, e=4, b=1, *, c=2, d=3", False),
        ("a, *, b=1, c=2, d=3", False),
        ("a, /, b=1, *, c=2, d=3", False),
        ("a, b=1, *, c=0, d=3", False),
        ("a, b, *, c=2, d=3", False),
        ("a, b=1, *, c=2, d=3, e", False),
    ],
)
def test_a_signature_may_only_grow(new, is_kept):
    assert keeps(signature("a, b=1, *, c=2, d=3"), signature(new)) == is_kept


def test_names_and_signatures_are_kept(release):
    for line in (release / "python/interface.txt").read_text().splitlines():
        name, is_callable, parameters = line.removesuffix(")").partition("(")
        *owners, member = path = name.split(".")
        owner = functools.reduce(getattr, owners, cliques)
        assert path[0] in cliques.__all__, line
        if is_callable:
            now = inspect.signature(getattr(owner, member))
            assert keeps(signature(parameters), now), f"{line} is now {now}"
        elif member not in getattr(owner, "__dataclass_fields__", ()):
            assert not callable(getattr(owner, member)), line


def test_the_backend_serves_what_it_did(release):
    served = (release / "python/backend.txt").read_text().split()
    assert set(served) <= set(backend_info()["functions"])


def unpickled(release, name):
    return pickle.loads((release / f"python/{name}.pickle").read_bytes())


@pytest.mark.parametrize(
    ("name", "weight"), [("graph", 3), ("whole-weights", 2**60 + 3), ("decimal-weights", 3.5)]
)
def test_pickled_graphs_can_be_searched(release, name, weight):
    graph = unpickled(release, name)
    assert list(graph.vertices) == ["alone", "a", 2, C, "d"] and C in graph
    assert sorted(cliques.maximal_cliques(graph), key=len) == [["alone"], [C, "d"], ["a", 2, C]]
    assert cliques.maximum_clique(graph).weight == weight


def test_pickled_results_are_the_same(release):
    cover = unpickled(release, "cover")
    assert cover == cliques.Cover([2, C], 1.25, True, 1.25, 1.25)
    assert isinstance(cover, cliques.Best)
    assert unpickled(release, "best") == cliques.Best([C, "d"], 3.5, True, 3.5)
    assert unpickled(release, "counts") == cliques.Counts(3, {1: 1, 2: 1, 3: 1}, True)
    each = {"alone": 1, "a": 4, 2: 4, C: 5, "d": 2}
    counts = cliques.Counts(10, {1: 5, 2: 4, 3: 1}, True, each)
    assert unpickled(release, "counts-per-vertex") == counts


def test_a_pickled_picture_can_be_shown_and_saved(release, tmp_path):
    picture = unpickled(release, "picture")
    picture.save(tmp_path / "saved.svg")
    assert (tmp_path / "saved.svg").read_text() == picture._repr_svg_() == picture.svg
    assert "<svg" in picture.svg and "2 vertices" in picture.caption


@pytest.mark.parametrize(
    ("name", "file", "ask"),
    [
        ("maximum", "dense-weighted.b", cliques.maximum_clique),
        ("count", "medium.g6", functools.partial(cliques.count_cliques, per_vertex=True)),
    ],
)
def test_a_checkpoint_goes_on_to_the_answer(release, tmp_path, name, file, ask):
    graph, path = cliques.read(release / "stored" / file), tmp_path / "state"
    shutil.copy(release / f"python/{name}.state", path)
    assert ask(graph, checkpoint=path) == ask(graph)
    assert not path.exists()


def test_a_checkpoint_keeps_what_was_counted(release, tmp_path):
    graph, path = cliques.read(release / "stored/medium.g6"), tmp_path / "state"
    shutil.copy(release / "python/count.state", path)
    counted = sum(map(int, json.loads(path.read_text().splitlines()[1])["job"]["by_size"]))
    found = cliques.count_cliques(graph, per_vertex=True, checkpoint=path, time_limit=0)
    assert found.total >= counted > 0
