//! Files that take their names only when they are whole. Internal: it may change.

mod lock;
mod staged;
mod target;
mod unnamed;
mod whole;

pub use lock::Lock;
pub use staged::Staged;
pub use target::Target;
pub use whole::WholeFile;
