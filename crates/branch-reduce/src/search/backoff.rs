//! How often a costly test is worth making.

/// Skips a test for twice as long after each time that it fails.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Backoff {
    wait: u32,
    pause: u32,
}

impl Backoff {
    pub(super) fn is_due(&mut self) -> bool {
        self.wait = self.wait.saturating_sub(1);
        self.wait == 0
    }

    pub(super) fn note(&mut self, has_paid: bool) {
        self.pause = if has_paid { self.pause / 4 } else { (2 * self.pause + 1).min(1 << 10) };
        self.wait = self.pause;
    }
}
