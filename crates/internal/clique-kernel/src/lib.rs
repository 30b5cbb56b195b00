//! Word sets, submatrices and CPU dispatch for the clique searches. Internal: it may change.
//!
//! A search is written once, generic over a [`Cpu`] and a [`Set`]. [`dispatch`] picks the CPU once,
//! and the search moves to a narrower set, through a [`Restriction`], as its candidates thin out.
//! A matrix is a slice of sets, one for each vertex.

mod bits;
mod cpu;
mod family;
mod heap;
mod prefetch;
mod restriction;
mod rows;
mod set;
mod subsets;
mod wide;
pub mod words;

pub use bits::Bits;
pub use cpu::{Cpu, Job, Machine, available_paths, dispatch, on_every_cpu, portable};
pub use family::{Census, Family, Lanes};
pub use heap::prepare_heap;
pub use prefetch::{prefetch, prefetch_line};
pub use restriction::{Packer, Restriction};
pub use rows::{Pivot, Rows};
pub use set::{Set, ones};
pub use subsets::{SUBSET_VERTICES, Subsets};
pub use wide::{Unwatched, Watched, Wide};
