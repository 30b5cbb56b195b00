"""What an executor's worker runs. It knows vertices only by their numbers."""

from dataclasses import dataclass
from threading import Lock

from . import _native

Parts = tuple[int, bytes, list[int] | None]
"""A graph as it travels: the number of vertices, the ends of the edges, and the weights."""

_KEPT_GRAPHS = 4

_graphs: dict[str, _native.Graph] = {}
_lock = Lock()


@dataclass(frozen=True)
class Order:
    """All that a worker needs to know of a search, but for the graph."""

    token: str
    """The name of the graph in the workers' memory."""
    containing: tuple[int, ...]
    at_least: int
    threads: int


def work(
    order: Order, parts: Parts | None, share: _native.Share, seconds: float
) -> _native.Share | None:
    """What `share` has become after so long, or None if the graph must be sent along."""
    graph = _graph(order.token, parts)
    if graph is None:
        return None
    search = _native.Search(
        graph, (), order.containing, order.at_least, order.threads, seconds, None
    )
    return search.run(share, None, 0)


def _graph(token: str, parts: Parts | None) -> _native.Graph | None:
    with _lock:
        graph = _graphs.pop(token, None)
        if graph is None and parts is not None:
            vertex_count, ends, weights = parts
            graph = _native.Graph(vertex_count, ends).with_weights(weights)
        if graph is not None:
            # The most recently used is the last.
            _graphs[token] = graph
        for old in list(_graphs)[:-_KEPT_GRAPHS]:
            del _graphs[old]
        return graph
