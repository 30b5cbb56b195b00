"""Graph files."""

import os
import warnings
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Literal

from . import _native
from ._arguments import thread_count
from ._graph import Graph, assemble


def read(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    header: bool | Literal["yes", "no"] | None = None,
    columns: Sequence[str | int] | None = None,
    where: str | Iterable[str] = (),
    mutual: bool = False,
    sheet: str | None = None,
    weight_attribute: str | None = None,
    weights: str | os.PathLike[str] | None = None,
    unweighted: bool = False,
    complement: bool = False,
    ignore_counts: bool = False,
    threads: int | None = None,
) -> Graph:
    """Reads any file that the `clique` command reads. The keywords are its flags.

    `columns` are two names, or positions from 1. `where` is a test such as "abs(r) > 0.7", or
    several. `weights` is the path of a file of `vertex, weight` rows.

    Labels are ints where the format numbers its vertices, and strings where it names them, as an
    edge list does. A doubt about the file is a warning.
    """
    if sum([bool(unweighted), weights is not None, weight_attribute is not None]) > 1:
        raise ValueError("give only one of unweighted, weights and weight_attribute")
    if header not in (None, True, False, "yes", "no"):
        raise ValueError(f"header must be True or False, not {header!r}")
    flags = {
        "format": format,
        "header": None if header is None else header in (True, "yes"),
        "columns": columns if columns is None or isinstance(columns, str) else _joined(columns),
        "conditions": [where] if isinstance(where, str) else list(where or ()),
        "mutual": bool(mutual),
        "sheet": sheet,
        "weight_attribute": weight_attribute,
        "weights": None if weights is None else os.fsdecode(weights),
        "complement": bool(complement),
        "ignore_counts": bool(ignore_counts),
        "threads": thread_count(threads),
    }
    numbered, labels, places, doubts = _native.read(os.fsdecode(path), flags)
    for doubt in doubts:
        warnings.warn(f"{os.fsdecode(path)}: {doubt}", stacklevel=2)
    graph = assemble(numbered, labels, Fraction(1, 10**places) if places else None)
    return graph._unweighted() if unweighted else graph


def _joined(columns: Sequence[str | int]) -> str:
    return ",".join(f'"{column}"' if "," in str(column) else str(column) for column in columns)
