// The layouts, constants and macros, and searches that rely on them.
#include <assert.h>
#include <cliquer/cliquer.h>
#include <stddef.h>

struct released_graph {
    int n;
    unsigned long **edges;
    int *weights;
};

struct released_options {
    int *(*reorder_function)(graph_t *, int);
    int *reorder_map;
    int (*time_function)(int, int, int, int, double, double, clique_options *);
    FILE *output;
    int (*user_function)(unsigned long *, graph_t *, clique_options *);
    void *user_data;
    unsigned long **clique_list;
    int clique_list_length;
};

#define SAME_TYPE(a, b) __builtin_types_compatible_p(__typeof__(a), __typeof__(b))
#define SAME_FIELD(type, released, field)                                        \
    static_assert(offsetof(type, field) == offsetof(struct released, field) &&   \
                      SAME_TYPE(((type *)0)->field, ((struct released *)0)->field), \
                  #field)

SAME_FIELD(graph_t, released_graph, n);
SAME_FIELD(graph_t, released_graph, edges);
SAME_FIELD(graph_t, released_graph, weights);
SAME_FIELD(clique_options, released_options, reorder_function);
SAME_FIELD(clique_options, released_options, reorder_map);
SAME_FIELD(clique_options, released_options, time_function);
SAME_FIELD(clique_options, released_options, output);
SAME_FIELD(clique_options, released_options, user_function);
SAME_FIELD(clique_options, released_options, user_data);
SAME_FIELD(clique_options, released_options, clique_list);
SAME_FIELD(clique_options, released_options, clique_list_length);
static_assert(sizeof(graph_t) == sizeof(struct released_graph), "size");
static_assert(sizeof(clique_options) == sizeof(struct released_options), "size");
static_assert(SAME_TYPE(setelement, unsigned long) && SAME_TYPE(set_t, unsigned long *), "sets");
static_assert(ELEMENTSIZE == CHAR_BIT * sizeof(unsigned long), "sets");
static_assert(SAME_TYPE(boolean, int) && TRUE == 1 && FALSE == 0, "truth");
static_assert(SAME_TYPE(clique_default_options, clique_options *), "defaults");

UNUSED_FUNCTION static INLINE boolean add_weight(set_t s, graph_t *g, clique_options *options) {
    *(int *)options->user_data += graph_subgraph_weight(g, s);
    return TRUE;
}

int main(void) {
    // The triangle 0 1 69 spans two words of a set, and has the edge 69 3 beside it.
    graph_t *g = graph_new(70);
    GRAPH_ADD_EDGE(g, 0, 1), GRAPH_ADD_EDGE(g, 0, 69), GRAPH_ADD_EDGE(g, 1, 69);
    GRAPH_ADD_EDGE(g, 69, 3), GRAPH_ADD_EDGE(g, 4, 5), GRAPH_DEL_EDGE(g, 4, 5);
    g->weights[3] = 5;
    ASSERT(g->n == 70 && graph_edge_count(g) == 4 && graph_test(g, NULL));
    assert(GRAPH_IS_EDGE_FAST(g, 3, 69) && !GRAPH_IS_EDGE(g, 70, 0));

    clique_default_options->time_function = NULL;
    assert(clique_max_weight(g, NULL) == 6);
    set_t s = clique_unweighted_find_single(g, 0, 0, FALSE, NULL);
    assert(SET_MAX_SIZE(s) == 70 && SET_ARRAY_LENGTH(s) == 69 / ELEMENTSIZE + 1);
    assert(set_size(s) == 3 && SET_CONTAINS_FAST(s, 69) && !SET_CONTAINS(s, 70));
    SET_DEL_ELEMENT(s, 69), SET_ADD_ELEMENT(s, 3);
    assert(s[0] == 0xb && set_size(s) == 3);
    set_free(s);

    int total = 0;
    set_t list[2];
    clique_options options = {reorder_by_default, NULL, NULL, NULL, add_weight, &total, list, 2};
    assert(clique_find_all(g, 2, 0, TRUE, &options) == 2 && total == 9);
    assert(set_size(list[0]) + set_size(list[1]) == 5);
    set_free(list[0]), set_free(list[1]);
    graph_free(g);
}
