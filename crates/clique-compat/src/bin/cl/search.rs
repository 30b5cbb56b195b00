//! Which algorithm answers a request.

use anyhow::Result;
use cliques::{Algorithm, Graph, Search};
use ostergard::Ostergard;

use crate::CL;
use crate::arguments::{Arguments, Request};

pub(crate) fn configure<'g>(
    arguments: &Arguments,
    request: Request,
    graph: &'g Graph,
) -> Result<Search<'g>> {
    let options = CL.options()?;
    let options = if arguments.quiet == 0 { CL.with_progress(options) } else { options };
    let (algorithm, options) = match arguments.ordering() {
        Some(ordering) => (Algorithm::Ostergard, options.ordering(ordering.of(graph))),
        None if suits_ostergard(request, graph) => (Algorithm::Ostergard, options),
        None => (Algorithm::Auto, options),
    };
    Ok(Search::new(graph).algorithm(algorithm).options(options))
}

fn suits_ostergard(request: Request, graph: &Graph) -> bool {
    match request {
        Request::Every(query) => Ostergard::suits_listing(graph, &query),
        Request::One(query) => Ostergard::suits_finding_one(graph, &query),
        Request::BestWeight | Request::OneBest | Request::EveryBest => false,
    }
}
