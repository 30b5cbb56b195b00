//! How much work a search would take.

use std::sync::{Arc, OnceLock};

/// Where a search that only samples its tree leaves its estimate.
pub type Forecast = Arc<OnceLock<Estimate>>;

/// What a sample of a search says.
#[derive(Clone, Copy, Debug, Default)]
pub struct Estimate {
    /// The work of the whole search.
    pub work: u64,
    /// The work of the sample.
    pub spent: u64,
}
