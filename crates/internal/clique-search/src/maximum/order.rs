//! The usual order of a search, and the first clique that comes with it.

use clique_core::internal::{Flow, Meter};
use clique_core::{Graph, Vertex, Weight};

use crate::cores::Cores;
use crate::goal::Goal;

const MAX_NETWORK_DENSITY: f64 = 0.05;

/// The vertices that could be in a clique that `goal` wants, the densest core first.
pub fn core_order(graph: &Graph, goal: &dyn Goal, meter: &mut Meter) -> Flow<Vec<Vertex>> {
    let heaviest = graph.weights().and_then(|all| all.iter().copied().max()).unwrap_or(1);
    let is_enough = |degree: usize| (degree as Weight + 1).saturating_mul(heaviest) > goal.floor();

    // Most vertices of a network have too few neighbours to beat a clique among its hubs, and
    // leaving them out is much cheaper than peeling them.
    meter.spend(graph.vertex_count())?;
    if !goal.is_exhaustive() && graph.density() < MAX_NETWORK_DENSITY {
        let mut clique = Vec::new();
        graph.make_maximal(&mut clique);
        goal.offer(&clique, graph.weight_of(&clique), meter);
    }
    let kept: Vec<Vertex> = graph.vertices().filter(|&v| is_enough(graph.degree(v))).collect();
    let is_worth_copying = kept.len() < graph.vertex_count() / 2;
    let cores = match is_worth_copying {
        true => Cores::among(graph, &kept, meter)?,
        false => Cores::new(graph, meter)?,
    };
    offer_first_fit(graph, &cores.order, goal, meter)?;
    Ok(cores.cut(is_enough))
}

/// Offers `goal` the clique that takes each vertex of `order` adjacent to all those taken before.
pub(super) fn offer_first_fit(
    graph: &Graph,
    order: &[Vertex],
    goal: &dyn Goal,
    meter: &mut Meter,
) -> Flow {
    let mut clique = Vec::new();
    let mut adjacent = vec![0; graph.vertex_count()];
    for &vertex in order {
        if adjacent[vertex as usize] == clique.len() as u32 {
            meter.spend(graph.degree(vertex))?;
            clique.push(vertex);
            graph.neighbours(vertex).iter().for_each(|&other| adjacent[other as usize] += 1);
        }
    }
    goal.offer(&clique, graph.weight_of(&clique), meter);
    Ok(())
}
