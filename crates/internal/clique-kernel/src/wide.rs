use std::ops::Range;

use crate::Set;

/// A set of any width that watches its lowest and highest non-empty words, and works only between
/// them: San Segundo, Tapia and Lopez, "Watching subgraphs to improve efficiency in maximum clique
/// search" (2013).
pub type Watched = Wide<true>;

/// A set of any width that works on all its words every time.
pub type Unwatched = Wide<false>;

/// Invariant: the words outside `low..end` are zero. If `WATCH`, those at both ends of that range
/// are not; otherwise the range is all the words.
#[derive(Debug)]
pub struct Wide<const WATCH: bool> {
    words: Vec<u64>,
    low: usize,
    end: usize,
}

impl<const WATCH: bool> Wide<WATCH> {
    /// The paper's UPDATE: moves each sentinel inwards to a word that is not empty.
    #[inline(always)]
    fn update(&mut self) {
        if WATCH {
            while self.low < self.end && self.words[self.low] == 0 {
                self.low += 1;
            }
            while self.low < self.end && self.words[self.end - 1] == 0 {
                self.end -= 1;
            }
        }
    }

    #[inline(always)]
    fn cover(&mut self, span: Range<usize>) {
        if self.low == self.end {
            (self.low, self.end) = (span.start, span.end);
        } else if !span.is_empty() {
            (self.low, self.end) = (self.low.min(span.start), self.end.max(span.end));
        }
    }
}

impl<const WATCH: bool> Clone for Wide<WATCH> {
    fn clone(&self) -> Self {
        Wide { words: self.words.clone(), ..*self }
    }

    /// Copies the sentinels too, and only the words between them.
    #[inline(always)]
    fn clone_from(&mut self, source: &Self) {
        if self.words.len() != source.words.len() {
            *self = source.clone();
        }
        self.cover(source.span());
        let span = self.span();
        self.words[span.clone()].copy_from_slice(&source.words[span]);
        (self.low, self.end) = (source.low, source.end);
    }
}

impl<const WATCH: bool> Set for Wide<WATCH> {
    const CAPACITY: usize = usize::MAX;

    fn empty(capacity: usize) -> Self {
        let len = capacity.div_ceil(64);
        Wide { words: vec![0; len], low: 0, end: if WATCH { 0 } else { len } }
    }

    #[inline(always)]
    fn words(&self) -> &[u64] {
        &self.words
    }

    /// Ends with the paper's INIT_WATCH.
    #[inline(always)]
    fn edit(&mut self, change: impl FnOnce(&mut [u64])) {
        change(&mut self.words);
        (self.low, self.end) = (0, self.words.len());
        self.update();
    }

    #[inline(always)]
    fn span(&self) -> Range<usize> {
        self.low..self.end
    }

    #[inline(always)]
    fn narrow(&mut self, other: &Self, combine: impl Fn(u64, u64) -> u64) {
        let span = self.span();
        for (ours, &theirs) in self.words[span.clone()].iter_mut().zip(&other.words[span]) {
            *ours = combine(*ours, theirs);
        }
        self.update();
    }

    #[inline(always)]
    fn is_empty(&self) -> bool {
        if WATCH { self.low == self.end } else { self.words.iter().all(|&word| word == 0) }
    }

    #[inline(always)]
    fn insert(&mut self, vertex: usize) {
        self.words[vertex / 64] |= 1 << (vertex % 64);
        self.cover(vertex / 64..vertex / 64 + 1);
    }

    #[inline(always)]
    fn remove(&mut self, vertex: usize) {
        self.words[vertex / 64] &= !(1 << (vertex % 64));
        self.update();
    }

    #[inline(always)]
    fn lowest(&self) -> usize {
        let scan = || self.words.iter().take_while(|&&word| word == 0).count();
        let index = if WATCH { self.low } else { scan() };
        64 * index + self.words[index].trailing_zeros() as usize
    }

    #[inline(always)]
    fn unite(&mut self, other: &Self) {
        self.cover(other.span());
        self.narrow(other, |ours, theirs| ours | theirs);
    }
}
