//! A search that was put down, as the example `store_jobs` saves it.

use std::path::Path;

use cliques::{Aim, Graph, Job, Options, Search, Vertex, Weight};
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Paused {
    pub(crate) question: Question,
    pub(crate) whole: Job,
    /// Those that `whole` still waits for.
    pub(crate) shares: Vec<Job>,
    /// For each vertex, how many of the cliques listed so far have it.
    pub(crate) visits: Vec<u64>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Question {
    /// A file of the release's `stored/`.
    pub(crate) file: String,
    pub(crate) aim: Aim,
    pub(crate) is_complement: bool,
    pub(crate) containing: Vec<Vertex>,
    pub(crate) at_least: Weight,
}

impl Question {
    pub(crate) fn graph(&self, release: &Path) -> Graph {
        let path = release.join("stored").join(&self.file);
        clique_formats::read_path(path, &Default::default()).unwrap().graph().clone()
    }

    pub(crate) fn search<'g>(&self, graph: &'g Graph, options: Options) -> Search<'g> {
        let search = Search::new(graph).containing(self.containing.clone());
        let search = search.options(options.at_least(self.at_least));
        if self.is_complement { search.complement() } else { search }
    }

    /// Runs `job` as far as `search` allows, and adds what it lists to `visits`.
    pub(crate) fn run(&self, search: &Search, job: &mut Job, visits: &mut [u64]) {
        if let Aim::List(_) = self.aim {
            let listed = search.run_listing(job, Vec::new, Vec::extend_from_slice).unwrap();
            listed.states.concat().into_iter().for_each(|vertex| visits[vertex as usize] += 1);
        } else {
            search.run(job).unwrap();
        }
    }
}
