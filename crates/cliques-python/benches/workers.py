"""The efficiency of `executor=`: measured on Dask, or simulated for more workers than there are.

python workers.py GRAPH dask WORKERS...
python workers.py GRAPH simulate WORKERS... [--stretch FACTOR]
"""

import argparse
import heapq
import time
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

import cliques
from cliques import _spread
from cliques._native import Share

LATENCY = 0.01
"""The seconds that a share is taken to spend on its way to a worker and back."""


class Simulated:
    """Runs each share at once, and notes when the first free worker would have been done with it.

    Its clock runs while the driver works, and jumps ahead while that waits. A share counts for
    `stretch` times what it takes, so that a short search can stand for a long one.
    """

    def __init__(self, workers: int, stretch: float) -> None:
        self.num_workers = workers
        self._stretch = stretch
        self.worked = 0.0
        self._free = [0.0] * workers
        self._ahead = -time.process_time()
        self._ends: dict[Future[Share | None], float] = {}

    def now(self) -> float:
        return time.process_time() + self._ahead

    def submit(self, function: Callable[..., Share | None], *arguments: Any) -> Future[Any]:
        future: Future[Share | None] = Future()
        began = self.now()
        *others, seconds = arguments
        future.set_result(function(*others, seconds / self._stretch))
        spent = self.now() - began
        self._ahead -= spent
        took = spent * self._stretch
        self.worked += took
        end = max(heapq.heappop(self._free), began + LATENCY / 2) + took
        heapq.heappush(self._free, end)
        self._ends[future] = end + LATENCY / 2
        return future

    def wait(self) -> set[Future[Share | None]]:
        first = min(self._ends, key=self._ends.__getitem__)
        self._ahead += max(self._ends.pop(first) - self.now(), 0)
        return {first}


def simulate(graph: cliques.Graph, workers: int, stretch: float) -> float:
    pool = Simulated(workers, stretch)
    for name, method in [("_now", pool.now), ("_wait", pool.wait)]:
        setattr(_spread.Spread, name, staticmethod(method))
    cliques.maximum_clique(graph, executor=pool)
    took = pool.now()
    print(f"the shares took {pool.worked:.1f} s, and filled {pool.worked / took / workers:.0%}")
    return took / stretch


def on_dask(graph: cliques.Graph, workers: int) -> float:
    from distributed import Client, LocalCluster

    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=workers, **options) as cluster, Client(cluster) as client:
        began = time.perf_counter()
        cliques.maximum_clique(graph, executor=client)
        return time.perf_counter() - began


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("graph")
    parser.add_argument("method", choices=["dask", "simulate"])
    parser.add_argument("workers", type=int, nargs="+")
    parser.add_argument("--stretch", type=float, default=1)
    given = parser.parse_args()
    graph = cliques.read(given.graph)
    began = time.process_time()
    cliques.maximum_clique(graph, threads=1)
    alone = time.process_time() - began
    print(f"one thread: {alone:.2f} s")
    for workers in given.workers:
        is_real = given.method == "dask"
        took = on_dask(graph, workers) if is_real else simulate(graph, workers, given.stretch)
        print(f"{workers} workers: {took:.2f} s, {alone / took:.2f}x, {alone / took / workers:.0%}")


if __name__ == "__main__":
    main()
