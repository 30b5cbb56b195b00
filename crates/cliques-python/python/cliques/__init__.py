"""Find, list and count the cliques of a graph, exactly.

>>> import cliques
>>> graph = cliques.Graph.from_edges([("a", "b"), ("a", "c"), ("b", "c"), ("c", "d")])
>>> cliques.maximum_clique(graph).vertices
['a', 'b', 'c']

Every function takes a `Graph`, or anything that `Graph(data)` takes: a graph of NetworkX, igraph
or rustworkx, or an adjacency matrix. Answers use the caller's own labels.

The functions share these keywords:

weight
    A node attribute's name, a mapping or a sequence, in place of the graph's own weights.
directed
    "either" or "mutual": which arcs of a directed graph make an edge.
containing
    A vertex, or several, that every clique must have.
min_size, max_size, min_weight, max_weight
    Inclusive bounds. Without weights, a clique weighs its size.
threads
    The most threads to use. The default is one for each core.
time_limit
    Seconds, from the start of the search.
progress
    Whether to show a bar on standard error.
executor
    A Dask `Client` or a `concurrent.futures.Executor`, whose workers share the search.
checkpoint
    A file in which the search is saved each minute, and from which it goes on.
proof
    The stem of two files, with which VeriPB checks the answer.
"""

from ._graph import Graph
from ._native import __version__
from ._picture import Picture, draw
from ._questions import (
    all_cliques,
    clique_numbers,
    communities,
    count_cliques,
    count_maximal_cliques,
    maximal_cliques,
    maximum_clique,
    maximum_cliques,
    maximum_independent_set,
    minimum_vertex_cover,
)
from ._read import read
from ._results import Best, Counts, Cover

__all__ = [
    "Best",
    "Counts",
    "Cover",
    "Graph",
    "Picture",
    "__version__",
    "all_cliques",
    "clique_numbers",
    "communities",
    "count_cliques",
    "count_maximal_cliques",
    "draw",
    "maximal_cliques",
    "maximum_clique",
    "maximum_cliques",
    "maximum_independent_set",
    "minimum_vertex_cover",
    "read",
]

# Pickles name a class by its module, and must outlive the private ones.
for _class in (Best, Counts, Cover, Graph, Picture):
    _class.__module__ = __name__
