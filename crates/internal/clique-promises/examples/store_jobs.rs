//! `store_jobs RELEASE` saves unfinished jobs on the graphs of `RELEASE/stored`, in `RELEASE/jobs`.

#[path = "../tests/promises/paused.rs"]
mod paused;

use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use cliques::{Aim, Options, Query};

use crate::paused::{Paused, Question};

/// How far a job gets before it is stored.
enum Stage {
    Fresh,
    /// It has run for this much work.
    Begun(u64),
    /// In three shares, of which one has been finished and merged.
    Shared,
}

fn main() -> Result<()> {
    use Aim::{Count, CountPerVertex, List, Maximum};
    use Stage::{Begun, Fresh, Shared};

    let release = env::args_os().nth(1).context("usage: store_jobs RELEASE")?;
    let release = Path::new(&release);
    fs::create_dir_all(release.join("jobs"))?;

    let ask = |file: &str, aim| {
        let (file, containing) = (file.into(), Vec::new());
        Question { file, aim, is_complement: false, containing, at_least: 0 }
    };
    let independent = |file| Question { is_complement: true, ..ask(file, Maximum) };
    let narrowed = Question { containing: vec![3], at_least: 5, ..ask("small.g6", Maximum) };
    let (maximal, all) = (Query::maximal(), Query::all());
    let bounded = all.min_size(2).max_size(3).min_weight(500).max_weight(2000);
    let jobs = [
        ("maximum-fresh", narrowed, Fresh),
        ("maximum-begun", ask("dense-weighted.b", Maximum), Begun(1)),
        ("maximum-shared", ask("dense-weighted.b", Maximum), Shared),
        ("independent-begun", independent("sparse-weighted.b"), Begun(1)),
        ("independent-shared", independent("reducible.g6"), Shared),
        ("count-begun", ask("medium.g6", Count(all)), Begun(500_000)),
        ("count-shared", ask("small.g6", Count(maximal)), Shared),
        ("count-bounded", ask("sparse-weighted.b", Count(bounded)), Fresh),
        ("per-vertex-begun", ask("medium.g6", CountPerVertex(all)), Begun(500_000)),
        ("per-vertex-shared", ask("small.g6", CountPerVertex(maximal)), Shared),
        ("list-begun", ask("medium.g6", List(maximal)), Begun(500_000)),
        ("list-shared", ask("small.g6", List(all.min_size(3))), Shared),
    ];
    for (name, question, stage) in jobs {
        let paused = pause(release, question, stage)?;
        ensure!(!paused.whole.is_finished(), "{name} is finished");
        let path = release.join("jobs").join(name);
        fs::write(path.with_extension("json"), serde_json::to_string(&paused)? + "\n")?;
        fs::write(path.with_extension("postcard"), postcard::to_allocvec(&paused)?)?;
    }
    Ok(())
}

fn pause(release: &Path, question: Question, stage: Stage) -> Result<Paused> {
    let graph = question.graph(release);
    let search = question.search(&graph, Options::new());
    let (mut whole, mut shares) = (search.job(question.aim)?, Vec::new());
    let is_listing = matches!(question.aim, Aim::List(_));
    let mut visits = vec![0; if is_listing { graph.vertex_count() } else { 0 }];
    match stage {
        Stage::Fresh => {}
        Stage::Begun(work) => {
            let brief = question.search(&graph, Options::new().budget(work));
            question.run(&brief, &mut whole, &mut visits);
        }
        Stage::Shared => {
            shares = search.split(&mut whole, 3)?;
            let mut first = shares.remove(0);
            question.run(&search, &mut first, &mut visits);
            whole.merge(first)?;
        }
    }
    Ok(Paused { question, whole, shares, visits })
}
