//! The upper levels of a listing or a count: from a graph down to [`Small`](crate::Small)
//! subproblems, on any number of threads.
//!
//! The path is kept on the heap, so a walk can be paused or split, and no clique is too deep.

mod bounds;
mod branching;
mod matrix;
mod node;
mod order;
mod output;
mod roots;
mod sample;
mod shared;

use std::mem::take;
use std::ops::Range;

use clique_core::internal::{Flow, Meter};
use clique_kernel::Cpu;

pub use self::branching::Role;
pub use self::node::Node;
pub use self::output::Output;
use self::roots::Room;
pub use self::roots::Roots;
pub(crate) use self::shared::OpenWork;
pub use self::shared::SharedWalk;

/// One thread's part of an algorithm.
pub trait Explorer {
    /// Deals with the cliques of `node` here and now, or gives it branches that lead to them.
    /// It must be `#[inline(always)]`, to have the CPU's instructions.
    fn explore<C: Cpu>(&mut self, cpu: C, node: &mut Node, meter: &mut Meter) -> Flow;
}

/// Where one thread is in the search tree.
#[derive(Clone, Debug, Default)]
pub struct Walk {
    roots: Range<u32>,
    /// The first `depth` nodes have branches left. The others are kept for their buffers.
    path: Vec<Node>,
    depth: usize,
    room: Room,
}

impl Walk {
    /// A walk over all of `roots`.
    pub fn new(roots: &Roots) -> Walk {
        Walk { roots: roots.all(), ..Walk::default() }
    }

    /// Takes the next branch or root to `explorer`, and says whether there was one.
    pub fn step<C: Cpu>(
        &mut self,
        cpu: C,
        roots: &Roots,
        explorer: &mut impl Explorer,
        meter: &mut Meter,
    ) -> Flow<bool> {
        if !self.advance(cpu, roots, meter)? {
            return Ok(false);
        }
        let node = &mut self.path[self.depth];
        meter.node(node.work())?;
        cpu.run(
            #[inline(always)]
            || explorer.explore(cpu, node, meter),
        )?;
        self.depth += usize::from(node.has_branches());
        Ok(true)
    }

    /// Puts the next node, if there is one, at the end of the path.
    fn advance<C: Cpu>(&mut self, cpu: C, roots: &Roots, meter: &mut Meter) -> Flow<bool> {
        cpu.call(
            #[inline(always)]
            move || {
                while self.depth > 0 && !self.path[self.depth - 1].has_branches() {
                    self.depth -= 1;
                }
                if self.path.len() == self.depth {
                    self.path.push(Node::default());
                }
                let (above, below) = self.path.split_at_mut(self.depth);
                if let Some(parent) = above.last_mut() {
                    parent.descend(&mut below[0]);
                    return Ok(true);
                }
                for root in &mut self.roots {
                    if roots.load(root, &mut self.room, &mut below[0], meter)? {
                        return Ok(true);
                    }
                }
                Ok(false)
            },
        )
    }

    /// Gives up all its work, the deepest last.
    fn surrender(&mut self) -> impl Iterator<Item = OpenWork> {
        let nodes = self.path.drain(..take(&mut self.depth)).map(Box::new).map(OpenWork::Branches);
        std::iter::once(OpenWork::Roots(take(&mut self.roots))).chain(nodes)
    }

    /// Gives up the later half of the work that is nearest the root.
    fn split(&mut self) -> Option<OpenWork> {
        if !self.roots.is_empty() {
            let middle = self.roots.start.midpoint(self.roots.end);
            return Some(OpenWork::Roots(middle..std::mem::replace(&mut self.roots.end, middle)));
        }
        let node = self.path[..self.depth].iter_mut().find(|node| node.has_branches())?;
        Some(OpenWork::Branches(Box::new(node.split())))
    }
}
