//! Which algorithm answers a request.

use anyhow::Result;
use cliques::{Algorithm, Graph, Search};

use crate::CL;
use crate::arguments::Arguments;

pub(crate) fn configure<'g>(arguments: &Arguments, graph: &'g Graph) -> Result<Search<'g>> {
    let options = CL.options()?;
    let options = if arguments.quiet == 0 { CL.with_progress(options) } else { options };
    let (algorithm, options) = match arguments.ordering() {
        Some(ordering) => (Algorithm::Ostergard, options.ordering(ordering.of(graph))),
        None => (Algorithm::Auto, options),
    };
    Ok(Search::new(graph).algorithm(algorithm).options(options))
}
