// Every function of cliques.h. `.ci/archive` runs this under valgrind.
#include <assert.h>
#include <cliques.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define OK(call) assert((call) == CLIQUES_CODE_OK)
#define REFUSED(call, words) \
    assert((call) == CLIQUES_CODE_INVALID_ARGUMENT && strstr(cliques_error_message(), words))

enum { N = 12, SETS = 1 << N, THREADS = 3 };

// A small graph, and what trying each set of its vertices shows.
typedef struct {
    uint8_t cells[N][N];
    uint64_t weights[N];
} Sample;

static size_t size_of(unsigned set) {
    return set ? (set & 1) + size_of(set >> 1) : 0;
}

static unsigned set_of(const uint32_t *vertices, size_t size) {
    unsigned set = 0;
    for (size_t i = 0; i < size; i++) {
        assert(i == 0 || vertices[i - 1] < vertices[i]);
        set |= 1u << vertices[i];
    }
    return set;
}

static uint64_t weight_of(const Sample *sample, unsigned set) {
    uint64_t total = 0;
    for (int v = 0; v < N; v++) total += set >> v & 1 ? sample->weights[v] : 0;
    return total;
}

static bool all_pairs(const Sample *sample, unsigned set, bool joined) {
    for (int u = 0; u < N; u++)
        for (int v = 0; v < u && set >> u & 1; v++)
            if (set >> v & 1 && sample->cells[u][v] != joined) return false;
    return true;
}

static bool is_wanted(const Sample *sample, unsigned set, bool maximal, size_t min, size_t max) {
    size_t size = size_of(set);
    if (size == 0 || size < min || (max && size > max) || !all_pairs(sample, set, true)) return false;
    for (int v = 0; v < N && maximal; v++)
        if (!(set >> v & 1) && all_pairs(sample, set | 1u << v, true)) return false;
    return true;
}

static void check_best(const Sample *sample, const CliquesGraph *graph, bool joined) {
    CliquesBest *best;
    CliquesStatus status;
    OK((joined ? cliques_maximum_clique : cliques_maximum_independent_set)(graph, NULL, &status, &best));
    unsigned found = set_of(cliques_best_vertices(best), cliques_best_size(best));
    uint64_t weight = weight_of(sample, found);
    assert(status == CLIQUES_STATUS_FINISHED && all_pairs(sample, found, joined));
    assert(cliques_best_weight(best) == weight && cliques_best_upper_bound(best) == weight);
    for (unsigned set = 0; set < SETS; set++)
        assert(!all_pairs(sample, set, joined) || weight_of(sample, set) <= weight);
    cliques_best_free(best);
}

static bool tick(const uint32_t *vertices, size_t size, size_t thread, void *data) {
    int(*seen)[THREADS] = data;
    assert(thread < THREADS);
    seen[set_of(vertices, size)][thread]++;
    return true;
}

static void check_cliques(const Sample *sample, const CliquesGraph *graph,
                          const CliquesOptions *options, bool maximal, size_t min, size_t max) {
    int seen[SETS][THREADS] = {{0}};
    uint64_t by_size[N + 2] = {0}, total = 0;
    CliquesStatus listed, counted;
    CliquesCounts *counts;
    OK(cliques_list(graph, options, maximal, min, max, tick, seen, &listed));
    OK(cliques_count(graph, options, maximal, min, max, &counted, &counts));
    assert(listed == CLIQUES_STATUS_FINISHED && counted == CLIQUES_STATUS_FINISHED);
    for (unsigned set = 0; set < SETS; set++) {
        int times = seen[set][0] + seen[set][1] + seen[set][2];
        assert(times == is_wanted(sample, set, maximal, min, max));
        by_size[size_of(set)] += times;
        total += times;
    }
    for (size_t size = 0; size < N + 2; size++) assert(cliques_counts_of_size(counts, size) == by_size[size]);
    assert(cliques_counts_total(counts) == total);
    assert(strtoull(cliques_counts_digits(counts), NULL, 10) == total);
    cliques_counts_free(counts);
}

