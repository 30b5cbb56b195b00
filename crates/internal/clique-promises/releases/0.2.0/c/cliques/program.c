// The constants and the callback's type, and a use of each kind of call.
#include <assert.h>
#include <cliques.h>
#include <string.h>

static_assert(CLIQUES_CODE_OK == 0 && CLIQUES_CODE_INVALID_ARGUMENT == 1, "codes");
static_assert(CLIQUES_CODE_OUT_OF_MEMORY == 2 && CLIQUES_CODE_INTERNAL == 3, "codes");
static_assert(CLIQUES_STATUS_FINISHED == 0 && CLIQUES_STATUS_STOPPED == 1, "statuses");
static_assert(CLIQUES_STATUS_TIMED_OUT == 2 && CLIQUES_STATUS_CANCELLED == 3, "statuses");
static_assert(sizeof(CliquesCode) == sizeof(int) && sizeof(CliquesStatus) == sizeof(int), "sizes");

static bool keep_one(const uint32_t *vertices, size_t size, size_t thread, void *data) {
    assert(size == 3 && thread == 0);
    memcpy(data, vertices, size * sizeof *vertices);
    return false;
}

// The graph is the triangle 0 1 2 and the edge 2 3. It is freed.
static void check_kite(CliquesGraph *graph) {
    const uint32_t triangle[] = {0, 1, 2};
    CliquesStatus status;
    CliquesOptions *options;
    assert(!cliques_options_new(&options) && !cliques_options_set_threads(options, 2));
    assert(!cliques_options_set_time_limit(options, 600));

    CliquesBest *best;
    assert(!cliques_maximum_clique(graph, options, &status, &best));
    assert(status == CLIQUES_STATUS_FINISHED && cliques_best_size(best) == 3);
    assert(memcmp(cliques_best_vertices(best), triangle, sizeof triangle) == 0);
    cliques_best_free(best);

    uint32_t kept[3];
    CliquesVisitor visit = keep_one;
    assert(!cliques_list(graph, NULL, true, 3, 0, visit, kept, &status));
    assert(status == CLIQUES_STATUS_STOPPED && memcmp(kept, triangle, sizeof triangle) == 0);

    CliquesCounts *counts;
    assert(!cliques_count(graph, options, false, 1, 2, NULL, &counts));
    assert(cliques_counts_total(counts) == 8 && cliques_counts_of_size(counts, 2) == 4);
    assert(strcmp(cliques_counts_digits(counts), "8") == 0);
    cliques_counts_free(counts);

    const uint64_t heavy = (uint64_t)1 << 40, weights[] = {1, 2, 3, heavy};
    assert(!cliques_graph_set_weights(graph, weights));
    assert(!cliques_maximum_independent_set(graph, NULL, NULL, &best));
    assert(cliques_best_weight(best) == heavy + 2 && cliques_best_upper_bound(best) == heavy + 2);
    cliques_best_free(best);

    cliques_options_cancel(options);
    assert(!cliques_count(graph, options, true, 0, 0, &status, &counts));
    assert(status == CLIQUES_STATUS_CANCELLED);
    cliques_counts_free(counts);
    cliques_options_free(options);
    cliques_graph_free(graph);
}

int main(void) {
    const uint32_t ends[] = {0, 1, 0, 2, 1, 2, 2, 3}, neighbours[] = {1, 2, 2, 3};
    const size_t starts[] = {0, 2, 3, 4, 4};
    const uint8_t cells[] = {0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0};
    CliquesGraph *graph;
    assert(!cliques_graph_from_edges(4, ends, 4, &graph));
    check_kite(graph);
    assert(!cliques_graph_from_csr(4, starts, neighbours, &graph));
    check_kite(graph);
    assert(!cliques_graph_from_matrix(4, cells, &graph));
    check_kite(graph);
    assert(cliques_graph_from_edges(3, ends, 4, &graph) == CLIQUES_CODE_INVALID_ARGUMENT);
    assert(graph == NULL && *cliques_error_message());
}
