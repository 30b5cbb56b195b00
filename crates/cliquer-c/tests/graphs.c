/* Appendices B and D of the manual. It writes a file in the current folder. */
#include "check.h"

static void check_edits(void) {
    graph_t *g = kite();
    ASSERT(graph_edge_count(g) == 5 && graph_vertex_degree(g, 2) == 3);
    ASSERT(GRAPH_IS_EDGE(g, 2, 0) && !GRAPH_IS_EDGE(g, 2, 99) && !GRAPH_IS_EDGE(g, 99, 2));
    ASSERT(!graph_weighted(g) && graph_test_regular(g) == -1 && graph_test(g, stdout));
    graph_print(g);

    g->weights[1] = 7;
    graph_resize(g, 130);
    GRAPH_ADD_EDGE(g, 129, 0);
    ASSERT(g->n == 130 && graph_weighted(g) && graph_test(g, stdout));
    ASSERT(graph_subgraph_weight(g, g->edges[0]) == 7 + 1 + 1);
    /* A row may be replaced by a set of the client's own. */
    g->edges[0] = set_resize(g->edges[0], 130);
    GRAPH_DEL_EDGE(g, 0, 129);
    ASSERT(!GRAPH_IS_EDGE_FAST(g, 129, 0));

    graph_crop(g);
    ASSERT(g->n == 5 && graph_edge_count(g) == 5);
    graph_resize(g, 3);
    ASSERT(graph_test_regular(g) == 2 && graph_test(g, NULL));
    graph_print(g);
    graph_free(g);
}

static void check_faults(void) {
    for (int fault = 0; fault < 5; fault++) {
        graph_t *g = kite();
        if (fault == 0) SET_ADD_ELEMENT(g->edges[0], 5);
        if (fault == 1) GRAPH_ADD_EDGE(g, 3, 3);
        if (fault == 2) SET_ADD_ELEMENT(g->edges[0], 9);
        if (fault == 3) g->weights[4] = 0;
        if (fault == 4) g->weights[0] = g->weights[1] = INT_MAX / 2;
        ASSERT(!graph_test(g, NULL));
        graph_free(g);
    }
}

static void check_same(graph_t *g, graph_t *read) {
    ASSERT(read != NULL && read->n == g->n);
    for (int i = 0; i < g->n; i++) {
        ASSERT(read->weights[i] == g->weights[i]);
        for (int j = 0; j < g->n; j++) ASSERT(GRAPH_IS_EDGE(read, i, j) == GRAPH_IS_EDGE(g, i, j));
    }
    graph_free(read);
}

static void check_files(int n, int heaviest) {
    graph_t *g = random_graph(n, 30, heaviest);
    ASSERT(graph_write_dimacs_ascii(g, "a comment", stdout));
    ASSERT(graph_write_dimacs_binary(g, NULL, stdout));
    ASSERT(graph_write_dimacs_ascii_file(g, NULL, "graph"));
    check_same(g, graph_read_dimacs_file("graph"));
    ASSERT(graph_write_dimacs_binary_file(g, "a comment", "graph"));
    FILE *file = fopen("graph", "rb");
    check_same(g, graph_read_dimacs(file));
    fclose(file);
    ASSERT(!graph_write_dimacs_ascii_file(g, NULL, "absent/graph"));
    graph_free(g);
}

static graph_t *read_text(const char *text) {
    FILE *file = tmpfile();
    fputs(text, file);
    rewind(file);
    graph_t *g = graph_read_dimacs(file);
    fclose(file);
    return g;
}

static void check_texts(void) {
    graph_t *g = read_text("c any\np col 3 99\nd 2\nv 1 2\nx 1 2\nq what\nn 2 5\ne 1 2\ne 2 1\n");
    ASSERT(g != NULL && g->n == 3 && graph_edge_count(g) == 1 && g->weights[1] == 5);
    graph_free(g);
    ASSERT(read_text("") == NULL);
    ASSERT(read_text("p edge 0 0\n") == NULL);
    ASSERT(read_text("p edge 2 1\ne 1 3\n") == NULL);
    ASSERT(read_text("p edge 2 0\nn 1 0\n") == NULL);
    ASSERT(graph_read_dimacs_file("absent/graph") == NULL);
}

int main(void) {
    check_edits();
    check_faults();
    for (int n = 1; n < 80; n += 7) check_files(n, n % 3 ? 9 : 1);
    check_texts();
}
