/* The interface of Cliquer, as the Cliques project implements it. Link with libcliquer.so.1.
 * These headers are not Cliquer's own. Licence: MIT OR Apache-2.0. */
#ifndef CLIQUER_H
#define CLIQUER_H

#include "reorder.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A callback returns FALSE to end the search. It may start other searches, and must return. */
typedef struct cliquer_options clique_options;
struct cliquer_options {
    /* The order of the search. At most one of the two is set. */
    int *(*reorder_function)(graph_t *g, boolean weighted);
    int *reorder_map;

    /* Told of each vertex that has been searched: i of n, with the best weight so far. `level` is 1,
     * plus the number of searches that this one runs inside. Times are in seconds. */
    boolean (*time_function)(int level, int i, int n, int max, double cputime, double realtime,
                             clique_options *opts);
    FILE *output; /* for the two time functions below; NULL is stdout */

    /* Shown each clique of a find_all. The set is only lent: keep it with set_duplicate. */
    boolean (*user_function)(set_t clique, graph_t *g, clique_options *opts);
    void *user_data;

    /* Receives the first cliques of a find_all, each for set_free. */
    set_t *clique_list;
    int clique_list_length;
};

/* What NULL options stand for. */
extern clique_options *clique_default_options;

/* A minimum of 0 asks for the best cliques, and a maximum of 0 sets no bound. If a callback ends the
 * search, these return 0, NULL and the number found so far. The set is for set_free. */
int clique_max_weight(graph_t *g, clique_options *opts);
set_t clique_find_single(graph_t *g, int min_weight, int max_weight, boolean maximal,
                         clique_options *opts);
int clique_find_all(graph_t *g, int min_weight, int max_weight, boolean maximal,
                    clique_options *opts);

/* The same, as if each vertex weighed 1. */
int clique_unweighted_max_weight(graph_t *g, clique_options *opts);
set_t clique_unweighted_find_single(graph_t *g, int min_size, int max_size, boolean maximal,
                                    clique_options *opts);
int clique_unweighted_find_all(graph_t *g, int min_size, int max_size, boolean maximal,
                               clique_options *opts);

/* Time functions that print a line: when there is news or 0.1 s has passed, or at every call. */
boolean clique_print_time(int level, int i, int n, int max, double cputime, double realtime,
                          clique_options *opts);
boolean clique_print_time_always(int level, int i, int n, int max, double cputime, double realtime,
                                 clique_options *opts);

#ifdef __cplusplus
}
#endif

#endif
