// cc -std=c99 kite.c $(pkg-config --cflags --libs cliques)
#include <cliques.h>
#include <stdio.h>

static bool print(const uint32_t *vertices, size_t size, size_t thread, void *label) {
    (void)thread;
    printf("%s:", (const char *)label);
    for (size_t i = 0; i < size; i++) printf(" %u", (unsigned)vertices[i]);
    printf("\n");
    return true;
}

int main(void) {
    const uint32_t ends[] = {0, 1, 0, 2, 1, 2, 2, 3};
    CliquesGraph *graph = NULL;
    CliquesBest *best = NULL;
    bool failed = cliques_graph_from_edges(4, ends, 4, &graph) ||
                  cliques_list(graph, NULL, true, 0, 0, print, "maximal", NULL) ||
                  cliques_maximum_clique(graph, NULL, NULL, &best);
    if (failed) fprintf(stderr, "%s\n", cliques_error_message());
    else print(cliques_best_vertices(best), cliques_best_size(best), 0, "largest");
    cliques_best_free(best);
    cliques_graph_free(graph);
    return failed;
}
