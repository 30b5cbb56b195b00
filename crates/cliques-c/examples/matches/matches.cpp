// Keeps the consistent matches between two point clouds.
//
// A rigid motion keeps distances. So two matches can both be right only if their points are as far
// apart in one cloud as in the other, and the right matches are a clique of that relation.
#include <cliques.h>

#include <algorithm>
#include <cmath>
#include <iostream>
#include <memory>
#include <random>
#include <stdexcept>
#include <vector>

struct Point {
    double x, y, z;
};

struct Match {
    Point from, to;
};

// No point is measured further than this from its place.
constexpr double noise = 0.01;

static double distance(Point a, Point b) {
    return std::hypot(std::hypot(a.x - b.x, a.y - b.y), a.z - b.z);
}

static void check(CliquesCode code) {
    if (code != CLIQUES_CODE_OK) throw std::runtime_error(cliques_error_message());
}

// The positions of the most matches that all agree.
static std::vector<uint32_t> consistent(const std::vector<Match> &matches) {
    std::vector<uint32_t> ends;
    for (uint32_t i = 0; i < matches.size(); i++) {
        for (uint32_t j = 0; j < i; j++) {
            const Match &a = matches[i], &b = matches[j];
            double stretch = distance(a.from, b.from) - distance(a.to, b.to);
            if (std::abs(stretch) <= 2 * noise) ends.insert(ends.end(), {i, j});
        }
    }
    CliquesGraph *graph;
    check(cliques_graph_from_edges(matches.size(), ends.data(), ends.size() / 2, &graph));
    std::shared_ptr<CliquesGraph> graph_owner(graph, cliques_graph_free);

    // A robot cannot wait: after a second it takes the best so far.
    CliquesOptions *options;
    check(cliques_options_new(&options));
    std::shared_ptr<CliquesOptions> options_owner(options, cliques_options_free);
    check(cliques_options_set_time_limit(options, 1.0));

    CliquesBest *best;
    check(cliques_maximum_clique(graph, options, nullptr, &best));
    std::shared_ptr<CliquesBest> best_owner(best, cliques_best_free);
    const uint32_t *kept = cliques_best_vertices(best);
    return std::vector<uint32_t>(kept, kept + cliques_best_size(best));
}

static bool is_right(uint32_t position) {
    return position % 20 == 0;
}

// The second cloud is the first, turned and moved. A wrong match leads to some other point.
static std::vector<Match> sample(uint32_t count) {
    std::mt19937 random(1);
    auto between = [&](double limit) { return limit * (2.0 * random() / random.max() - 1); };
    auto somewhere = [&] { return Point{between(1), between(1), between(1)}; };
    auto moved = [&](Point p) {
        return Point{0.6 * p.x - 0.8 * p.y + 3 + between(noise / 2),
                     0.8 * p.x + 0.6 * p.y - 1 + between(noise / 2), p.z + between(noise / 2)};
    };
    std::vector<Match> matches;
    for (uint32_t i = 0; i < count; i++) {
        Point from = somewhere();
        matches.push_back({from, moved(is_right(i) ? from : somewhere())});
    }
    return matches;
}

int main() {
    std::vector<Match> matches = sample(2000);
    std::vector<uint32_t> kept = consistent(matches);
    std::cout << "kept " << kept.size() << " of " << matches.size() << " matches, of which "
              << std::count_if(kept.begin(), kept.end(), is_right) << " are right\n";
}