// The edges go in one way, the other or both, and with loops.
static void build_each_form(Sample *sample, int percent, CliquesGraph *graphs[3]) {
    uint8_t given[N][N] = {{0}};
    uint32_t ends[2 * N * N], neighbours[N * N];
    size_t starts[N + 1] = {0}, count = 0;
    for (uint32_t u = 0; u < N; u++) {
        for (uint32_t v = 0; v < N; v++) {
            if (rand() % 100 >= percent) continue;
            given[u][v] = 1 + rand() % 255;
            sample->cells[u][v] = sample->cells[v][u] = true;
            ends[2 * count] = u;
            ends[2 * count + 1] = neighbours[count] = v;
            count++;
        }
        starts[u + 1] = count;
    }
    OK(cliques_graph_from_edges(N, ends, count, &graphs[0]));
    OK(cliques_graph_from_csr(N, starts, neighbours, &graphs[1]));
    OK(cliques_graph_from_matrix(N, (uint8_t *)given, &graphs[2]));
}

static void answers_agree_with_brute_force(void) {
    CliquesOptions *options;
    OK(cliques_options_new(&options));
    OK(cliques_options_set_threads(options, THREADS));
    OK(cliques_options_set_time_limit(options, INFINITY));
    for (int percent = 0; percent <= 100; percent += 20) {
        Sample sample = {{{0}}, {0}};
        CliquesGraph *graphs[3];
        build_each_form(&sample, percent, graphs);
        for (int form = 0; form < 3; form++) {
            for (int v = 0; v < N; v++) sample.weights[v] = (uint64_t)(rand() % 9) << 40;
            OK(cliques_graph_set_weights(graphs[form], sample.weights));
            check_best(&sample, graphs[form], true);
            check_best(&sample, graphs[form], false);
            check_cliques(&sample, graphs[form], NULL, true, 0, 0);
            check_cliques(&sample, graphs[form], options, form % 2, 2, 3 + form);

            for (int v = 0; v < N; v++) sample.weights[v] = 1;
            OK(cliques_graph_set_weights(graphs[form], NULL));
            check_best(&sample, graphs[form], form % 2);
            cliques_graph_free(graphs[form]);
        }
    }
    cliques_options_free(options);
}

static CliquesGraph *random_graph(size_t order, int percent) {
    CliquesGraph *graph;
    uint8_t *cells = calloc(order, order);
    for (size_t u = 0; u < order; u++)
        for (size_t v = 0; v < u; v++) cells[u * order + v] = rand() % 100 < percent;
    OK(cliques_graph_from_matrix(order, cells, &graph));
    free(cells);
    return graph;
}

static void counts_are_exact_past_64_bits(void) {
    CliquesGraph *complete = random_graph(70, 100);
    CliquesCounts *counts;
    OK(cliques_count(complete, NULL, false, 0, 0, NULL, &counts));
    assert(strcmp(cliques_counts_digits(counts), "1180591620717411303423") == 0); // 2^70 - 1
    assert(cliques_counts_total(counts) == UINT64_MAX);
    assert(cliques_counts_of_size(counts, 35) == UINT64_MAX);
    assert(cliques_counts_of_size(counts, 2) == 70 * 69 / 2);
    cliques_counts_free(counts);
    cliques_graph_free(complete);
}

static bool cancel(const uint32_t *vertices, size_t size, size_t thread, void *options) {
    (void)vertices, (void)size, (void)thread;
    cliques_options_cancel(options);
    return true;
}

// Searches the graph that is being listed, then frees it.
static bool search_and_stop(const uint32_t *vertices, size_t size, size_t thread, void *graph) {
    CliquesCounts *counts;
    (void)vertices, (void)size, (void)thread;
    OK(cliques_count(graph, NULL, false, 1, 1, NULL, &counts));
    assert(cliques_counts_total(counts) == 500);
    cliques_counts_free(counts);
    cliques_graph_free(graph);
    return false;
}

