//! What several clique algorithms share. Internal: it may change.

mod batch;
mod columns;
mod complement;
mod cores;
mod filter;
mod lister;
mod loader;
pub mod maximum;
mod oriented;
mod partition;
mod parts;
mod pool;
mod small;
mod solo;
mod stack;
mod walk;
mod whole;

pub use batch::Batch;
pub use columns::Columns;
pub use complement::{Complement, Subset};
pub use lister::collect;
pub use loader::Loader;
pub use oriented::Oriented;
pub use partition::Partition;
pub use pool::Pool;
pub use small::{Small, members};
pub use solo::{Stint, start_solo};
pub use stack::with_stack;
pub use walk::{Crew, Explorer, Node, Role, Roots, Walk};
pub use whole::{SetJob, dispatch_width, set_of};
