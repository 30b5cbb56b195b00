import pathlib
from collections.abc import Iterator

import networkx as nx
import pytest

import cliques


@pytest.fixture(scope="session")
def root() -> pathlib.Path:
    return pathlib.Path(__file__).parents[3]


@pytest.fixture(scope="session")
def hard() -> cliques.Graph:
    """No question about this graph is answered within a test."""
    return cliques.Graph(nx.gnp_random_graph(700, 0.9, seed=1))


@pytest.fixture(autouse=True)
def _no_cache_warning() -> Iterator[None]:
    with nx.config(warnings_to_ignore={"cache"}):
        yield
