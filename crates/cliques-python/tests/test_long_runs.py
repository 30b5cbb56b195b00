"""Checkpoints, and real pools of workers on this machine."""

import os
import shutil
import signal
import subprocess
import sys
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from multiprocessing import get_context

import networkx as nx
import pytest
from distributed import Client, LocalCluster

import cliques
from cliques import _spread


@pytest.fixture(scope="module")
def graph():
    return cliques.Graph(nx.gnp_random_graph(170, 0.7, seed=1))


@pytest.fixture(scope="module")
def counts(graph):
    return cliques.count_maximal_cliques(graph)


@pytest.fixture
def client():
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, processes=True, **options) as cluster, Client(cluster) as client:
        yield client


def test_a_checkpoint_goes_on_and_is_removed(graph, counts, tmp_path):
    path, runs = tmp_path / "state", 1
    while not (
        found := cliques.count_maximal_cliques(graph, checkpoint=path, time_limit=0.02)
    ).complete:
        assert path.exists() and found.total < counts.total
        runs += 1
    assert found == counts and runs > 1 and not path.exists()


def test_a_foreign_checkpoint_is_refused_and_kept(graph, tmp_path):
    path = tmp_path / "state"
    cliques.count_cliques(graph, checkpoint=path, time_limit=0)
    saved = path.read_bytes()
    with pytest.raises(ValueError, match="state is the checkpoint of another"):
        cliques.maximum_clique(graph, checkpoint=path)
    assert path.read_bytes() == saved
    with pytest.raises(FileNotFoundError):
        cliques.maximum_clique(graph, checkpoint=tmp_path / "missing" / "state")


def test_a_checkpoint_in_use_is_refused(graph, counts, tmp_path):
    path = tmp_path / "state"

    class Intruding(ThreadPoolExecutor):
        def submit(self, *arguments):
            with pytest.raises(BlockingIOError, match="another run"):
                cliques.count_maximal_cliques(graph, checkpoint=path)
            return super().submit(*arguments)

    with Intruding(1) as pool:
        assert cliques.count_maximal_cliques(graph, executor=pool, checkpoint=path) == counts
    assert list(tmp_path.iterdir()) == []
    (tmp_path / "state.lock").mkdir()
    with pytest.warns(RuntimeWarning, match="cannot lock"):
        assert cliques.count_cliques(nx.path_graph(2), checkpoint=path).total == 3


def test_a_broken_pool_leaves_its_checkpoint(graph, counts, tmp_path):
    class Doomed(ProcessPoolExecutor):
        calls = 0

        def submit(self, *arguments):
            self.calls += 1
            return super().submit(os._exit, 1) if self.calls == 6 else super().submit(*arguments)

    path = tmp_path / "state"
    with Doomed(1, mp_context=get_context("spawn")) as pool, pytest.raises(BrokenProcessPool):
        cliques.count_maximal_cliques(graph, executor=pool, checkpoint=path)
    assert cliques.count_maximal_cliques(graph, checkpoint=path, time_limit=0).total > 0
    assert cliques.count_maximal_cliques(graph, checkpoint=path) == counts


def test_the_shares_follow_a_cluster_that_grows(hard, monkeypatch):
    class Growing(ThreadPoolExecutor):
        def __init__(self):
            super().__init__(16)
            self.futures, self.most_running = [], 0

        def nthreads(self):
            return {"worker": 4} if self.futures else {}

        def submit(self, *arguments):
            self.futures.append(super().submit(*arguments))
            running = sum(not future.done() for future in self.futures)
            self.most_running = max(self.most_running, running)
            if running > 4:
                raise KeyboardInterrupt
            return self.futures[-1]

    monkeypatch.setattr(_spread, "_RECOUNT_EVERY", 0)
    with Growing() as pool, pytest.raises(KeyboardInterrupt):
        cliques.count_maximal_cliques(hard, executor=pool, time_limit=30)
    assert pool.most_running == 5


