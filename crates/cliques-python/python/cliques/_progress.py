"""The bar of `progress=True`."""

import sys
import time

from ._weights import Scale

_WIDTH = 20


class Bar:
    """One line of standard error, written again and again.

    A search cannot tell how much of it is left. So the bar fills with the time limit, or else with
    the best weight's share of its bound; with neither, a mark moves along it.
    """

    def __init__(self, scale: Scale, time_limit: float | None) -> None:
        self._scale, self._time_limit = scale, time_limit
        self._started, self._length = time.monotonic(), 1

    def __enter__(self) -> None:
        self._started = time.monotonic()
        self._show(_filled(0), "searching")

    def __exit__(self, failure: object, *_: object) -> None:
        self._show(_filled(0 if failure else 1), "stopped" if failure else "ended", end="\n")

    def __call__(self, nodes: int, cliques: int, best: int | None, bound: int | None) -> None:
        facts = [
            f"{name} {self._scale.weight(units)}"
            for name, units in [("best", best), ("at most", bound)]
            if units is not None
        ]
        facts.append(f"{cliques:,} cliques" if cliques else f"{nodes:,} nodes")
        elapsed = time.monotonic() - self._started
        if self._time_limit:
            bar = _filled(elapsed / self._time_limit)
        elif best is not None and bound:
            bar = _filled(best / bound)
        else:
            bar = " " * (int(10 * elapsed) % _WIDTH) + "#"
        self._show(bar, ", ".join(facts))

    def _show(self, bar: str, text: str, end: str = "") -> None:
        line = f"[{bar:{_WIDTH}}] {time.monotonic() - self._started:.1f} s: {text}"
        print(f"\r{line:{self._length}}", end=end, file=sys.stderr, flush=True)
        self._length = len(line)


def _filled(share: float) -> str:
    return "#" * round(_WIDTH * min(share, 1))
