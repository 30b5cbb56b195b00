//! The jobs that the example `store_jobs` saved still run on to the right answer.

use std::path::Path;

use cliques::{Aim, Count, Options};

use crate::paused::Paused;
use crate::values::read_both;
use crate::{entries, releases};

#[test]
fn stored_jobs_run_on_to_the_answer() {
    let mut finished = 0;
    // The first release had no jobs.
    for release in releases().iter().filter(|release| !release.ends_with("0.1.0")) {
        let files = entries(&release.join("jobs"));
        for path in files.iter().filter(|path| path.extension().unwrap() == "json") {
            finish(release, path);
            finished += 1;
        }
    }
    assert!(finished > 0);
}

fn finish(release: &Path, path: &Path) {
    let Paused { question, mut whole, shares, mut visits } = read_both(path);
    let (name, graph) = (path.display(), question.graph(release));
    let search = question.search(&graph, Options::new());
    assert!(!whole.is_finished(), "{name}");
    for mut share in shares {
        question.run(&search, &mut share, &mut visits);
        whole.merge(share).unwrap();
    }
    question.run(&search, &mut whole, &mut visits);
    assert!(whole.is_finished(), "{name}");

    let counts = whole.counts();
    match question.aim {
        Aim::Maximum => {
            let (best, weight) = (whole.best(), search.maximum().unwrap().weight);
            assert_eq!((best.weight, graph.weight_of(&best.clique)), (weight, weight), "{name}");
        }
        Aim::Count(query) => {
            assert_eq!(counts.by_size, search.count(&query).unwrap().by_size, "{name}");
        }
        Aim::CountPerVertex(query) => {
            let right = search.count_per_vertex(&query).unwrap();
            assert_eq!(counts.by_size, right.by_size, "{name}");
            assert_eq!(counts.per_vertex, right.per_vertex, "{name}");
        }
        Aim::List(query) => {
            let right = search.count_per_vertex(&query).unwrap();
            assert_eq!(right.total(), whole.listed(), "{name}");
            assert_eq!(right.per_vertex, Some(visits.into_iter().map(Count::from).collect()));
        }
        aim => panic!("{name}: no check for {aim:?}"),
    }
}
