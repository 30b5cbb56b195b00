//! The exhaustive and the random samples: each a graph with its questions.

use std::time::{Duration, Instant};

use anyhow::Result;
use clique_testing::Random;
use cliques::{Graph, Vertex};

use super::Samples;
use super::ask::{Ask, Topic};
use super::examine::{Posed, Sample};
use super::recipes::{RECIPES, weighted};
use super::solver::Setting;

/// The time for one search of a generated graph that is beyond brute force.
const PATIENCE: Duration = Duration::from_millis(40);

const MOST_LABELLED: Vertex = 6;

impl Sample {
    /// Every topic in every setting: once plain, and once with a twist. The best clique is sought
    /// both ways as an independent set too.
    pub(super) fn thorough(name: String, graph: Graph, random: &mut Random) -> Sample {
        let plain = Topic::ALL.map(Ask::plain);
        let varied = Topic::ALL.map(|topic| Ask::varied(topic, &graph, random));
        let best = [Ask::plain(Topic::Maximum), Ask::varied(Topic::Maximum, &graph, random)];
        let independent = best.map(|ask| ask.complemented(&graph));
        let asks = plain.into_iter().chain(varied).chain(independent).map(Posed::from).collect();
        Sample { name, graph, asks, settings: Setting::all(), patience: PATIENCE }
    }
}

/// Every labelled graph, bare and with weights. Those of the largest order are too many for every
/// setting, so each draws one.
pub(super) fn labelled(seed: u64) -> Samples<'static> {
    let (mut random, settings) = (Random::new(seed), Setting::all());
    let pairs = |order: Vertex| (0..order).flat_map(|u| (0..u).map(move |v| (u, v)));
    let codes = (0..=MOST_LABELLED)
        .flat_map(move |order| (0..1_u32 << pairs(order).count()).map(move |code| (order, code)));
    let mut samples = move |(order, code): (Vertex, u32)| -> Result<[Sample; 2]> {
        let edges = pairs(order).enumerate().filter(|(bit, _)| code >> bit & 1 == 1);
        let bare = Graph::from_edges(order as usize, edges.map(|(_, edge)| edge))?;
        let both = [(weighted(&bare, &mut random)?, &Topic::ALL[..2]), (bare, &Topic::ALL[..])];
        Ok(both.map(|(graph, topics)| Sample {
            name: format!("labelled graph {code} of order {order}"),
            graph,
            asks: topics.iter().map(|&topic| Ask::plain(topic).into()).collect(),
            settings: match order {
                MOST_LABELLED => {
                    let mut setting = settings[random.below(settings.len())];
                    // Starting a thread costs far more than one of these searches.
                    if random.chance(0.9) {
                        setting.threads = 1;
                    }
                    vec![setting]
                }
                _ => settings.clone(),
            },
            patience: PATIENCE,
        }))
    };
    Box::new(codes.flat_map(move |code| super::each(samples(code))))
}

/// Graphs of each recipe in turn, in whole rounds, until `duration` has passed. The seed alone
/// decides the sequence; the machine's speed only decides where it ends.
pub(super) fn random(seed: u64, duration: Duration) -> Samples<'static> {
    let (mut random, mut started) = (Random::new(seed), None);
    let rounds = (0..).take_while(move |&round| {
        started.get_or_insert_with(Instant::now).elapsed() < duration || round == 0
    });
    let turns = || RECIPES.iter().flat_map(|recipe| std::iter::repeat_n(recipe, recipe.share));
    Box::new(rounds.flat_map(move |_| turns()).enumerate().map(move |(index, recipe)| {
        let name = format!("random graph {index} of seed {seed} ({})", recipe.name);
        Ok(Sample::thorough(name, recipe.graph(&mut random)?, &mut random))
    }))
}
