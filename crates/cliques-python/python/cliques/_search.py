"""One search, with its arguments checked and put as the compiled part wants them."""

import os
import sys
from collections.abc import Generator, Iterator
from contextlib import closing, nullcontext
from typing import Any

from . import _native
from ._arguments import Label, seconds, thread_count, whole
from ._graph import Graph
from ._progress import Bar
from ._results import Best, Counts, Cover
from ._weights import MOST

Bounds = tuple[int, int, int, int]
"""The least and greatest size, and the least and greatest weight as an integer."""

Path = str | os.PathLike[str] | None

UNBOUNDED: Bounds = (0, sys.maxsize, 0, MOST)

_NOTHING: Bounds = (1, 0, 0, MOST)

_NO_BAR = nullcontext()


class Search:
    def __init__(
        self,
        graph: Graph,
        containing: Any = None,
        threads: int | None = None,
        time_limit: float | None = None,
        progress: bool = False,
        at_least: float | None = None,
    ) -> None:
        self._graph, self._weight, limit = graph, graph._scale.weight, seconds(time_limit)
        self._least = 0 if at_least is None else graph._scale.at_least("at_least", at_least)
        bar = Bar(graph._scale, limit) if progress else None
        required = () if containing is None else graph._find(containing)
        least, threads = min(self._least, MOST), thread_count(threads)
        self._shown = bar or _NO_BAR
        self._terms, self._limit = (tuple(required), least, threads or 1), limit
        self._native = _native.Search(
            graph._numbered, graph._labels, required, least, threads, limit, bar
        )

    def bounds(
        self,
        min_size: int | None,
        max_size: int | None,
        min_weight: float | None,
        max_weight: float | None,
    ) -> Bounds:
        scale = self._graph._scale
        smallest = 0 if min_size is None else whole("min_size", min_size, 0)
        largest = sys.maxsize if max_size is None else whole("max_size", max_size, 0)
        least = 0 if min_weight is None else scale.at_least("min_weight", min_weight)
        most = MOST if max_weight is None else scale.at_most("max_weight", max_weight)
        return (smallest, largest, least, most) if least <= most else _NOTHING

    def maximum(
        self,
        executor: Any = None,
        checkpoint: Path = None,
        proof: Path = None,
        *,
        is_independent: bool,
    ) -> Best:
        is_whole = executor is None and checkpoint is None
        with self._shown:
            if proof is not None:
                if not is_whole:
                    reason = _native.WHY_A_JOB_HAS_NO_PROOF
                    raise ValueError(f"proof cannot be used with executor or checkpoint: {reason}")
                # A label may hold a lone surrogate, which UTF-8 cannot.
                names = [
                    str(label).encode(errors="backslashreplace").decode()
                    for label in self._graph._labels
                ]
                found = self._native.prove(is_independent, os.fspath(proof), names)
            elif is_whole:
                found = self._native.maximum(is_independent)
            else:
                share = self._native.share_of_maximum(is_independent)
                found = self._native.best_of(self._run(share, executor, checkpoint))
        vertices, units, optimal, bound = found
        if self._least > MOST:
            vertices, units, optimal, bound = [], 0, True, 0
        return Best(vertices, self._weight(units), optimal, self._weight(bound))

    def cover(self) -> Cover:
        with self._shown:
            vertices, units, optimal, bound = self._native.cover()
        weight = self._weight(units)
        return Cover(vertices, weight, optimal, weight, self._weight(bound))

    def cliques(self, is_maximal: bool, bounds: Bounds) -> Iterator[list[Label]]:
        return self._watched(self._native.cliques(is_maximal, bounds))

    def optima(self, bounds: Bounds) -> Iterator[list[Label]]:
        return self._watched(self._native.optima(bounds))

    def count(
        self, bounds: Bounds, per_vertex: bool, executor: Any, checkpoint: Path, *, is_maximal: bool
    ) -> Counts:
        question = (is_maximal, bounds, bool(per_vertex))
        with self._shown:
            if executor is None and checkpoint is None:
                counts, each, complete = self._native.count(*question)
            else:
                share = self._run(self._native.share_of_count(*question), executor, checkpoint)
                counts, each, complete = self._native.counts_of(share)
        by_size = {size: count for size, count in enumerate(counts) if count}
        by_vertex = None if each is None else dict(zip(self._graph._labels, each, strict=True))
        return Counts(sum(counts), by_size, complete, by_vertex)

    def maximum_per_vertex(self) -> dict[Label, float]:
        with self._shown:
            units = self._native.maximum_per_vertex()
        return dict(zip(self._graph._labels, map(self._weight, units), strict=True))

    def communities(self, size: int) -> list[list[Label]]:
        with self._shown:
            return self._native.communities(whole("k", size, 2))

    def _run(self, share: _native.Share, executor: Any, checkpoint: Path) -> _native.Share:
        path = None if checkpoint is None else os.fspath(checkpoint)
        with nullcontext() if path is None else closing(_native.Lock(path)):
            return self._run_locked(share, executor, path)

    def _run_locked(self, share: _native.Share, executor: Any, path: str | None) -> _native.Share:
        # Most programs never need these, and they are slow to import.
        from uuid import uuid4

        from . import _spread
        from ._worker import Order

        if executor is None:
            share = self._native.run(share, path, _spread.SAVE_EVERY)
            if path is not None and share.is_finished:
                share.save(path)
            return share
        if path is not None:
            share = self._native.restore(share, path)
        parts = (len(self._graph._labels), *self._graph._numbered.parts())
        spread = _spread.Spread(executor, self._native, Order(uuid4().hex, *self._terms), parts)
        return spread.run(share, self._limit, path)

    def _watched(self, cliques: Iterator[list[Label]]) -> Iterator[list[Label]]:
        def with_bar() -> Generator[list[Label], None, None]:
            with self._shown:
                yield from cliques

        return cliques if self._shown is _NO_BAR else _Shared(with_bar())


class _Shared(Generator[list[Label], None, None]):
    """A generator that threads may share: they enter it one at a time."""

    def __init__(self, cliques: Generator[list[Label], None, None]) -> None:
        from threading import Lock

        self._cliques, self._lock = cliques, Lock()

    def send(self, value: None) -> list[Label]:
        with self._lock:
            return self._cliques.send(value)

    def throw(self, *error: Any) -> list[Label]:
        with self._lock:
            return self._cliques.throw(*error)
