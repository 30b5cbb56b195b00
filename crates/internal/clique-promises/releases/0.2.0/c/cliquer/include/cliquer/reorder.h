/* Orders of the vertices: arrays that hold each of 0..n-1 once. Those returned are for free(). */
#ifndef CLIQUER_REORDER_H
#define CLIQUER_REORDER_H

#include "graph.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Values for clique_options.reorder_function. Each lists the vertices, the first to search first. */
int *reorder_by_ident(graph_t *g, boolean weighted);
int *reorder_by_reverse(graph_t *g, boolean weighted);
int *reorder_by_degree(graph_t *g, boolean weighted);
int *reorder_by_random(graph_t *g, boolean weighted);
int *reorder_by_unweighted_greedy_coloring(graph_t *g, boolean weighted);
int *reorder_by_weighted_greedy_coloring(graph_t *g, boolean weighted);
/* One of the last two, as `weighted` says. In clique_options it leaves the choice to the library. */
int *reorder_by_greedy_coloring(graph_t *g, boolean weighted);
#define reorder_by_default reorder_by_greedy_coloring

/* Rename each i to order[i]. */
void reorder_set(set_t s, int *order);
void reorder_graph(graph_t *g, int *order);

int *reorder_ident(int n);
int *reorder_duplicate(int *order, int n);
/* Makes `order` the mapping that undoes it. */
void reorder_invert(int *order, int n);
/* Replaces each value v by n-1-v. */
void reorder_reverse(int *order, int n);
boolean reorder_is_bijection(int *order, int n);

#ifdef __cplusplus
}
#endif

#endif
