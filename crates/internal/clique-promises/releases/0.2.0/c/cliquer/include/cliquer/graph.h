/* Undirected graphs on 0..n-1, without loops, and with positive weights that total under INT_MAX. */
#ifndef CLIQUER_GRAPH_H
#define CLIQUER_GRAPH_H

#include "set.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct cliquer_graph {
    int n;
    set_t *edges; /* the neighbours of each vertex */
    int *weights;
} graph_t;

/* These three need both vertices to be in the graph. */
#define GRAPH_ADD_EDGE(g, i, j) \
    ((void)SET_ADD_ELEMENT((g)->edges[i], j), (void)SET_ADD_ELEMENT((g)->edges[j], i))
#define GRAPH_DEL_EDGE(g, i, j) \
    ((void)SET_DEL_ELEMENT((g)->edges[i], j), (void)SET_DEL_ELEMENT((g)->edges[j], i))
#define GRAPH_IS_EDGE_FAST(g, i, j) SET_CONTAINS_FAST((g)->edges[i], j)

#define GRAPH_IS_EDGE(g, i, j) ((i) < (g)->n && SET_CONTAINS((g)->edges[i], j))

/* A graph without edges, in which each vertex weighs 1. n is positive. */
graph_t *graph_new(int n);
void graph_free(graph_t *g);
/* Drops the vertices from `size` on, or adds isolated ones of weight 1. */
void graph_resize(graph_t *g, int size);
/* Drops the isolated vertices at the end, but leaves one vertex at least. */
void graph_crop(graph_t *g);

int graph_edge_count(graph_t *g);
/* Whether some two weights differ. */
boolean graph_weighted(graph_t *g);
/* Whether g keeps the rules at the top of this file. It says why on `output`, unless that is NULL. */
boolean graph_test(graph_t *g, FILE *output);
/* The degree of every vertex, or -1 if they differ. */
int graph_test_regular(graph_t *g);
/* Prints each vertex and its neighbours to stdout. */
void graph_print(graph_t *g);

/* Read ASCII or binary DIMACS. On failure they say why on stderr, and return NULL. */
graph_t *graph_read_dimacs(FILE *fp);
graph_t *graph_read_dimacs_file(const char *file);

/* `comment` is one line, or NULL. They return whether all was written. */
boolean graph_write_dimacs_ascii(graph_t *g, const char *comment, FILE *fp);
boolean graph_write_dimacs_ascii_file(graph_t *g, const char *comment, const char *file);
boolean graph_write_dimacs_binary(graph_t *g, const char *comment, FILE *fp);
boolean graph_write_dimacs_binary_file(graph_t *g, const char *comment, const char *file);

CLIQUER_FUNCTION int graph_vertex_degree(graph_t *g, int v) {
    return set_size(g->edges[v]);
}

/* The total weight of the vertices in s. */
CLIQUER_FUNCTION int graph_subgraph_weight(graph_t *g, set_t s) {
    int total = 0, vertex = -1;
    while ((vertex = set_return_next(s, vertex)) >= 0) total += g->weights[vertex];
    return total;
}

#ifdef __cplusplus
}
#endif

#endif
