"""The questions. The package's own docstring describes the keywords that they share."""

from collections.abc import Iterator
from typing import Any

from ._arguments import Directed, Label, Weights
from ._graph import as_graph
from ._results import Best, Counts, Cover
from ._search import Path, Search


def maximum_clique(
    graph: Any,
    *,
    weight: Weights = None,
    containing: Any = None,
    at_least: float | None = None,
    directed: Directed = None,
    threads: int | None = None,
    time_limit: float | None = None,
    progress: bool = False,
    executor: Any = None,
    checkpoint: Path = None,
    proof: Path = None,
) -> Best:
    """A largest clique, or a heaviest where the vertices have weights.

    `at_least` seeks only cliques of that weight or more, and the answer is empty if there is none.
    If the time runs out, the answer is the best so far, with a true upper bound.
    `proof="stem"` writes `stem.opb` and `stem.pbp`, which `veripb stem.opb stem.pbp` checks.
    """
    graph = as_graph(graph, weight, directed)
    search = Search(graph, containing, threads, time_limit, progress, at_least)
    return search.maximum(executor, checkpoint, proof, is_independent=False)


def maximum_independent_set(
    graph: Any,
    *,
    weight: Weights = None,
    containing: Any = None,
    at_least: float | None = None,
    directed: Directed = None,
    threads: int | None = None,
    time_limit: float | None = None,
    progress: bool = False,
    executor: Any = None,
    checkpoint: Path = None,
    proof: Path = None,
) -> Best:
    """A largest or heaviest set of vertices with no edge among them; see `maximum_clique`."""
    graph = as_graph(graph, weight, directed)
    search = Search(graph, containing, threads, time_limit, progress, at_least)
    return search.maximum(executor, checkpoint, proof, is_independent=True)


def minimum_vertex_cover(
    graph: Any,
    *,
    weight: Weights = None,
    directed: Directed = None,
    threads: int | None = None,
    time_limit: float | None = None,
    progress: bool = False,
) -> Cover:
    """A smallest or lightest set of vertices that has an end of every edge.

    If the time runs out, the answer is the best so far, with a true lower bound.
    """
    return Search(as_graph(graph, weight, directed), None, threads, time_limit, progress).cover()


def maximum_cliques(
    graph: Any,
    *,
    weight: Weights = None,
    min_size: int | None = None,
    max_size: int | None = None,
    min_weight: float | None = None,
    max_weight: float | None = None,
    containing: Any = None,
    directed: Directed = None,
    threads: int | None = None,
    time_limit: float | None = None,
    progress: bool = False,
) -> Iterator[list[Label]]:
    """Each maximal clique of the greatest size or weight, if it is within the bounds.

    The iterator is lazy, and raises `TimeoutError` if its time runs out.
    """
    search = Search(as_graph(graph, weight, directed), containing, threads, time_limit, progress)
    return search.optima(search.bounds(min_size, max_size, min_weight, max_weight))


def maximal_cliques(
    graph: Any,
    *,
    weight: Weights = None,
    min_size: int | None = None,
    max_size: int | None = None,
    min_weight: float | None = None,
    max_weight: float | None = None,
    containing: Any = None,
    directed: Directed = None,
    threads: int | None = None,
    time_limit: float | None = None,
    progress: bool = False,
) -> Iterator[list[Label]]:
    """Each clique that no further vertex of the graph can join, in no set order.

    The iterator is lazy, and raises `TimeoutError` if its time runs out.
    """
    search = Search(as_graph(graph, weight, directed), containing, threads, time_limit, progress)
    bounds = search.bounds(min_size, max_size, min_weight, max_weight)
    return search.cliques(is_maximal=True, bounds=bounds)


def all_cliques(
    graph: Any,
    *,
    weight: Weights = None,
    min_size: int | None = None,
    max_size: int | None = None,
    min_weight: float | None = None,
    max_weight: float | None = None,
    containing: Any = None,
    directed: Directed = None,
    threads: int | None = None,
    time_limit: float | None = None,
    progress: bool = False,
) -> Iterator[list[Label]]:
    """Each clique but the empty one, in no set order.

    The iterator is lazy, and raises `TimeoutError` if its time runs out.
    """
    search = Search(as_graph(graph, weight, directed), containing, threads, time_limit, progress)
    bounds = search.bounds(min_size, max_size, min_weight, max_weight)
    return search.cliques(is_maximal=False, bounds=bounds)


def count_cliques(
    graph: Any,
    *,
    weight: Weights = None,
    min_size: int | None = None,
    max_size: int | None = None,
    min_weight: float | None = None,
    max_weight: float | None = None,
    containing: Any = None,
    per_vertex: bool = False,
    directed: Directed = None,
    threads: int | None = None,
    time_limit: float | None = None,
    progress: bool = False,
    executor: Any = None,
    checkpoint: Path = None,
) -> Counts:
    """The number of cliques, found without listing them.

    `per_vertex` also counts those that each vertex is in. If the time runs out, `complete` is
    False and the numbers are lower bounds.
    """
    search = Search(as_graph(graph, weight, directed), containing, threads, time_limit, progress)
    bounds = search.bounds(min_size, max_size, min_weight, max_weight)
    return search.count(bounds, per_vertex, executor, checkpoint, is_maximal=False)


def count_maximal_cliques(
    graph: Any,
    *,
    weight: Weights = None,
    min_size: int | None = None,
    max_size: int | None = None,
    min_weight: float | None = None,
    max_weight: float | None = None,
    containing: Any = None,
    per_vertex: bool = False,
    directed: Directed = None,
    threads: int | None = None,
    time_limit: float | None = None,
    progress: bool = False,
    executor: Any = None,
    checkpoint: Path = None,
) -> Counts:
    """The number of maximal cliques.

    `per_vertex` also counts those that each vertex is in. If the time runs out, `complete` is
    False and the numbers are lower bounds.
    """
    search = Search(as_graph(graph, weight, directed), containing, threads, time_limit, progress)
    bounds = search.bounds(min_size, max_size, min_weight, max_weight)
    return search.count(bounds, per_vertex, executor, checkpoint, is_maximal=True)


def clique_numbers(
    graph: Any,
    *,
    weight: Weights = None,
    directed: Directed = None,
    threads: int | None = None,
    time_limit: float | None = None,
    progress: bool = False,
) -> dict[Label, float]:
    """The size of the largest clique through each vertex.

    Only if `weight` is given here is it the weight of the heaviest. Raises `TimeoutError` if the
    time runs out.
    """
    graph = as_graph(graph, weight, directed)
    graph = graph._unweighted() if weight is None else graph
    return Search(graph, None, threads, time_limit, progress).maximum_per_vertex()


def communities(
    graph: Any,
    k: int,
    *,
    directed: Directed = None,
    threads: int | None = None,
    time_limit: float | None = None,
    progress: bool = False,
) -> list[set[Label]]:
    """Overlapping communities by clique percolation, the largest first.

    Cliques of `k` vertices belong together where they share all but one. Raises `TimeoutError` if
    the time runs out.
    """
    search = Search(as_graph(graph, None, directed), None, threads, time_limit, progress)
    return list(map(set, search.communities(k)))
