"""Lists of edges: pairs, arrays and data frames."""

from collections.abc import Iterable, Sequence
from typing import Any

from . import _native
from ._arcs import Arcs, ends_of_array
from ._arguments import Directed, Label, is_a


def graph_of_edges(
    edges: Any, vertices: Iterable[Label], directed: Directed
) -> tuple[_native.Graph, tuple[Label, ...]]:
    """The graph and its labels: `vertices`, then the other ends, ascending if they are numbers."""
    first = list(vertices.tolist() if hasattr(vertices, "tolist") else vertices)
    if len(set(first)) < len(first):
        raise ValueError("vertices has a label twice")
    found = _arcs(edges)
    labels = tuple(dict.fromkeys([*first, *_ordered(found.labels)]))
    _refuse_missing(labels)
    # The vertices without an edge come last, until the graph is put in order.
    current = tuple(dict.fromkeys([*found.labels, *first]))
    graph = Arcs(current, found.ends).graph(directed)
    if current != labels:
        places = dict(zip(current, range(len(current)), strict=True))
        graph = graph.relabelled(list(map(places.__getitem__, labels)))
    return graph, labels


def _arcs(edges: Any) -> Arcs:
    if is_a(edges, "numpy", "ndarray"):
        import numpy as np

        if np.ma.is_masked(edges):
            raise ValueError("an end of an edge is masked")
        edges = np.asarray(edges if edges.shape != (0,) else edges.reshape(0, 2))
        return _of_columns(*_two_columns(edges).T)
    if is_a(edges, "pandas", "DataFrame"):
        return _of_columns(*(column for _, column in _two_columns(edges).items()))
    if is_a(edges, "polars", "DataFrame"):
        return _of_pairs(_two_columns(edges).iter_rows())
    return _of_pairs(edges)


def _two_columns(table: Any) -> Any:
    if len(table.shape) != 2 or table.shape[1] != 2:
        raise ValueError(f"a list of edges has two columns, and this has the shape {table.shape}")
    return table


def _of_columns(sources: Any, targets: Any) -> Arcs:
    import numpy as np

    # To stack columns of two types would round large integers.
    if sources.dtype != targets.dtype or sources.dtype.kind not in "iuf":
        return _of_pairs(zip(sources.tolist(), targets.tolist(), strict=True))
    pairs = np.column_stack([sources, targets])
    if pairs.dtype.kind in "iu" and pairs.size and pairs.min() >= 0 and pairs.max() < pairs.size:
        # Small integers are numbered through a table, which spares the sort.
        is_used = np.zeros(int(pairs.max()) + 1, bool)
        is_used[pairs] = True
        labels, ends = np.flatnonzero(is_used), (is_used.cumsum(dtype="u4") - 1)[pairs]
    else:
        labels, ends = np.unique(pairs, return_inverse=True)
    return Arcs(labels.tolist(), ends_of_array(ends))


def _of_pairs(pairs: Iterable[Any]) -> Arcs:
    numbers: dict[Label, int] = {}
    ends = _native.ends_of_pairs(pairs, numbers)
    return Arcs(tuple(numbers), ends)


def _ordered(labels: Sequence[Label]) -> Sequence[Label]:
    are_numbers = all(
        hasattr(kind, "__index__") or kind is float for kind in set(map(type, labels))
    )
    return sorted(labels) if are_numbers else labels


def _refuse_missing(labels: Sequence[Label]) -> None:
    if set(map(type, labels)) <= {int, str, tuple}:
        return
    for label in labels:
        # NaN and NaT differ from themselves, and pandas' NA will not say.
        if label is None or type(label).__name__ == "NAType" or label != label:
            raise ValueError(f"a vertex is missing: {label!r} is not a label")
