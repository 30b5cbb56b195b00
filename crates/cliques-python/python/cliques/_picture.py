"""Pictures."""

import os
from dataclasses import dataclass, field
from typing import Any

from ._arguments import Directed, Weights
from ._graph import Graph, as_graph
from ._results import Best
from ._search import Search


@dataclass(frozen=True)
class Picture:
    """A drawing of a graph, which a notebook shows."""

    svg: str = field(repr=False)
    """The whole SVG document."""
    caption: str
    """What is marked, and how much of the graph is shown."""

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the picture as SVG."""
        if os.fspath(path).lower().endswith((".png", ".jpg", ".jpeg", ".pdf")):
            raise ValueError(f"a picture is SVG, which {os.fspath(path)} is not")
        with open(path, "wb") as file:
            file.write(self.svg.encode())

    def _repr_svg_(self) -> str:
        return self.svg


def draw(
    graph: Any,
    mark: Any = None,
    *,
    weight: Weights = None,
    directed: Directed = None,
    threads: int | None = 1,
    time_limit: float | None = None,
    progress: bool = False,
) -> Picture:
    """A picture of the graph, with a best clique marked.

    `mark` marks something else: a `Best`, some vertices, or several groups of vertices, each in its
    own colour. Of a large graph, only the marks and their nearest surroundings are shown. With the
    default of one thread, a graph always gives the same picture.
    """
    graph = as_graph(graph, weight, directed)
    if mark is None:
        mark = Search(graph, None, threads, time_limit, progress).maximum(is_independent=False)
    return Picture(*graph._numbered.draw(_groups(graph, mark), graph._labels))


def _groups(graph: Graph, mark: Any) -> list[list[int]]:
    if isinstance(mark, Best):
        return [graph._find(mark.vertices)]
    if mark in graph or isinstance(mark, str) or not hasattr(mark, "__iter__"):
        return [graph._find(mark)]
    items = list(mark)
    if all(item in graph for item in items):
        return [graph._find(items)]
    return [graph._find(item.vertices if isinstance(item, Best) else item) for item in items]
