"""One search over the workers of an executor.

A share is always in just one place: waiting, with one future, or merged into the whole. A future is
read once, and one that fails gives back the share as it was sent. So however often a worker repeats
a share, it counts once.
"""

import copy
import math
import os
import time
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, replace
from typing import Any

from ._native import Search, Share
from ._worker import Order, Parts, work

SAVE_EVERY = 60.0
"""The seconds between two checkpoints."""

_SHORTEST_SLICE = 0.1
_LONGEST_SLICE = 60.0

# A slice is this part of the time so far, and the second while a worker may soon want for work.
_USUAL_SLICE = 1 / 4
_LATE_SLICE = 1 / 24

# Splitting is done here, while workers may wait. So a share goes into no more than this many.
_MOST_PIECES = 4

_MOST_FAILURES = 3

# The seconds between two looks at the number of workers. With Dask, each asks the scheduler.
_RECOUNT_EVERY = 0.5


@dataclass(frozen=True)
class _Errand:
    share: Share
    failures: int = 0
    needs_graph: bool = False


class Spread:
    def __init__(self, executor: Any, search: Search, order: Order, parts: Parts) -> None:
        self._search, self._order, self._parts = search, order, parts
        self._cluster = self._executor = executor
        self._workers = _worker_count(executor)
        self._hosted = None
        if hasattr(executor, "get_executor"):
            # Dask moves the result of a task to each worker once, and makes it again if it is lost.
            self._hosted = executor.submit(_unpacked, _Packed(parts), pure=False)
            self._executor = executor.get_executor(pure=False)
        elif not hasattr(executor, "submit"):
            raise TypeError("executor must be a Dask Client or a concurrent.futures.Executor")
        self._waiting: list[_Errand] = []
        self._running: dict[Future[Share | None], _Errand] = {}

    def run(self, share: Share, time_limit: float | None, checkpoint: str | None) -> Share:
        """What `share` has become at its end or at the time limit."""
        self._started = saved = counted = self._now()
        self._deadline = self._started + (math.inf if time_limit is None else time_limit)
        self._whole = self._divide(share, self._room + self._workers)
        is_at_rest = False
        try:
            while self._submit():
                is_at_rest = True
                ended = self._wait()
                if self._now() >= counted + _RECOUNT_EVERY:
                    self._workers, counted = _worker_count(self._cluster), self._now()
                is_at_rest = False
                for future in ended:
                    self._collect(future)
                if checkpoint is not None and self._now() >= saved + SAVE_EVERY:
                    self._snapshot().save(checkpoint)
                    saved = self._now()
        except KeyboardInterrupt:
            # It may have come while a share was in two places. Then the last checkpoint stands.
            checkpoint = checkpoint if is_at_rest else None
            raise
        finally:
            for future in self._running:
                future.cancel()
            share = self._snapshot()
            if checkpoint is not None:
                share.save(checkpoint)
        return share

    @property
    def _room(self) -> int:
        # Each worker has its next share at hand, and so does not wait for the way back and forth.
        return 2 * self._workers

    def _now(self) -> float:
        return time.monotonic()

    def _wait(self) -> set[Future[Share | None]]:
        return wait(self._running, timeout=_SHORTEST_SLICE, return_when=FIRST_COMPLETED).done

    def _has_spare(self) -> bool:
        return 2 * len(self._waiting) >= self._workers

    def _submit(self) -> bool:
        """Sends out what there is room for, and says whether there is anything to wait for."""
        left = self._deadline - self._now()
        while self._waiting and len(self._running) < self._room and left > 0:
            errand = self._waiting[-1]
            errand.share.learn_from(self._whole)
            part = _USUAL_SLICE if self._has_spare() else _LATE_SLICE
            seconds = max((self._now() - self._started) * part, _SHORTEST_SLICE)
            parts = self._parts if errand.needs_graph else self._hosted
            future = self._executor.submit(
                work, self._order, parts, errand.share, min(seconds, _LONGEST_SLICE, left)
            )
            self._running[future] = self._waiting.pop()
        # The last slices end at the deadline, and need a moment to come back.
        return bool(self._running) and left > -5 * _SHORTEST_SLICE

    def _collect(self, future: Future[Share | None]) -> None:
        errand = self._running[future]
        try:
            share = future.result()
        except Exception:
            if errand.failures + 1 >= _MOST_FAILURES:
                raise
            self._waiting.append(replace(errand, failures=errand.failures + 1))
        else:
            if share is None:
                self._waiting.append(replace(errand, needs_graph=True))
            elif not share.is_finished and self._has_spare():
                # A split adds work, and nobody is short of any.
                self._whole.learn_from(share)
                self._waiting.insert(0, _Errand(share))
            else:
                idle = self._room - len(self._running) - len(self._waiting)
                self._whole.merge(self._divide(share, min(max(idle + 1, 2), _MOST_PIECES)))
        del self._running[future]

    def _divide(self, share: Share, count: int) -> Share:
        """Queues what `share` has left, and returns what it has found."""
        if share.is_finished:
            return share
        found, shares = self._search.split(share, count)
        for new in shares:
            if new.is_finished:
                found.merge(new)
            else:
                self._waiting.append(_Errand(new))
        return found

    def _snapshot(self) -> Share:
        whole = copy.copy(self._whole)
        for errand in [*self._waiting, *self._running.values()]:
            whole.merge(errand.share)
        return whole


class _Packed:
    """Keeps Dask from looking for tasks among the weights."""

    def __init__(self, parts: Parts) -> None:
        self.parts = parts


def _unpacked(packed: _Packed) -> Parts:
    return packed.parts


def _worker_count(executor: Any) -> int:
    if hasattr(executor, "nthreads"):
        return max(1, int(sum(executor.nthreads().values())))
    # mpi4py's name, and that of the standard pools.
    count = getattr(executor, "num_workers", None) or getattr(executor, "_max_workers", None)
    return int(count or os.cpu_count() or 1)
