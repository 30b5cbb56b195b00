/* Section 4.1 of the manual: the six searches, with each way to choose an order. */
#include "check.h"

/* Adds up a hash of each clique, which does not depend on their order. */
static boolean digest(set_t s, graph_t *g, clique_options *options) {
    unsigned long hash = 1;
    ASSERT((int)SET_MAX_SIZE(s) == g->n);
    for (int i = -1; (i = set_return_next(s, i)) >= 0;) hash = hash * 1000003 + i;
    *(unsigned long *)options->user_data += hash * hash;
    return TRUE;
}

static void check_range(graph_t *g, boolean weighted, int min, int max, boolean maximal,
                        clique_options options) {
    int (*find_all)(graph_t *, int, int, boolean, clique_options *) =
        weighted ? clique_find_all : clique_unweighted_find_all;
    unsigned long sum = 0;
    int count = find_all(g, min, max, maximal, &options);
    options.user_function = digest;
    options.user_data = &sum;
    ASSERT(find_all(g, min, max, maximal, &options) == count);
    printf("%d to %d: %d cliques, %lx\n", min, max, count, sum);

    sum = 0;
    set_t s = (weighted ? clique_find_single : clique_unweighted_find_single)(g, min, max, maximal, &options);
    ASSERT(sum == 0 && (s != NULL) == (count > 0));
    if (s == NULL) return;
    int weight = weighted ? graph_subgraph_weight(g, s) : set_size(s);
    ASSERT(weight >= min && (max == 0 || weight <= max));
    for (int v = 0; v < g->n; v++) {
        set_t common = set_intersection(NULL, s, g->edges[v]);
        int strangers = set_size(s) - set_size(common);
        ASSERT(SET_CONTAINS(s, v) ? strangers == 1 : strangers > 0 || !maximal);
        set_free(common);
    }
    if (min == 0) printf("weight %d\n", weight);
    set_free(s);
}

static void check_graph(graph_t *g, clique_options options) {
    for (boolean weighted = FALSE; weighted <= TRUE; weighted++) {
        int best = (weighted ? clique_max_weight : clique_unweighted_max_weight)(g, &options);
        int some = 1 + rand() % best;
        int ranges[][2] = {{0, 0}, {some, 0}, {1, some}, {some, some}, {best + 1, 0}};
        printf("best %d\n", best);
        for (int i = 0; i < 10; i++) check_range(g, weighted, ranges[i / 2][0], ranges[i / 2][1], i % 2, options);
    }
}

/* The binary codes of length 7, size 16 and distance 3, which the manual counts. */
static void check_perfect_codes(void) {
    clique_options options = {.reorder_function = reorder_by_ident};
    graph_t *g = graph_new(128);
    for (int i = 0; i < 128; i++)
        for (int j = 0; j < i; j++)
            if (__builtin_popcount(i ^ j) >= 3) GRAPH_ADD_EDGE(g, i, j);
    ASSERT(clique_unweighted_find_all(g, 16, 16, FALSE, &options) == 240);
    graph_free(g);
}

int main(void) {
    const int shapes[][3] = {{1, 0, 1}, {9, 0, 5}, {8, 100, 5}, {20, 60, 1}, {20, 60, 9}, {64, 25, 1}, {130, 4, 99}};
    for (int i = 0; i < 7; i++) {
        graph_t *g = random_graph(shapes[i][0], shapes[i][1], shapes[i][2]);
        int *map = reorder_by_degree(g, FALSE);
        check_graph(g, (clique_options){0});
        check_graph(g, (clique_options){.reorder_function = reorder_by_default});
        check_graph(g, (clique_options){.reorder_function = reorder_by_reverse});
        check_graph(g, (clique_options){.reorder_map = map});
        free(map);
        graph_free(g);
    }
    check_perfect_codes();
}
