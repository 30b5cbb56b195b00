//! The graphs of table 4 of the paper on watched subgraphs.

use std::path::Path;

use anyhow::Result;

use super::input::Source;
use super::suite::{Case, Suite};
use super::task::Task;
use crate::corpus::Answers;

/// Orders, each with its densities. The paper misprints the last two as 1000 and 1500.
const UNIFORM: [(usize, &[f64]); 7] = [
    (300, &[0.5, 0.6, 0.7]),
    (500, &[0.4, 0.5, 0.6]),
    (1000, &[0.3, 0.4, 0.5]),
    (3000, &[0.1, 0.2]),
    (5000, &[0.1, 0.2]),
    (10_000, &[0.1]),
    (15_000, &[0.1]),
];

const DIMACS: &str = "brock200_1 brock200_2 brock200_3 brock200_4 p_hat700-2 p_hat1000-2 \
    p_hat1500-1 keller4 san200_0.7_2 san200_0.9_1 san200_0.9_2 sanr200_0.7 \
    sanr400_0.5 sanr400_0.7";

/// The graphs that can be generated, and those of the rest that the corpus has.
pub(super) fn suites(corpus: &Path) -> Result<Vec<Suite>> {
    let uniform = UNIFORM.iter().flat_map(|&(vertex_count, densities)| {
        densities.iter().map(move |&density| {
            let name = format!("uniform-{vertex_count}-{density}");
            Case::new(name, Source::Uniform { vertex_count, density }, Task::Max)
        })
    });
    let answers = Answers::of_corpus(corpus)?;
    let hamming = Source::Hamming { bits: 10, distance: 2 };
    let mut dimacs = vec![Case::new("hamming10-2".into(), hamming, Task::Max)];
    for name in DIMACS.split(' ') {
        match answers.iter().find(|row| row.file.starts_with(&format!("dimacs/{name}.clq"))) {
            Some(row) => dimacs.push(Case::of_corpus(corpus, row, Task::Max)?),
            None => eprintln!("{name} is not in the corpus"),
        }
    }
    Ok(vec![
        Suite { name: "uniform, search alone".into(), cases: uniform.collect() },
        Suite { name: "dimacs, search alone".into(), cases: dimacs },
    ])
}
