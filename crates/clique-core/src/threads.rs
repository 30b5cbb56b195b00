//! Running work on several threads.

use std::sync::{Mutex, PoisonError};

/// Runs `work` on each state at once, the first on the calling thread.
///
/// A state for which the system refuses a thread is skipped, so the threads must take their work
/// from a common store.
pub fn on_threads<S: Send>(states: impl IntoIterator<Item = S>, work: impl Fn(S) + Sync) {
    let mut states = states.into_iter().peekable();
    let Some(first) = states.next() else { return };
    // A scope gives a C program's main thread a handle that is never freed.
    if states.peek().is_none() {
        return work(first);
    }
    let work = &work;
    std::thread::scope(|scope| {
        for state in states {
            if std::thread::Builder::new().spawn_scoped(scope, move || work(state)).is_err() {
                break;
            }
        }
        work(first);
    });
}

/// Does `work` on each of `parts`, on up to `threads` threads, and returns the results in order.
///
/// No part is begun after one has failed. The error is that of the first part that failed.
pub fn map_on_threads<P: Send, R: Send, E: Send>(
    threads: usize,
    parts: impl IntoIterator<Item = P>,
    work: impl Fn(P) -> Result<R, E> + Sync,
) -> Result<Vec<R>, E> {
    let parts: Vec<P> = parts.into_iter().collect();
    let mut results: Vec<_> = parts.iter().map(|_| None).collect();
    let threads = threads.clamp(1, parts.len().max(1));
    let queue = Mutex::new(parts.into_iter().zip(&mut results));
    let queue = || queue.lock().unwrap_or_else(PoisonError::into_inner);
    on_threads(0..threads, |_| {
        for (part, result) in std::iter::from_fn(|| queue().next()) {
            if result.insert(work(part)).is_err() {
                queue().by_ref().for_each(drop);
            }
        }
    });
    results.into_iter().flatten().collect()
}

/// Cuts `items` into consecutive pieces of these `lengths`.
pub fn pieces<T>(
    mut items: &mut [T],
    lengths: impl IntoIterator<Item = usize>,
) -> impl Iterator<Item = &mut [T]> {
    lengths.into_iter().map_while(move |length| items.split_off_mut(..length))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_their_order_and_the_first_error_wins() {
        for threads in 0..5 {
            let doubled = map_on_threads(threads, 0..100, |part| Ok::<_, ()>(2 * part));
            assert_eq!(doubled, Ok((0..200).step_by(2).collect()));
            let below_40 = |part| if part < 40 { Ok(part) } else { Err(part) };
            assert_eq!(map_on_threads(threads, 0..100, below_40), Err(40));
        }
    }
}
