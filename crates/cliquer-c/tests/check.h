/* What the test programs share. `.ci/archive` runs each with our library under valgrind, and with
 * Debian's, which must pass too and print the same. */
#include <cliquer/cliquer.h>

CLIQUER_FUNCTION boolean is_ours(void) {
    return getenv("CLIQUE_OUR_LIBRARY") != NULL;
}

/* Whether s holds just the values whose digits are in `members`. */
CLIQUER_FUNCTION boolean holds(set_t s, const char *members) {
    int value = -1;
    while ((value = set_return_next(s, value)) >= 0)
        if (*members++ != '0' + value) return FALSE;
    return *members == '\0';
}

/* Weights are from 1 to `heaviest`. */
CLIQUER_FUNCTION graph_t *random_graph(int n, int percent, int heaviest) {
    graph_t *g = graph_new(n);
    for (int i = 0; i < n; i++) {
        g->weights[i] = 1 + rand() % heaviest;
        for (int j = 0; j < i; j++)
            if (rand() % 100 < percent) GRAPH_ADD_EDGE(g, i, j);
    }
    return g;
}

/* The triangle 0 1 2, the path 2 3 4, and 5 alone. */
CLIQUER_FUNCTION graph_t *kite(void) {
    graph_t *g = graph_new(6);
    for (int i = 0; i < 4; i++) GRAPH_ADD_EDGE(g, i, i + 1);
    GRAPH_ADD_EDGE(g, 0, 2);
    return g;
}
