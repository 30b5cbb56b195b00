"""store_python.py RELEASE: has the installed `cliques` write RELEASE/python."""

import dataclasses
import inspect
import json
import pickle
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import cliques
from _cliques_networkx import backend_info


def declaration(name: str, item: Any) -> str:
    """The name, with the parameters if it can be called."""
    if not callable(item):
        return name
    parameters = inspect.signature(item).parameters.values()
    return name + str(inspect.Signature([it.replace(annotation=it.empty) for it in parameters]))


def interface() -> Iterator[str]:
    for name in cliques.__all__:
        item = getattr(cliques, name)
        yield declaration(name, item)
        if inspect.isclass(item):
            fields = dataclasses.fields(item) if dataclasses.is_dataclass(item) else ()
            for member in sorted({*dir(item), *(field.name for field in fields)}):
                if not member.startswith("_"):
                    yield declaration(f"{name}.{member}", getattr(item, member, None))


def values() -> dict[str, Any]:
    edges = [("a", 2), ("a", (3, "c")), (2, (3, "c")), ((3, "c"), "d")]
    graph = cliques.Graph.from_edges(edges, vertices=["alone"])
    decimal = cliques.Graph(graph, [0, 0.5, 0.25, 1, 2.5])
    return {
        "graph": graph,
        "whole-weights": cliques.Graph(graph, [0, 1, 2, 3, 2**60]),
        "decimal-weights": decimal,
        "best": cliques.maximum_clique(decimal),
        "cover": cliques.minimum_vertex_cover(decimal),
        "counts": cliques.count_maximal_cliques(graph),
        "counts-per-vertex": cliques.count_cliques(graph, per_vertex=True),
        "picture": cliques.draw(cliques.Graph.from_edges([("a", "b")])),
    }


def interrupt(path: Path, ask: Callable[..., Any], graph: cliques.Graph, **terms: Any) -> None:
    """Leaves the checkpoint of a search that has begun, and is not finished."""
    for milliseconds in range(1, 1000):
        path.unlink(missing_ok=True)
        ask(graph, checkpoint=path, threads=1, time_limit=milliseconds / 1000, **terms)
        if json.loads(path.read_text().splitlines()[1])["job"]["nodes"] > 1000:
            return
    raise RuntimeError(f"no time limit stops {path.name} halfway")


def main(release: Path) -> None:
    folder = release / "python"
    folder.mkdir(exist_ok=True)
    (folder / "interface.txt").write_text("\n".join(interface()) + "\n")
    (folder / "backend.txt").write_text("\n".join(backend_info()["functions"]) + "\n")
    for name, value in values().items():
        (folder / f"{name}.pickle").write_bytes(pickle.dumps(value))
    weighted = cliques.read(release / "stored/dense-weighted.b")
    interrupt(folder / "maximum.state", cliques.maximum_clique, weighted)
    medium = cliques.read(release / "stored/medium.g6")
    interrupt(folder / "count.state", cliques.count_cliques, medium, per_vertex=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
