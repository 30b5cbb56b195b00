use crate::subsets::Words;
use crate::{Census, Cpu, Lanes, Rows};

/// Any CPU.
#[derive(Clone, Copy, Debug)]
pub(super) struct Portable;

impl Rows for Portable {
    type Subsets = Words;

    #[inline(always)]
    fn subsets(self, words: &[u64; 4]) -> Words {
        Words(*words)
    }
}

impl Cpu for Portable {
    /// A function of its own, as on the other paths, so that no caller compiles `body` again.
    #[inline(never)]
    fn run<R>(self, body: impl FnOnce() -> R) -> R {
        body()
    }

    #[inline(always)]
    fn call<R>(self, body: impl FnOnce() -> R) -> R {
        self.run(body)
    }

    #[inline(always)]
    fn extract(self, _word: u64, _mask: u64) -> Option<u64> {
        None
    }

    #[inline(always)]
    fn census(self, columns: &[Lanes], words: &[u64]) -> Census {
        let mut census = Census::default();
        for lane in 0..Lanes::COUNT {
            let (mut any, mut several) = (0, 0);
            for (column, &word) in columns.iter().zip(words) {
                let common = column.0[lane] & word;
                several |= if any == 0 { common & common.wrapping_sub(1) } else { common };
                any |= common;
            }
            census.none |= u64::from(any == 0) << lane;
            census.at_most_one |= u64::from(several == 0) << lane;
        }
        census
    }
}
