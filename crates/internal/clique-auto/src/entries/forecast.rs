//! How long Östergård's search will take, from how far it has come.

use crate::tuning::{FORECAST_STRETCH, LEAST_GAIN};

/// Its vertices cannot be sampled, since each needs those before. But the work grows about as a
/// power of the share of the vertices that it has done.
#[derive(Debug, Default)]
pub(super) struct Forecast {
    /// By ascending work.
    samples: Vec<Sample>,
}

#[derive(Clone, Copy, Debug)]
struct Sample {
    work: f64,
    progress: f64,
}

impl Forecast {
    /// Notes that `work` in all has brought the search to `progress`, which is 1 at its end, and
    /// returns the work that is left: infinite until there is a stretch to judge by.
    pub(super) fn update(&mut self, work: u64, progress: f64) -> f64 {
        let now = Sample { work: work.max(1) as f64, progress: progress.max(1e-9) };
        self.samples.push(now);
        let mut earlier = self.samples.iter().rev();
        let Some(then) = earlier.find(|then| then.work * FORECAST_STRETCH <= now.work) else {
            return f64::INFINITY;
        };
        let gain = (now.progress / then.progress).max(LEAST_GAIN);
        let power = (now.work / then.work).ln() / gain.ln();
        now.work * (now.progress.powf(-power) - 1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_power_law_is_forecast_exactly() {
        let mut forecast = Forecast::default();
        assert_eq!(forecast.update(1_000, 0.1), f64::INFINITY);
        assert!((forecast.update(8_000, 0.2) - 992_000.0).abs() < 1.0);
    }
}
