//! `store_values FOLDER` saves a value of each type that `serde` can store, in two formats: JSON
//! has the names of fields and variants, and postcard their order.

use std::ops::ControlFlow;
use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result};
use cliques::{Graph, Query, Search, Status};
use serde::Serialize;

fn main() -> Result<()> {
    let folder = env::args_os().nth(1).context("usage: store_values FOLDER")?;
    let folder = Path::new(&folder);
    fs::create_dir_all(folder)?;

    let plain = Graph::from_edges(5, [(0, 1), (0, 2), (1, 2), (2, 3)])?;
    let weighted = plain.with_weights([1, 2, 3, 4, 0])?;
    let (search, go_on) = (Search::new(&weighted), |_: &[_]| ControlFlow::Continue(()));
    let complete = Graph::from_edges(100, [])?.complement()?;
    store(folder, "graph", &plain)?;
    store(folder, "weighted-graph", &weighted)?;
    store(folder, "best", &search.maximum()?)?;
    store(folder, "optima", &search.optima(go_on)?)?;
    store(folder, "listed", &search.list(&Query::maximal(), go_on)?)?;
    store(folder, "counts", &search.count(&Query::maximal())?)?;
    store(folder, "counts-per-vertex", &search.count_per_vertex(&Query::all())?)?;
    store(folder, "count", &cliques::count_cliques(&complete)?)?;
    use Status::{Cancelled, Finished, OutOfBudget, Stopped, TimedOut};
    store(folder, "statuses", &[Finished, Stopped, TimedOut, Cancelled, OutOfBudget])
}

fn store(folder: &Path, name: &str, value: &impl Serialize) -> Result<()> {
    let path = folder.join(name);
    fs::write(path.with_extension("json"), serde_json::to_string(value)? + "\n")?;
    Ok(fs::write(path.with_extension("postcard"), postcard::to_allocvec(value)?)?)
}
