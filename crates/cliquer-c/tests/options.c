/* Section 4.2 of the manual: lists, callbacks, and searches from inside them. */
#include "check.h"

static boolean stop_at_third(set_t s, graph_t *g, clique_options *options) {
    (void)s, (void)g;
    return ++*(int *)options->user_data < 3;
}

static void check_lists(graph_t *g) {
    set_t list[4] = {0};
    int calls = 0;
    clique_options options = {.clique_list = list, .clique_list_length = 3};
    ASSERT(clique_find_all(g, 0, 0, FALSE, &options) == 1 && holds(list[0], "012") && !list[1]);
    set_free(list[0]);

    /* The search goes on when the list is full, but not when it is told to stop. */
    ASSERT(clique_find_all(g, 2, 2, FALSE, &options) == 5 && !list[3]);
    for (int i = 0; i < 3; i++) set_free(list[i]);
    options.user_function = stop_at_third;
    options.user_data = &calls;
    ASSERT(clique_find_all(g, 2, 2, FALSE, &options) == 3 && calls == 3);
    for (int i = 0; i < 3; i++) {
        ASSERT(set_size(list[i]) == 2);
        set_free(list[i]);
    }
}

typedef struct {
    int level, calls, i, max;
    boolean reply;
} Reports;

static boolean note(int level, int i, int n, int max, double cpu, double real, clique_options *options) {
    Reports *last = options->user_data;
    ASSERT(level == last->level && last->i <= i && i <= n && max >= last->max && cpu >= 0 && real >= 0);
    *last = (Reports){level, last->calls + 1, i, max, last->reply};
    return last->reply;
}

static void check_time_function(graph_t *g, int level) {
    Reports last = {.level = level, .reply = TRUE};
    clique_options options = {.time_function = note, .user_data = &last};
    ASSERT(clique_max_weight(g, &options) == 3 && last.i == g->n && last.max == 3);
    ASSERT(last.calls >= g->n - 1);

    last = (Reports){.level = level, .reply = FALSE};
    ASSERT(clique_max_weight(g, &options) == 0 && last.calls == 1);
    ASSERT(clique_find_single(g, 0, 0, FALSE, &options) == NULL && last.calls == 2);
    ASSERT(clique_find_single(g, 3, 0, FALSE, &options) == NULL && last.calls == 3);
    ASSERT(clique_find_all(g, 0, 0, FALSE, &options) == 0 && last.calls == 4);
}

static boolean search_again(set_t s, graph_t *g, clique_options *options) {
    clique_options quiet = {0};
    set_t before = set_duplicate(s);
    check_time_function(g, 2);
    *(int *)options->user_data += clique_find_all(g, 1, 0, FALSE, &quiet);
    ASSERT(before[0] == s[0]);
    set_free(before);
    return TRUE;
}

static void check_reentrance(graph_t *g) {
    int total = 0;
    clique_options options = {.user_function = search_again, .user_data = &total};
    ASSERT(clique_find_all(g, 1, 0, TRUE, &options) == 4 && total == 4 * 12);
    options.reorder_function = reorder_by_degree;
    ASSERT(clique_find_all(g, 1, 0, TRUE, &options) == 4 && total == 8 * 12);
}

static int orders_made[2];

static int *own_order(graph_t *g, boolean weighted) {
    int *order = malloc(g->n * sizeof *order);
    for (int i = 0; i < g->n; i++) order[i] = (i + 3) % g->n;
    orders_made[weighted != FALSE]++;
    return order;
}

/* The clique that is found is the first that the order completes. */
static void check_own_order(void) {
    graph_t *g = kite();
    clique_options options = {.reorder_function = own_order};
    set_t s = clique_find_single(g, 2, 2, FALSE, &options);
    ASSERT(holds(s, "34") && orders_made[FALSE] == 1);
    g->weights[5] = 9;
    ASSERT(clique_max_weight(g, &options) == 9 && orders_made[TRUE] == 1);
    set_free(s);
    graph_free(g);
}

static int lines_of(FILE *file, const char *words) {
    char line[200];
    int count = 0;
    rewind(file);
    while (fgets(line, sizeof line, file)) count += strstr(line, words) != NULL;
    return count;
}

static void check_defaults(graph_t *g) {
    clique_options *defaults = clique_default_options, quiet = {0};
    FILE *log = defaults->output = tmpfile();
    ASSERT(defaults->reorder_function == reorder_by_default && defaults->reorder_map == NULL);
    ASSERT(defaults->time_function == clique_print_time && defaults->user_function == NULL);
    ASSERT(clique_max_weight(g, NULL) == 3 && lines_of(log, "6/6 (max  3)") == 1);
    /* Ours reports only the end: these options must leave it the automatic choice. */
    ASSERT(!is_ours() || lines_of(log, "") == lines_of(log, " 0/6") + 1);
    defaults->time_function = clique_print_time_always;
    ASSERT(clique_max_weight(g, NULL) == 3 && lines_of(log, "5/6 (max ") >= 1);

    int lines = lines_of(log, "");
    clique_default_options = &quiet;
    ASSERT(clique_max_weight(g, NULL) == 3 && lines_of(log, "") == lines);
    clique_default_options = defaults;
    fclose(log);
}

int main(void) {
    graph_t *g = kite();
    check_lists(g);
    check_time_function(g, 1);
    check_reentrance(g);
    check_own_order();
    check_defaults(g);
    graph_free(g);
}
