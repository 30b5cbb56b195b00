//! Proofs of optimality, before the outside checker.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clique_testing::Random;
use cliques::{Best, Graph, Options, Proof, Search, Vertex, Weight};
use regex_lite::Regex;

use super::recipes::{RECIPES, weighted};

const GRAPHS: usize = 400;

/// Most proofs end within this much work. The others conclude with their bounds.
const BUDGET: u64 = 10_000_000;

/// The checker's time follows the rows of the model.
const MOST_VERTICES: usize = 300;

pub(super) fn has_checker() -> bool {
    Command::new("veripb").arg("--version").output().is_ok()
}

/// Says what was checked. A proof that fails is left in `folder`.
pub(super) fn check(seed: u64, folder: &Path) -> Result<String> {
    fs::create_dir_all(folder)?;
    let (mut random, proof) = (Random::new(seed), Proof::new(folder.join("proof")));
    let (mut cut_short, mut forgeries) = (0, 0);
    for index in 0..GRAPHS {
        let graph = sample(index, &mut random)?;
        let best = check_one(&graph, &proof, &mut random)
            .with_context(|| format!("graph {index} of seed {seed}, in {}", folder.display()))?;
        let Some(best) = best else { continue };
        cut_short += usize::from(!best.is_optimal());
        if best.is_optimal() && index % 4 == 0 {
            forgeries += forge(&graph, &best, &proof)
                .with_context(|| format!("a forgery of graph {index} of seed {seed}"))?;
        }
    }
    ensure!(cut_short > 0 && forgeries > 0, "no proof was cut short, or none was forged");
    Ok(format!("{GRAPHS} accepted ({cut_short} cut short), {forgeries} forgeries rejected"))
}

/// Every other graph is dense enough to need conflicts and branches, and small enough to finish.
fn sample(index: usize, random: &mut Random) -> Result<Graph> {
    if index.is_multiple_of(2) {
        let (count, density) = (random.below(70), 0.4 + random.below(56) as f64 / 100.0);
        let graph = random.graph(count, density);
        return if random.chance(0.5) { weighted(&graph, random) } else { Ok(graph) };
    }
    loop {
        let graph = RECIPES[random.below(RECIPES.len())].graph(random)?;
        if graph.vertex_count() <= MOST_VERTICES {
            return Ok(graph);
        }
    }
}

/// Proves the best clique, as such or as an independent set, now and then with a twist. The
/// answer is returned unless vertices were held.
fn check_one(graph: &Graph, proof: &Proof, random: &mut Random) -> Result<Option<Best>> {
    // Two vertices to hold may clash, and then the model has no solution.
    let count =
        if random.chance(0.25) { (1 + random.below(2)).min(graph.vertex_count()) } else { 0 };
    let mut held = random.permutation(graph.vertex_count())[..count].to_vec();
    held.sort_unstable();
    let truth = Search::new(graph).containing(held.clone());
    let truth = truth.options(Options::new().budget(10 * BUDGET)).maximum()?;
    let least = match random.chance(0.1) {
        true => truth.weight.saturating_add(random.below(3) as Weight),
        false => 0,
    };
    let budget = if random.chance(0.15) { random.below(300_000) as u64 } else { BUDGET };
    let complement = graph.complement()?;
    let search =
        if random.chance(0.5) { Search::new(graph) } else { Search::new(&complement).complement() };
    let options = Options::new().budget(budget).at_least(least);
    let best = search.containing(held.clone()).options(options).prove(proof)?;

    ensure!(fs::read_to_string(proof.model_path())? == model(graph, &held), "the model is another");
    if !graph.is_clique(&held) {
        let is_refuted = check_files(proof)?.is_some_and(|text| text.contains("INF <= obj"));
        ensure!(is_refuted && best.clique.is_empty(), "the model is not refuted");
        return Ok(None);
    }
    let (weight, bound) = verdict(proof)?.context("VeriPB rejects the proof")?;
    ensure!(graph.is_clique(&best.clique) && graph.weight_of(&best.clique) == best.weight);
    let is_none = best.is_optimal() && best.weight < least;
    ensure!(
        weight == best.weight.max(graph.weight_of(&held))
            && if is_none { bound < least } else { bound == best.upper_bound },
        "VeriPB concludes {weight} to {bound}, and the answer is {best:?}"
    );
    ensure!(bound >= truth.weight && weight <= truth.upper_bound, "a plain search has {truth:?}");
    Ok(held.is_empty().then_some(best))
}

