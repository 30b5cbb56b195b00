use std::marker::PhantomData;

use crate::{Cpu, Set};

/// The same word of eight sets: one vector, and one cache line.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(64))]
pub struct Lanes(pub [u64; Lanes::COUNT]);

impl Lanes {
    /// The sets that share a vector.
    pub const COUNT: usize = 8;
}

/// Which of some sets have few vertices in common with another set; a bit for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Census {
    /// Those that have none.
    pub none: u64,
    /// Those that have none or one.
    pub at_most_one: u64,
}

/// Sets stored word-major, so that one vector operation meets eight of them.
#[derive(Debug)]
pub struct Family<S> {
    /// Word `w` of set `i` is lane `i % 8` of `columns[i / 8 * width + w]`.
    columns: Vec<Lanes>,
    width: usize,
    set: PhantomData<S>,
}

impl<S> Default for Family<S> {
    fn default() -> Self {
        Family { columns: Vec::new(), width: 0, set: PhantomData }
    }
}

impl<S: Set> Family<S> {
    /// Makes room for `count` sets of the capacity of `model`. What they hold is left unspecified.
    #[inline(always)]
    pub fn reserve(&mut self, count: usize, model: &S) {
        self.width = model.words().len();
        let needed = count.div_ceil(Lanes::COUNT) * self.width;
        if self.columns.len() < needed {
            self.columns.resize(needed, Lanes::default());
        }
    }

    /// A constant, for a set of fixed width.
    #[inline(always)]
    fn width(&self) -> usize {
        if S::CAPACITY < usize::MAX { S::CAPACITY / 64 } else { self.width }
    }

    #[inline(always)]
    fn block(&self, block: usize) -> &[Lanes] {
        &self.columns[block * self.width()..][..self.width()]
    }

    /// Stores `set` as set `index`.
    #[inline(always)]
    pub fn put(&mut self, index: usize, set: &S) {
        let width = self.width();
        let block = &mut self.columns[index / Lanes::COUNT * width..][..width];
        for (column, &word) in block.iter_mut().zip(set.words()) {
            column.0[index % Lanes::COUNT] = word;
        }
    }

    /// Adds `vertex` to set `index`.
    #[inline(always)]
    pub fn insert(&mut self, index: usize, vertex: usize) {
        let column = index / Lanes::COUNT * self.width() + vertex / 64;
        self.columns[column].0[index % Lanes::COUNT] |= 1 << (vertex % 64);
    }

    /// Adds the vertices of `set` to set `index`.
    #[inline(always)]
    pub fn unite(&mut self, index: usize, set: &S) {
        let width = self.width();
        let block = &mut self.columns[index / Lanes::COUNT * width..][..width];
        for (column, &word) in block.iter_mut().zip(set.words()) {
            column.0[index % Lanes::COUNT] |= word;
        }
    }

    /// As the `none` of a [`census`](Self::census) with just `vertex`, which takes one word of each set.
    #[inline(always)]
    pub fn lacking<C: Cpu>(&self, cpu: C, first: usize, count: usize, vertex: usize) -> u64 {
        let mut lacking = 0;
        for block in 0..count.div_ceil(Lanes::COUNT) {
            let column = &self.block(first / Lanes::COUNT + block)[vertex / 64..][..1];
            lacking |= cpu.census(column, &[1 << (vertex % 64)]).none << (block * Lanes::COUNT);
        }
        lacking
    }

    /// Set `index`.
    #[inline(always)]
    pub fn get(&self, index: usize) -> S {
        let mut set = S::empty(64 * self.width());
        set.edit(
            #[inline(always)]
            |words| {
                for (word, column) in words.iter_mut().zip(self.block(index / Lanes::COUNT)) {
                    *word = column.0[index % Lanes::COUNT];
                }
            },
        );
        set
    }

    /// Compares `set` with the `count` sets from `first` on: at most 64, from a multiple of eight.
    /// Bit `i` is about set `first + i`; those from `count` on are unspecified.
    #[inline(always)]
    pub fn census<C: Cpu>(&self, cpu: C, first: usize, count: usize, set: &S) -> Census {
        let mut census = Census::default();
        for block in 0..count.div_ceil(Lanes::COUNT) {
            let columns = &self.block(first / Lanes::COUNT + block)[set.span()];
            let eight = cpu.census(columns, &set.words()[set.span()]);
            census.none |= eight.none << (block * Lanes::COUNT);
            census.at_most_one |= eight.at_most_one << (block * Lanes::COUNT);
        }
        census
    }
}
