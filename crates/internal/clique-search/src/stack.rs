/// Room for the deepest recursion among sets of fixed width: 512 levels, of under 2 kB each.
const RESERVE: usize = 1 << 20;

const SEGMENT: usize = 8 << 20;

/// Runs `body` with at least a megabyte of stack, on a new segment if need be.
///
/// A search calls this at its start and at each level whose sets are wide, since depth follows the
/// size of a clique. `body` loses the CPU's instructions, unless it asks for them again.
#[inline]
pub fn with_stack<R>(body: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(RESERVE, SEGMENT, body)
}
