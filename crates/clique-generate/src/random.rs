//! Random numbers. They, and all that is made from them, use only integers and the four basic
//! operations on floats, which round the same way everywhere; `ln` and `powf` do not.

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use clique_core::internal::reserved;
use clique_core::{Error, Vertex};

/// What the numbers are for. Renumbering these would change every graph.
pub(crate) enum Stream {
    Uniform = 0,
    PowerLaw = 1,
    Plant = 2,
    Weights = 3,
    Shuffle = 4,
}

pub(crate) struct Random(ChaCha8Rng);

impl Random {
    pub(crate) fn new(seed: u64, stream: Stream) -> Random {
        let mut source = ChaCha8Rng::seed_from_u64(seed);
        source.set_stream(stream as u64);
        Random(source)
    }

    /// A number from 0 up to, but not including, 1.
    pub(crate) fn fraction(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    /// A number in `0..limit`, without bias. `limit` is not 0.
    pub(crate) fn below(&mut self, limit: u64) -> u64 {
        let whole_rounds = u64::MAX - u64::MAX % limit;
        loop {
            let number = self.0.next_u64();
            if number < whole_rounds {
                return number % limit;
            }
        }
    }

    /// `count` distinct vertices of `0..among`, in random order.
    pub(crate) fn choose(&mut self, count: usize, among: usize) -> Result<Vec<Vertex>, Error> {
        let mut vertices = reserved(among, "a random order")?;
        vertices.extend(0..among as Vertex);
        for place in 0..count {
            vertices.swap(place, place + self.below((among - place) as u64) as usize);
        }
        vertices.truncate(count);
        Ok(vertices)
    }
}
