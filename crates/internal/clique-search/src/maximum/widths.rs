//! The widths of set that a walk moves between, and what it keeps for each.

use clique_core::internal::CpuPath;
use clique_kernel::{Bits, Cpu, Job, Set, Watched, dispatch};

use super::bound::{Bound, Brancher, brancher};
use super::matrix::Matrix;

/// What the nodes of one width reuse.
pub(super) struct Workspace<S> {
    pub(super) bound: Box<dyn Brancher<S>>,
    pub(super) spare: Vec<Matrix<S>>,
}

/// One thread's bound, at every width.
pub(super) struct Workspaces {
    /// [`Bound::NODE_COST`].
    pub(super) node_cost: u64,
    one: Workspace<Bits<1>>,
    two: Workspace<Bits<2>>,
    three: Workspace<Bits<3>>,
    four: Workspace<Bits<4>>,
    eight: Workspace<Bits<8>>,
    wide: Workspace<Watched>,
}

impl Workspaces {
    pub(super) fn new<B: Bound>(ceiling: CpuPath) -> Workspaces {
        dispatch(ceiling, Fitting::<B>([]))
    }
}

struct Fitting<B>([B; 0]);

impl<B: Bound> Job for Fitting<B> {
    type Output = Workspaces;

    fn run<C: Cpu>(self, cpu: C) -> Workspaces {
        Workspaces {
            node_cost: B::NODE_COST,
            one: Workspace { bound: brancher::<B, C, _>(cpu), spare: Vec::new() },
            two: Workspace { bound: brancher::<B, C, _>(cpu), spare: Vec::new() },
            three: Workspace { bound: brancher::<B, C, _>(cpu), spare: Vec::new() },
            four: Workspace { bound: brancher::<B, C, _>(cpu), spare: Vec::new() },
            eight: Workspace { bound: brancher::<B, C, _>(cpu), spare: Vec::new() },
            wide: Workspace { bound: brancher::<B, C, _>(cpu), spare: Vec::new() },
        }
    }
}

/// A type of set that has a workspace.
pub(super) trait Width: Set {
    fn workspace(workspaces: &mut Workspaces) -> &mut Workspace<Self>;
}

macro_rules! widths {
    ($($set:ty => $field:ident),*) => {$(
        impl Width for $set {
            #[inline(always)]
            fn workspace(workspaces: &mut Workspaces) -> &mut Workspace<Self> {
                &mut workspaces.$field
            }
        }
    )*};
}

widths!(Bits<1> => one, Bits<2> => two, Bits<3> => three, Bits<4> => four, Bits<8> => eight, Watched => wide);

/// Calls `$walker.$method::<T>(…)` with the narrowest set `T` that holds `$count` vertices. That is
/// at most the constant `$most`, so no wider set is compiled.
macro_rules! narrowest {
    (
        $count:expr, at most $most:expr,
        $walker:ident.$method:ident::<T $(, $other:ty)?>($($argument:expr),*)
    ) => {
        if const { $most <= 64 } || $count <= 64 {
            $walker.$method::<Bits<1> $(, $other)?>($($argument),*)
        } else if const { $most <= 128 } || $count <= 128 {
            $walker.$method::<Bits<2> $(, $other)?>($($argument),*)
        } else if const { $most <= 192 } || $count <= 192 {
            $walker.$method::<Bits<3> $(, $other)?>($($argument),*)
        } else if const { $most <= 256 } || $count <= 256 {
            $walker.$method::<Bits<4> $(, $other)?>($($argument),*)
        } else if const { $most <= 512 } || $count <= 512 {
            $walker.$method::<Bits<8> $(, $other)?>($($argument),*)
        } else {
            $walker.$method::<Watched $(, $other)?>($($argument),*)
        }
    };
}

pub(super) use narrowest;

/// The most vertices of a set `S` that a set of fixed width can take over.
pub(super) const fn most_fixed<S: Set>() -> usize {
    if S::CAPACITY < Bits::<8>::CAPACITY { S::CAPACITY } else { Bits::<8>::CAPACITY }
}

/// The most that a narrower one can.
pub(super) const fn most_narrowed<S: Set>() -> usize {
    match S::CAPACITY {
        ..=256 => S::CAPACITY - 64,
        512 => 256,
        _ => 512,
    }
}
