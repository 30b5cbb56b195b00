"""Time limits, Ctrl-C, laziness, threads and progress."""

import gc
import signal
import subprocess
import sys
import threading
import time
import weakref
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from typing import Any

import networkx as nx
import pytest

import cliques

QUESTIONS = {
    "maximum": cliques.maximum_clique,
    "count": cliques.count_cliques,
    "numbers": cliques.clique_numbers,
    "communities": lambda graph, **keywords: cliques.communities(graph, 60, **keywords),
    "optima": lambda graph, **keywords: list(cliques.maximum_cliques(graph, **keywords)),
    "list": lambda graph, **keywords: list(cliques.maximal_cliques(graph, min_size=60, **keywords)),
}


# A job in the background, as under some CI, starts with Ctrl-C ignored.
signal.signal(signal.SIGINT, signal.default_int_handler)


def comes_to_rest() -> bool:
    """Whether the process soon stops using the processor."""
    for _ in range(100):
        before = time.process_time()
        time.sleep(0.1)
        if time.process_time() - before < 0.002:
            return True
    return False


def test_an_answer_that_is_cut_short_says_so(hard: cliques.Graph) -> None:
    best = cliques.maximum_clique(hard, time_limit=0.1)
    assert not best.optimal
    assert 0 < len(best.vertices) == best.weight < best.upper_bound
    assert not cliques.count_maximal_cliques(hard, time_limit=0.1).complete
    cover = cliques.minimum_vertex_cover(nx.gnp_random_graph(600, 0.05, seed=1), time_limit=0.1)
    assert not cover.optimal
    assert cover.lower_bound < cover.weight == len(cover.vertices)


@pytest.mark.parametrize("question", ["numbers", "communities", "optima", "list"])
def test_an_answer_that_cannot_say_so_raises(hard: cliques.Graph, question: str) -> None:
    with pytest.raises(TimeoutError):
        QUESTIONS[question](hard, time_limit=0.1)


def test_an_iterator_keeps_raising_once_its_time_is_out(hard: cliques.Graph) -> None:
    found = cliques.all_cliques(hard, time_limit=0.05)
    for _ in range(2):
        with pytest.raises(TimeoutError):
            sum(1 for _ in found)


@pytest.mark.parametrize("threads", [1, 3])
def test_an_iterator_waits_for_its_reader(hard: cliques.Graph, threads: int) -> None:
    found = cliques.maximal_cliques(hard, threads=threads)
    assert len(list(islice(found, 10))) == 10
    assert comes_to_rest()
    assert len(set(map(tuple, islice(found, 20_000)))) == 20_000


def test_a_rare_clique_arrives_before_the_search_ends() -> None:
    graph = nx.disjoint_union(nx.complete_graph(60), nx.gnp_random_graph(600, 0.9, seed=1))
    found = cliques.maximal_cliques(graph, min_size=60, threads=1)
    assert len(next(found)) == 60
    del found
    assert comes_to_rest()


def test_one_thread_always_gives_one_order() -> None:
    graph = cliques.Graph(nx.gnp_random_graph(100, 0.6, seed=1))
    first, second = (list(cliques.maximal_cliques(graph, threads=1)) for _ in range(2))
    assert first == second


@pytest.mark.parametrize("question", QUESTIONS)
def test_ctrl_c_ends_the_search(hard: cliques.Graph, question: str) -> None:
    # The timer's thread runs only if the search has released the interpreter's lock.
    threading.Timer(0.1, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        QUESTIONS[question](hard)
    assert comes_to_rest()


def test_two_threads_search_at_once(hard: cliques.Graph) -> None:
    def count_and_interrupt() -> int:
        time.sleep(0.1)
        try:
            return cliques.count_cliques(hard, max_size=1).total
        finally:
            signal.raise_signal(signal.SIGINT)

    # Only the end of the short search ends the long one.
    with ThreadPoolExecutor() as pool:
        short = pool.submit(count_and_interrupt)
        with pytest.raises(KeyboardInterrupt):
            cliques.maximum_clique(hard, threads=1)
    assert short.result() == 700


def test_python_exits_cleanly_in_the_middle_of_a_listing() -> None:
    script = """
import cliques, itertools
pairs = [(u, v) for u, v in itertools.combinations(range(90), 2) if u // 3 != v // 3]
found = cliques.maximal_cliques(cliques.Graph.from_edges(pairs))
print(len(next(found)))
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert (run.stdout, run.stderr) == ("30\n", "")


@pytest.mark.parametrize("is_on", [False, True])
def test_the_collector_is_left_as_it_was(is_on: bool) -> None:
    (gc.enable if is_on else gc.disable)()
    assert list(cliques.maximal_cliques(nx.path_graph(2))) == [[0, 1]]
    is_left_on = gc.isenabled()
    gc.enable()
    assert is_left_on == is_on


def test_an_iterator_in_a_cycle_is_collected() -> None:
    class Node:
        found: Any

    node = Node()
    node.found = cliques.maximal_cliques(cliques.Graph.from_edges([(node, 1)]))
    alive = weakref.ref(node)
    del node
    gc.collect()
    assert alive() is None


def test_progress_is_one_line_of_standard_error(hard: cliques.Graph, capsys: Any) -> None:
    cliques.maximum_clique(hard, time_limit=1, progress=True)
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1)
    assert " nodes" in err
    assert list(cliques.maximal_cliques(nx.path_graph(2), progress=True)) == [[0, 1]]
    assert "[####################]" in capsys.readouterr().err


@pytest.mark.parametrize("progress", [False, True])
def test_threads_share_an_iterator(progress):
    graph = cliques.Graph(nx.gnp_random_graph(110, 0.6, seed=4))
    shared = cliques.maximal_cliques(graph, progress=progress)
    with ThreadPoolExecutor(4) as pool:
        taken = [clique for some in pool.map(list, [shared] * 4) for clique in some]
    assert sorted(taken) == sorted(cliques.maximal_cliques(graph))


def test_an_iterator_with_a_bar_can_be_closed(hard):
    shown = cliques.maximal_cliques(hard, progress=True)
    assert next(shown)
    shown.close()
    assert list(shown) == []


FORKING_PROGRAM = """
import os
from itertools import islice

import cliques
import networkx as nx

graph = nx.gnp_random_graph(300, 0.8, seed=1)
begun, planned = cliques.maximal_cliques(graph), cliques.maximal_cliques(graph)
next(begun)
if os.fork() == 0:
    try:
        print(len(list(islice(planned, 10**5))))
        list(begun)
    except RuntimeError as error:
        print(error, flush=True)
    os._exit(0)
os.wait()
print(len(list(islice(begun, 10**5))))
"""


def test_an_iterator_that_was_begun_before_a_fork_raises_in_the_child():
    command = [sys.executable, "-c", FORKING_PROGRAM]
    printed = subprocess.run(command, capture_output=True, text=True, timeout=60, check=True)
    before, message, after = printed.stdout.splitlines()
    assert before == after == "100000" and "before a fork" in message
