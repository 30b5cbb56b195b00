use clique_core::internal::Monitor;
use clique_core::{Graph, Options, Vertex};
use clique_kernel::{Set, Unwatched};
use clique_testing::Random;

fn orbits_of(graph: &Graph, budget: u64) -> Vec<Vec<usize>> {
    let row = |vertex| {
        let mut row = Unwatched::empty(graph.vertex_count());
        graph.neighbours(vertex).iter().for_each(|&other| row.insert(other as usize));
        row
    };
    let rows: Vec<_> = graph.vertices().map(row).collect();
    let weights: Vec<_> = graph.vertices().map(|vertex| graph.weight(vertex)).collect();
    let options = Options::new();
    let mut orbits =
        crate::orbits(&rows, &weights, budget, &mut Monitor::new(&options).meter()).unwrap();
    orbits.iter_mut().for_each(|orbit| orbit.sort_unstable());
    orbits
}

fn sizes(graph: &Graph) -> Vec<usize> {
    orbits_of(graph, u64::MAX).iter().map(Vec::len).collect()
}

fn rings(lengths: &[Vertex]) -> Graph {
    let (mut edges, mut start) = (Vec::new(), 0);
    for length in lengths {
        edges.extend((0..*length).map(|at| (start + at, start + (at + 1) % length)));
        start += length;
    }
    Graph::from_edges(start as usize, edges).unwrap()
}

/// Whether some automorphism begins as `map` does, and takes `source` to `target`.
fn extends(graph: &Graph, map: &mut Vec<Vertex>, source: Vertex, target: Vertex) -> bool {
    let next = map.len() as Vertex;
    map.len() == graph.vertex_count()
        || graph.vertices().filter(|&image| next != source || image == target).any(|image| {
            let agrees = |(v, &w): (Vertex, &Vertex)| {
                w != image && graph.has_edge(v, next) == graph.has_edge(w, image)
            };
            let fits = graph.weight(next) == graph.weight(image) && (0..).zip(&*map).all(agrees);
            map.push(image);
            let is_found = fits && extends(graph, map, source, target);
            map.pop();
            is_found
        })
}

#[test]
fn the_orbits_of_small_graphs_are_those_of_brute_force() {
    let mut random = Random::new(1);
    for round in 0..300 {
        let (rings, length) = (1 + random.below(3), 1 + random.below(3));
        let graph = random.symmetric(rings, length, 0.4, (round % 2 == 0).then_some(1));
        let graph = random.shuffled(&graph);
        for orbit in orbits_of(&graph, u64::MAX) {
            let is_image = |&target: &usize| {
                extends(&graph, &mut Vec::new(), orbit[0] as Vertex, target as Vertex)
            };
            assert_eq!(
                (0..graph.vertex_count()).filter(is_image).collect::<Vec<_>>(),
                orbit,
                "{graph:?}"
            );
        }
    }
}

#[test]
fn vertices_that_only_look_alike_stay_apart() {
    assert_eq!(sizes(&rings(&[7, 3, 3])), [7, 6]);
}

#[test]
fn weights_break_symmetry() {
    assert_eq!(sizes(&rings(&[6]).with_weights([1, 1, 2, 1, 1, 2]).unwrap()), [4, 2]);
}

#[test]
fn large_orbits_are_found_in_any_numbering() {
    let mut random = Random::new(2);
    let graph = random.symmetric(3, 70, 0.5, None);
    assert_eq!(sizes(&random.shuffled(&graph)), [70; 3]);
}

#[test]
fn without_a_budget_no_symmetry_is_claimed() {
    assert_eq!(orbits_of(&rings(&[9]), 0).len(), 9);
}
