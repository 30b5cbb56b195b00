//! Graphs whose answers come from a formula or from the tables of coding theory.

use std::time::Duration;

use anyhow::Result;
use clique_generate::{hamming, johnson, moon_moser, plant, turan, uniform};
use clique_testing::Random;
use cliques::{Graph, Kind};

use super::Samples;
use super::ask::{Ask, Topic};
use super::examine::{Posed, Sample};

/// A known answer is worth a longer wait than a random graph.
const PATIENCE: Duration = Duration::from_millis(100);

/// The largest binary codes of a length and a distance.
const HAMMING: [(u32, u32, u128); 5] = [(4, 2, 8), (6, 2, 32), (6, 4, 4), (7, 3, 16), (8, 5, 4)];

/// The same, where each word has a given number of ones: length, ones, distance, size.
const JOHNSON: [(u32, u32, u32, u128); 4] =
    [(7, 3, 4, 7), (8, 2, 4, 4), (8, 4, 4, 14), (9, 3, 4, 12)];

/// Orders and numbers of parts.
const TURAN: [(usize, usize); 5] = [(13, 4), (65, 2), (66, 3), (70, 65), (127, 127)];

/// Orders, densities, and sizes far above any that chance gives.
const PLANTED: [(usize, f64, usize); 3] = [(100, 0.3, 14), (300, 0.1, 12), (150, 0.5, 70)];

pub(super) fn samples(seed: u64) -> Result<Samples<'static>> {
    let (mut random, mut samples) = (Random::new(seed), Vec::new());
    let mut add = |name, graph: Graph, known: Vec<(Topic, u128)>| {
        let mut sample = Sample::thorough(name, random.shuffled(&graph), &mut random);
        for (topic, figure) in known {
            let ask = Ask::plain(topic);
            sample.asks.retain(|posed| posed.ask != ask);
            sample.asks.push(Posed { ask, known: Some(figure.to_string()) });
        }
        samples.push(Sample { patience: PATIENCE, ..sample });
    };
    for triples in [1, 4, 7, 9] {
        let order = 3 * triples;
        add(format!("Moon-Moser({order})"), moon_moser(order)?, multipartite(&vec![3; triples]));
    }
    for (order, parts) in TURAN {
        let sizes: Vec<_> = (0..parts).map(|part| ((order + part) / parts) as u128).collect();
        add(format!("Turan({order}, {parts})"), turan(order, parts)?, multipartite(&sizes));
    }
    for (bits, distance, size) in HAMMING {
        let name = format!("Hamming({bits}, {distance})");
        add(name, hamming(bits, distance)?, vec![(Topic::Maximum, size)]);
    }
    for (bits, ones, distance, size) in JOHNSON {
        let name = format!("Johnson({bits}, {ones}, {distance})");
        add(name, johnson(bits, ones, distance)?, vec![(Topic::Maximum, size)]);
    }
    for (order, density, size) in PLANTED {
        let graph = plant(&uniform(order, density, 1)?, size, 1)?.graph;
        let name = format!("G({order}, {density}) with {size} planted");
        add(name, graph, vec![(Topic::Maximum, size as u128)]);
    }
    Ok(Box::new(samples.into_iter().map(Ok)))
}

/// A clique of a complete multipartite graph takes at most one vertex of each part.
fn multipartite(sizes: &[u128]) -> Vec<(Topic, u128)> {
    vec![
        (Topic::Maximum, sizes.len() as u128),
        (Topic::Count(Kind::Maximal), sizes.iter().product()),
        (Topic::Count(Kind::All), sizes.iter().map(|size| size + 1).product::<u128>() - 1),
    ]
}
