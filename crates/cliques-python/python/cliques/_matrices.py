"""Adjacency matrices of NumPy, SciPy and pandas. A cell that is not zero is an edge."""

import warnings
from collections.abc import Sequence
from typing import Any

from ._arcs import Arcs, ends_of_array
from ._arguments import Label, is_a


def matrix(data: Any) -> Arcs | None:
    """The cells of `data`, if it is a matrix."""
    if is_a(data, "pandas", "DataFrame"):
        labels = _labels_of_frame(data)
        return _of_dense(data.reindex(columns=data.index).to_numpy(), labels)
    if is_a(data, "numpy", "ndarray"):
        return _of_dense(data, range(_order(data)))
    if is_a(data, "scipy.sparse", "spmatrix") or is_a(data, "scipy.sparse", "sparray"):
        labels = range(_order(data))
        cells = data.tocoo(copy=True)
        if not getattr(data, "has_canonical_format", False):
            cells.sum_duplicates()
        return _of_cells(cells.row, cells.col, cells.data, labels)
    return None


def _order(data: Any) -> int:
    if len(data.shape) != 2 or data.shape[0] != data.shape[1]:
        raise ValueError(
            f"an adjacency matrix is square, and this has the shape {data.shape}; "
            "for a list of edges, use Graph.from_edges"
        )
    return int(data.shape[0])


def _labels_of_frame(frame: Any) -> Sequence[Label]:
    order, labels = _order(frame), frame.index.tolist()
    if len(set(labels)) < order or set(labels) != set(frame.columns.tolist()):
        raise ValueError(
            "the index and the columns of an adjacency matrix must have the same labels, each "
            "once; for a list of edges, use Graph.from_edges"
        )
    return tuple(labels)


def _of_dense(cells: Any, labels: Sequence[Label]) -> Arcs:
    import numpy as np

    cells = np.asarray(np.ma.filled(cells, 0))
    if cells.dtype == object:
        cells = cells.astype(float)
    rows, columns = cells.nonzero()
    return _of_cells(rows, columns, cells[rows, columns], labels)


def _of_cells(rows: Any, columns: Any, values: Any, labels: Sequence[Label]) -> Arcs:
    import numpy as np

    if values.dtype.kind not in "biuf":
        raise TypeError(f"an adjacency matrix holds numbers or booleans, not {values.dtype}")
    is_edge = (rows != columns) & (values != 0)
    rows, columns, values = rows[is_edge], columns[is_edge], values[is_edge]
    if (missing := np.flatnonzero(np.isnan(values))).size:
        row, column = labels[rows[missing[0]]], labels[columns[missing[0]]]
        raise ValueError(f"the cell [{row!r}, {column!r}] is NaN: make it 0 if it is no edge")
    if values.size == len(labels) * (len(labels) - 1) > 2 and values.min() != values.max():
        warnings.warn(
            "no cell is zero, so every pair is an edge; "
            "for scores or distances, pass a comparison, such as matrix > 0.7",
            stacklevel=5,
        )
    return Arcs(labels, ends_of_array(np.column_stack([rows, columns])))