def test_a_pool_of_processes_answers_each_question():
    network = nx.relabel_nodes(nx.gnp_random_graph(70, 0.5, seed=2), lambda v: f"v{v}")
    weights = {label: 1 + len(label) / 4 for label in network}
    with ProcessPoolExecutor(2, mp_context=get_context("spawn")) as pool:
        for count in (cliques.count_cliques, cliques.count_maximal_cliques):
            terms = {"per_vertex": True, "containing": ["v3"], "min_size": 3}
            assert count(network, executor=pool, **terms) == count(network, **terms)
        for find in (cliques.maximum_clique, cliques.maximum_independent_set):
            best = find(network, weight=weights, executor=pool)
            assert best.optimal and best.weight == find(network, weight=weights).weight


class Flaky(ThreadPoolExecutor):
    """Does each share twice, and loses every fourth result."""

    calls = 0

    def submit(self, function, *arguments):
        self.calls += 1

        def twice(is_lost):
            function(*arguments)
            result = function(*arguments)
            if is_lost:
                raise ConnectionError
            return result

        return super().submit(twice, self.calls % 4 == 0)


def test_a_share_that_is_repeated_or_lost_counts_once(graph, counts):
    with Flaky(1) as pool:
        assert cliques.count_maximal_cliques(graph, executor=pool) == counts
    assert pool.calls > 4


def test_a_pool_and_a_single_process_share_a_checkpoint(graph, counts, tmp_path, monkeypatch):
    monkeypatch.setattr(_spread, "SAVE_EVERY", 0)
    terms = {"checkpoint": tmp_path / "state"}
    with ThreadPoolExecutor(2) as pool:
        first = cliques.count_maximal_cliques(graph, executor=pool, time_limit=0.03, **terms)
    assert not first.complete
    monkeypatch.undo()
    assert cliques.count_maximal_cliques(graph, **terms) == counts


def test_dask_survives_a_killed_worker(client, graph):
    assert (
        cliques.maximum_clique(graph, executor=client).weight
        == cliques.maximum_clique(graph).weight
    )
    larger = cliques.Graph(nx.gnp_random_graph(200, 0.7, seed=3))
    victim, done = min(client.run(os.getpid).values()), threading.Event()

    def kill_at_work():
        while not done.wait(0.01):
            if all(client.processing().values()):
                return os.kill(victim, signal.SIGKILL)

    killer = threading.Thread(target=kill_at_work)
    killer.start()
    found = cliques.count_maximal_cliques(larger, executor=client)
    done.set()
    killer.join()
    assert found == cliques.count_maximal_cliques(larger)
    assert victim not in client.run(os.getpid).values()


MPI_PROGRAM = """
import networkx as nx
from mpi4py.futures import MPIPoolExecutor

import cliques

if __name__ == "__main__":
    graph = nx.gnp_random_graph(170, 0.7, seed=1)
    with MPIPoolExecutor() as pool:
        print(cliques.count_maximal_cliques(graph, executor=pool).total)
        print(cliques.maximum_clique(graph, executor=pool).weight)
"""


def test_mpi_workers_answer(graph, counts, tmp_path):
    if shutil.which("mpiexec") is None and "CLIQUE_REQUIRE_MPI" not in os.environ:
        pytest.skip("Open MPI is not installed")
    (tmp_path / "program.py").write_text(MPI_PROGRAM)
    loopback = "--mca btl self,tcp --mca btl_tcp_if_include lo --mca oob_tcp_if_include lo"
    launcher = f"mpiexec -n 3 --oversubscribe --allow-run-as-root {loopback}".split()
    command = [*launcher, sys.executable, "-m", "mpi4py.futures", tmp_path / "program.py"]
    printed = subprocess.run(command, capture_output=True, text=True, timeout=120, check=True)
    assert printed.stdout.split() == [str(counts.total), str(cliques.maximum_clique(graph).weight)]
