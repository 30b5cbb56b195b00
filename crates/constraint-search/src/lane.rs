//! What is left of one set: a bit for each of its vertices.

use std::fmt::Debug;
use std::ops::BitAnd;

/// A word. The narrower it is, the more sets one instruction filters.
pub(crate) trait Lane:
    Copy + Debug + Default + Eq + BitAnd<Output = Self> + Into<u64> + Send + Sync + 'static
{
    const BITS: usize = 8 * size_of::<Self>();

    /// The low bits of `bits`.
    fn of(bits: u64) -> Self;

    fn len(self) -> u32;

    #[inline(always)]
    fn is_empty(self) -> bool {
        self == Self::default()
    }
}

macro_rules! lanes {
    ($($word:ty),*) => {$(
        impl Lane for $word {
            #[inline(always)]
            fn of(bits: u64) -> Self {
                bits as Self
            }

            #[inline(always)]
            fn len(self) -> u32 {
                self.count_ones()
            }
        }
    )*};
}

lanes!(u32, u64);

/// Rows are whole blocks of this many sets, so that a loop over them is all vector instructions.
pub(crate) const BLOCK: usize = 8;

/// One value for each set of a block.
pub(crate) type Block<T> = [T; BLOCK];

/// As [`std::array::from_fn`], which is not always inlined.
#[inline(always)]
pub(crate) fn block<T: Copy + Default>(value: impl Fn(usize) -> T) -> Block<T> {
    let mut block = Block::default();
    for (at, place) in block.iter_mut().enumerate() {
        *place = value(at);
    }
    block
}
