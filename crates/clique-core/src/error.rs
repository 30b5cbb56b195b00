use crate::Vertex;

/// Why a graph could not be built, or a search could not run.
///
/// A search that is cut short is not an error: see [`Status`](crate::Status).
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each field is explained by its variant's message")]
pub enum Error {
    /// More vertices than [`Graph::MAX_VERTICES`](crate::Graph::MAX_VERTICES).
    #[error("{count} vertices are more than the limit of {limit}")]
    TooManyVertices { count: usize, limit: usize },
    /// A vertex that the graph does not have.
    #[error("vertex {vertex} is not in a graph of {vertex_count} vertices numbered from 0")]
    NoSuchVertex { vertex: Vertex, vertex_count: usize },
    /// A list that must name each vertex at most once does not.
    #[error("vertex {vertex} is given twice")]
    RepeatedVertex { vertex: Vertex },
    /// A list that must have an entry for each vertex does not.
    #[error("expected one entry for each of {vertex_count} vertices, found {found}")]
    WrongLength { found: usize, vertex_count: usize },
    /// The weights of all vertices do not add up within a `u64`.
    #[error("the total weight of the vertices is more than {}", u64::MAX)]
    WeightOverflow,
    /// A starting clique that is not one.
    #[error("the starting vertices are not a clique: {first} and {second} are not adjacent")]
    NotAClique { first: Vertex, second: Vertex },
    /// A starting independent set that is not one.
    #[error("the starting vertices are not independent: {first} and {second} are adjacent")]
    NotIndependent { first: Vertex, second: Vertex },
    /// A job that was made for another graph or question, or has been altered.
    #[error("the job is of another graph or another question")]
    ForeignJob,
    /// An allocation failed, or would pass a stated limit.
    #[error("not enough memory for {purpose}: it needs {}", in_units(*.bytes))]
    OutOfMemory { purpose: &'static str, bytes: u64 },
    /// The algorithm needs a matrix of the graph, and the graph is too large for one.
    #[error("{algorithm} handles at most {limit} vertices, and this graph has {vertex_count}")]
    GraphTooLarge { algorithm: &'static str, vertex_count: usize, limit: usize },
    /// The algorithm's workspace reached the limit that the caller set.
    #[error("{algorithm} needs more than its workspace limit of {limit} words")]
    WorkspaceFull { algorithm: &'static str, limit: usize },
    /// The algorithm answers other questions than the one that it was asked: it ignores weights,
    /// say, or finds another kind of clique.
    #[error("{algorithm} cannot {task}")]
    QuestionUnsupported { algorithm: &'static str, task: &'static str },
}

fn in_units(bytes: u64) -> String {
    match bytes as f64 {
        bytes if bytes >= 1e12 => format!("{:.1} TB", bytes / 1e12),
        bytes if bytes >= 1e9 => format!("{:.1} GB", bytes / 1e9),
        bytes => format!("{:.1} MB", bytes / 1e6),
    }
}
