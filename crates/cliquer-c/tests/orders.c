/* Appendix C of the manual. */
#include "check.h"

typedef int *Reorder(graph_t *, boolean);

static void print_order(int *order, int n) {
    ASSERT(reorder_is_bijection(order, n));
    for (int i = 0; i < n; i++) printf("%d%c", order[i], i + 1 < n ? ' ' : '\n');
    free(order);
}

static void check_functions(graph_t *g) {
    Reorder *functions[] = {reorder_by_ident,
                            reorder_by_reverse,
                            reorder_by_unweighted_greedy_coloring,
                            reorder_by_weighted_greedy_coloring,
                            reorder_by_greedy_coloring,
                            reorder_by_default};
    for (int i = 0; i < 6; i++) {
        clique_options options = {.reorder_function = functions[i]};
        print_order(functions[i](g, FALSE), g->n);
        print_order(functions[i](g, TRUE), g->n);
        printf("%d\n", clique_max_weight(g, &options));
    }
}

/* Ours ascends, as the manual says, and Debian's descends. */
static void check_degrees(graph_t *g) {
    int *order = reorder_by_degree(g, FALSE), rises = 0, falls = 0;
    ASSERT(reorder_is_bijection(order, g->n));
    for (int i = 1; i < g->n; i++) {
        int step = graph_vertex_degree(g, order[i]) - graph_vertex_degree(g, order[i - 1]);
        rises += step > 0;
        falls += step < 0;
    }
    ASSERT((is_ours() ? falls : rises) == 0);
    free(order);
}

static void check_mappings(void) {
    int order[] = {2, 0, 3, 1}, repeats[] = {0, 0}, outside[] = {-1, 2};
    ASSERT(!reorder_is_bijection(repeats, 2) && !reorder_is_bijection(outside, 2));
    print_order(reorder_ident(4), 4);
    reorder_invert(order, 4);
    print_order(reorder_duplicate(order, 4), 4);
    reorder_reverse(order, 4);
    print_order(reorder_duplicate(order, 4), 4);
}

/* A clique of the shuffled graph maps back to one of the graph. */
static void check_shuffling(graph_t *g) {
    clique_options quiet = {0};
    int best = clique_max_weight(g, &quiet), *order = reorder_by_random(g, FALSE);
    reorder_graph(g, order);
    reorder_invert(order, g->n);
    set_t s = clique_find_single(g, 0, 0, FALSE, &quiet);
    reorder_set(s, order);
    reorder_graph(g, order);
    ASSERT(graph_subgraph_weight(g, s) == best);
    for (int i = -1; (i = set_return_next(s, i)) >= 0;)
        for (int j = i; (j = set_return_next(s, j)) >= 0;) ASSERT(GRAPH_IS_EDGE(g, i, j));
    set_free(s);
    free(order);
}

int main(void) {
    graph_t *graphs[] = {kite(), random_graph(1, 0, 1), random_graph(64, 30, 1), random_graph(70, 50, 9)};
    check_mappings();
    for (int i = 0; i < 4; i++) {
        check_functions(graphs[i]);
        check_degrees(graphs[i]);
        check_shuffling(graphs[i]);
        graph_free(graphs[i]);
    }
}
