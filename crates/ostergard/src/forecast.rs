//! How long Östergård's search will take, from how far it has come.

/// The power is measured over the last stretch in which the work grew by this factor. A shorter
/// stretch would hang on single vertices.
const FORECAST_STRETCH: f64 = 4.0;

/// A search that has stalled is forecast as if its progress had grown by this factor in that stretch.
const LEAST_GAIN: f64 = 1.002;

/// Its vertices cannot be sampled, since each needs those before. But the work grows about as a
/// power of the share of the vertices that it has done.
#[derive(Debug, Default)]
pub(crate) struct Forecast {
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
    /// returns the work that is left, once there is a stretch to judge by.
    pub(crate) fn update(&mut self, work: u64, progress: f64) -> Option<f64> {
        let now = Sample { work: work.max(1) as f64, progress: progress.max(1e-9) };
        self.samples.push(now);
        let mut earlier = self.samples.iter().rev();
        let then = earlier.find(|then| then.work * FORECAST_STRETCH <= now.work)?;
        let gain = (now.progress / then.progress).max(LEAST_GAIN);
        let power = libm::log(now.work / then.work) / libm::log(gain);
        Some(now.work * (libm::pow(now.progress, -power) - 1.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_power_law_is_forecast_exactly() {
        let mut forecast = Forecast::default();
        assert_eq!(forecast.update(1_000, 0.1), None);
        assert!((forecast.update(8_000, 0.2).unwrap() - 992_000.0).abs() < 1.0);
    }
}