/// The model, straight from its description.
fn model(graph: &Graph, held: &[Vertex]) -> String {
    let count = graph.vertex_count() as u32;
    let pairs = (0..count).flat_map(|u| (u + 1..count).map(move |v| (u, v)));
    let row = |(u, v)| format!("-1 x{} -1 x{} >= -1 ;\n", u + 1, v + 1);
    let mut rows: Vec<String> = pairs.filter(|&(u, v)| !graph.has_edge(u, v)).map(row).collect();
    rows.extend(held.iter().map(|vertex| format!("1 x{} >= 1 ;\n", vertex + 1)));
    let term = |v| format!(" {} x{}", -i128::from(graph.weight(v)), v + 1);
    let objective: String = graph.vertices().map(term).collect();
    format!(
        "* #variable= {count} #constraint= {}\nmin:{objective} ;\n{}",
        rows.len(),
        rows.concat()
    )
}

/// Spoils the files in each way that applies, and returns how many the checker has rejected.
fn forge(graph: &Graph, best: &Best, proof: &Proof) -> Result<usize> {
    let steps = fs::read_to_string(proof.proof_path())?;
    let mut forged = Vec::new();
    // The model of a graph in which the clique can grow. It keeps its number of rows.
    let mut outside = graph.vertices_outside(&best.clique).into_iter();
    if let Some(vertex) = outside.find(|&v| graph.weight(v) > 0 && best.weight > 0) {
        let mut wrong = model(graph, &[]);
        for &member in &best.clique {
            let row = format!("-1 x{} -1 x{} >= -", vertex.min(member) + 1, vertex.max(member) + 1);
            wrong = wrong.replace(&format!("{row}1"), &format!("{row}2"));
        }
        forged.push(("a wrong graph", wrong, steps.clone()));
    }
    if let Some(start) = steps.find("\npol ") {
        let step = steps[start + 1..].lines().next().unwrap_or_default();
        forged.push((
            "a step removed",
            model(graph, &[]),
            steps.replacen(&format!("{step}\n"), "", 1),
        ));
    }
    if let Some(claim) = Some(format!("BOUNDS -{} ", best.weight)).filter(|it| steps.contains(it)) {
        let lower = steps.replace(&claim, &format!("BOUNDS {} ", 1 - i128::from(best.weight)));
        forged.push(("a bound too low", model(graph, &[]), lower));
    }
    for (fault, model, steps) in &forged {
        fs::write(proof.model_path(), model)?;
        fs::write(proof.proof_path(), steps)?;
        ensure!(verdict(proof)?.is_none(), "VeriPB accepts {fault}");
    }
    Ok(forged.len())
}

/// What the checker says, unless it rejects the proof.
fn check_files(proof: &Proof) -> Result<Option<String>> {
    let output = Command::new("veripb").arg(proof.model_path()).arg(proof.proof_path()).output();
    let output = output.context("cannot run veripb; `cargo install --locked veripb` gives it")?;
    Ok(output.status.success().then(|| String::from_utf8_lossy(&output.stdout).into_owned()))
}

/// The weight that is reached and the weight that is not passed, unless the proof is rejected.
fn verdict(proof: &Proof) -> Result<Option<(Weight, Weight)>> {
    let Some(text) = check_files(proof)? else { return Ok(None) };
    let pattern = Regex::new(r"(?m)^s VERIFIED BOUNDS -?(\d+) <= obj <= -?(\d+)")?;
    let bounds = pattern.captures(&text).with_context(|| format!("VeriPB says {text}"))?;
    Ok(Some((bounds[2].parse()?, bounds[1].parse()?)))
}