// No search of this graph would ever finish.
static void searches_can_be_cut_short(void) {
    CliquesGraph *graph = random_graph(500, 90);
    CliquesOptions *options;
    CliquesBest *best;
    CliquesCounts *counts;
    CliquesStatus status;
    OK(cliques_options_new(&options));
    OK(cliques_options_set_threads(options, 0));
    OK(cliques_options_set_time_limit(options, 0.05));
    OK(cliques_maximum_clique(graph, options, &status, &best));
    assert(status == CLIQUES_STATUS_TIMED_OUT);
    assert(0 < cliques_best_weight(best) && cliques_best_weight(best) < cliques_best_upper_bound(best));
    cliques_best_free(best);

    OK(cliques_options_set_time_limit(options, 1e300));
    OK(cliques_list(graph, options, true, 0, 0, cancel, options, &status));
    assert(status == CLIQUES_STATUS_CANCELLED);
    OK(cliques_count(graph, options, true, 0, 0, &status, &counts));
    assert(status == CLIQUES_STATUS_CANCELLED);
    cliques_counts_free(counts);
    cliques_options_free(options);

    OK(cliques_list(graph, NULL, true, 0, 0, search_and_stop, graph, &status));
    assert(status == CLIQUES_STATUS_STOPPED);
}

static void a_graph_may_be_empty(void) {
    const size_t start = 0;
    CliquesGraph *graphs[3];
    OK(cliques_graph_from_edges(0, NULL, 0, &graphs[0]));
    OK(cliques_graph_from_csr(0, &start, NULL, &graphs[1]));
    OK(cliques_graph_from_matrix(0, NULL, &graphs[2]));
    for (int form = 0; form < 3; form++) {
        CliquesBest *best;
        OK(cliques_maximum_clique(graphs[form], NULL, NULL, &best));
        assert(cliques_best_size(best) == 0);
        cliques_best_free(best);
        cliques_graph_free(graphs[form]);
    }
}

static void bad_arguments_are_refused(void) {
    const uint32_t ends[] = {0, 7};
    const size_t falling[] = {0, 2, 1}, rising[] = {0, 1, 2};
    const uint64_t heavy[] = {UINT64_MAX, 1};
    CliquesGraph *good, *graph;
    CliquesOptions *options;
    CliquesBest *best;
    CliquesCounts *counts;
    OK(cliques_graph_from_edges(2, NULL, 0, &good));
    OK(cliques_options_new(&options));

    REFUSED(cliques_graph_from_edges(2, ends, 1, &graph), "vertex 7");
    assert(graph == NULL);
    REFUSED(cliques_graph_from_edges(2, NULL, 1, &graph), "`ends` is NULL");
    REFUSED(cliques_graph_from_edges(2, ends, SIZE_MAX, &graph), "`ends` is longer");
    REFUSED(cliques_graph_from_edges(8, ends, 1, NULL), "`graph` is NULL");
    REFUSED(cliques_graph_from_csr(SIZE_MAX, rising, ends, &graph), "limit");
    REFUSED(cliques_graph_from_csr(2, falling, ends, &graph), "after vertex 1");
    REFUSED(cliques_graph_from_csr(2, rising, ends, &graph), "vertex 7");
    REFUSED(cliques_graph_from_matrix(2, NULL, &graph), "`cells` is NULL");
    REFUSED(cliques_graph_set_weights(good, heavy), "total weight");
    REFUSED(cliques_graph_set_weights(NULL, heavy), "`graph` is NULL");
    REFUSED(cliques_options_set_threads(NULL, 1), "`options` is NULL");
    REFUSED(cliques_options_set_time_limit(options, -1), "found -1");
    REFUSED(cliques_options_set_time_limit(options, NAN), "found NaN");
    REFUSED(cliques_maximum_clique(good, NULL, NULL, NULL), "`best` is NULL");
    REFUSED(cliques_maximum_clique(NULL, NULL, NULL, &best), "`graph` is NULL");
    REFUSED(cliques_count(NULL, NULL, true, 0, 0, NULL, &counts), "`graph` is NULL");
    REFUSED(cliques_list(good, NULL, true, 0, 0, NULL, NULL, NULL), "`visit` is NULL");
    assert(cliques_best_size(best) == 0 && cliques_counts_total(counts) == 0);

    cliques_best_free(best);
    cliques_counts_free(counts);
    cliques_options_free(options);
    cliques_graph_free(good);
}

int main(void) {
    answers_agree_with_brute_force();
    counts_are_exact_past_64_bits();
    searches_can_be_cut_short();
    a_graph_may_be_empty();
    bad_arguments_are_refused();
}
