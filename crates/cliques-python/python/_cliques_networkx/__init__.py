"""Describes the backend `cliques`. Every `import networkx` loads this, so it imports nothing."""

_FUNCTIONS = (
    "enumerate_all_cliques",
    "find_cliques",
    "find_cliques_recursive",
    "k_clique_communities",
    "make_max_clique_graph",
    "max_weight_clique",
    "node_clique_number",
)


def backend_info() -> dict[str, object]:
    return {
        "backend_name": "cliques",
        "project": "cliques",
        "package": "cliques",
        "short_summary": "Exact clique searches, in Rust.",
        "functions": {name: {} for name in _FUNCTIONS},
    }
