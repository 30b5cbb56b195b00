//! `set_t`.

use std::ffi::c_ulong;
use std::iter::successors;
use std::mem::ManuallyDrop;
use std::ptr::NonNull;
use std::slice;

use crate::memory;

const BITS: usize = c_ulong::BITS as usize;

/// Points to the second word of a block from the C allocator. The first is the set's capacity, and
/// the others have a bit for each value below that.
#[repr(transparent)]
pub(crate) struct Set(NonNull<c_ulong>);

/// A set that belongs to the other side.
pub(crate) type Lent = ManuallyDrop<Set>;

impl Set {
    pub(crate) fn new(capacity: usize) -> Set {
        // The size that clients allocate too, which can be one word more than the bits need.
        let block = memory::zeroed::<c_ulong>(capacity / BITS + 2);
        // SAFETY: the block has two words or more.
        unsafe {
            block.write(capacity as c_ulong);
            Set(block.add(1))
        }
    }

    pub(crate) fn of(capacity: usize, members: &[u32]) -> Set {
        let mut set = Set::new(capacity);
        set.extend(members.iter().map(|&member| member as usize));
        set
    }

    pub(crate) fn lend(&mut self) -> Lent {
        ManuallyDrop::new(Set(self.0))
    }

    pub(crate) fn capacity(&self) -> usize {
        // SAFETY: the word before the bits is in the block.
        unsafe { self.0.sub(1).read() as usize }
    }

    fn words(&self) -> &[c_ulong] {
        // SAFETY: the block has a bit for each value below the capacity.
        unsafe { slice::from_raw_parts(self.0.as_ptr(), self.capacity().div_ceil(BITS)) }
    }

    fn words_mut(&mut self) -> &mut [c_ulong] {
        // SAFETY: as in `words`, and no other set shares the block.
        unsafe { slice::from_raw_parts_mut(self.0.as_ptr(), self.capacity().div_ceil(BITS)) }
    }

    pub(crate) fn len(&self) -> usize {
        self.words().iter().map(|word| word.count_ones() as usize).sum()
    }

    pub(crate) fn contains(&self, value: usize) -> bool {
        self.words().get(value / BITS).is_some_and(|word| word >> (value % BITS) & 1 == 1)
    }

    /// Ascending, with any that a faulty client has put past the capacity.
    pub(crate) fn members(&self) -> impl Iterator<Item = usize> {
        ones(self.words().iter().copied())
    }

    pub(crate) fn below(&self, limit: usize) -> impl Iterator<Item = usize> {
        self.members().take_while(move |&member| member < limit)
    }

    pub(crate) fn absent_below(&self, limit: usize) -> impl Iterator<Item = usize> {
        ones(self.words().iter().map(|word| !word)).take_while(move |&value| value < limit)
    }

    pub(crate) fn extend(&mut self, members: impl IntoIterator<Item = usize>) {
        let words = self.words_mut();
        members.into_iter().for_each(|member| words[member / BITS] |= 1 << (member % BITS));
    }

    pub(crate) fn replace(&mut self, members: impl IntoIterator<Item = usize>) {
        self.words_mut().fill(0);
        self.extend(members);
    }
}

/// The places of the bits that are set, ascending.
fn ones(words: impl Iterator<Item = c_ulong>) -> impl Iterator<Item = usize> {
    let nonzero = |word: c_ulong| (word != 0).then_some(word);
    words.enumerate().flat_map(move |(index, word)| {
        let rests = successors(nonzero(word), move |rest| nonzero(rest & (rest - 1)));
        rests.map(move |rest| index * BITS + rest.trailing_zeros() as usize)
    })
}

impl Drop for Set {
    fn drop(&mut self) {
        // SAFETY: the block starts a word earlier, and is this set's own.
        unsafe { memory::release(self.0.sub(1), 0) }
    }
}
