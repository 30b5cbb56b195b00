use clique_core::internal::{Flow, Meter};
use clique_core::{Error, Graph, Vertex};
use clique_kernel::{Bits, Unwatched, Watched, dispatch};
use clique_search::maximum::{Bounding, Tree};
use clique_search::{Goal, Instance, Outlook, Resumable, Strategy};

use crate::classic::{Classic, degree_order};

/// BBMC, in one of three forms. None heeds weights, so each refuses a graph that has them.
///
/// ```
/// use bbmc::Bbmc;
/// use clique_core::{FindMaximum, Graph, Options};
///
/// let pentagon = Graph::from_edges(5, (0..5).map(|v| (v, (v + 1) % 5)))?;
/// let best = Bbmc::new().maximum(&pentagon, &Options::new().threads(2))?;
/// assert!(best.is_optimal() && best.weight == 2);
/// # Ok::<(), clique_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Bbmc(Form);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Form {
    #[default]
    Tuned,
    Classic,
    Watched,
}

impl Bbmc {
    /// The most vertices that the classic and watched forms take: their matrix is then 2 GB.
    pub const MAX_MATRIX_VERTICES: usize = 1 << 17;

    /// The tuned form: a degeneracy order, sets that shrink with the candidates, infra-chromatic
    /// bounds, and threads. Its memory is linear in the graph.
    pub const fn new() -> Bbmc {
        Bbmc(Form::Tuned)
    }

    /// BBMC as published: vertices by degree, branches by colour, one thread.
    pub const fn classic() -> Bbmc {
        Bbmc(Form::Classic)
    }

    /// BBMCW: the classic search, node for node, on sets that watch their lowest and highest
    /// non-empty words. That pays on large sparse graphs.
    pub const fn watched() -> Bbmc {
        Bbmc(Form::Watched)
    }
}

clique_search::find_by_strategy!(Bbmc, supports_weights: false);

#[doc(hidden)]
impl Strategy for Bbmc {
    fn name(&self, _: &Graph) -> &'static str {
        self.0.name()
    }

    fn check(&self, graph: &Graph) -> Result<(), Error> {
        let (algorithm, limit) = (self.0.name(), Bbmc::MAX_MATRIX_VERTICES);
        match graph.vertex_count() {
            _ if graph.is_weighted() => Err(Error::QuestionUnsupported {
                algorithm,
                task: "find a clique of maximum weight",
            }),
            vertex_count if vertex_count > limit && self.0 != Form::Tuned => {
                Err(Error::GraphTooLarge { algorithm, vertex_count, limit })
            }
            _ => Ok(()),
        }
    }

    fn cliques(&self, instance: Instance, meter: &mut Meter) -> Flow<Box<dyn Resumable>> {
        let Instance { graph, order, .. } = instance;
        if let Some(bounding) = self.bounding(graph) {
            return Ok(Box::new(Tree::of_graph(bounding, instance, meter)?));
        }
        let order = order.map_or_else(|| degree_order(graph), <[Vertex]>::to_vec);
        Ok(Box::new(AsPublished { form: self.0, graph: graph.clone(), order }))
    }

    fn bounding(&self, _: &Graph) -> Option<Bounding> {
        (self.0 == Form::Tuned).then(crate::bounding)
    }
}

impl Form {
    fn name(self) -> &'static str {
        match self {
            Form::Tuned => "bbmc",
            Form::Classic => "bbmc-classic",
            Form::Watched => "bbmc-watched",
        }
    }
}

/// The published search is a recursion that cannot pause, so its first slice is the whole.
struct AsPublished {
    form: Form,
    graph: Graph,
    order: Vec<Vertex>,
}

impl Resumable for AsPublished {
    fn name(&self) -> &'static str {
        self.form.name()
    }

    fn run(&mut self, goal: &dyn Goal, meter: &mut Meter) -> Flow<Outlook> {
        let (AsPublished { graph, order, .. }, cpu) = (&*self, meter.monitor().cpu_ceiling());
        match self.form {
            // Allocating wide sets would be most of the search of a tiny graph.
            _ if order.len() <= 64 => {
                dispatch(cpu, Classic::<Bits<1>>::new(graph, order, goal, meter)?)?
            }
            Form::Watched => dispatch(cpu, Classic::<Watched>::new(graph, order, goal, meter)?)?,
            _ => dispatch(cpu, Classic::<Unwatched>::new(graph, order, goal, meter)?)?,
        }
        Ok(Outlook::Done)
    }
}
