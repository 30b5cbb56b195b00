//! [`Rows`] with AVX2, which has no instruction to count a lane's ones or to compress lanes.

use std::arch::x86_64::*;

use super::vector::{Vector, greatest_key};
use super::x86::Avx2;
use crate::rows::deposit;
use crate::subsets::{Run, runs};
use crate::{Pivot, Rows};

/// No size is spread over more than four words of 32 bits.
const RUNS: [Run; 4] = runs(32);

/// For each byte, the positions of its ones, a byte each.
static POSITIONS: [i64; 256] = {
    let (mut positions, mut byte) = ([0; 256], 1usize);
    while byte < 256 {
        positions[byte] = positions[byte & (byte - 1)] << 8 | byte.trailing_zeros() as i64;
        byte += 1;
    }
    positions
};

impl<const PEXT: bool> Avx2<PEXT> {
    #[inline(always)]
    fn load(self, rows: &[u32], start: usize) -> __m256i {
        // SAFETY: `self` proves AVX2, and the load reads just the eight rows.
        unsafe { _mm256_loadu_si256(rows[start..start + 8].as_ptr().cast()) }
    }

    /// The number of ones in each byte of `bits` under `mask`, looked up by nibbles.
    #[inline(always)]
    fn ones_by_byte(self, bits: __m256i, mask: __m256i) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe {
            let nibble = _mm256_set1_epi8(0xf);
            let ones = _mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4);
            let ones = _mm256_broadcastsi128_si256(ones);
            let both = _mm256_and_si256(bits, mask);
            let low = _mm256_and_si256(both, nibble);
            let high = _mm256_and_si256(_mm256_srli_epi16::<4>(both), nibble);
            _mm256_add_epi8(_mm256_shuffle_epi8(ones, low), _mm256_shuffle_epi8(ones, high))
        }
    }

    /// The first byte of each of 32 `rows`, the second, and so on.
    #[inline(always)]
    fn planes(self, rows: &[u32]) -> [__m256i; 4] {
        // SAFETY: `self` proves AVX2.
        unsafe {
            let by_byte = _mm_setr_epi8(0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15);
            let by_byte = _mm256_broadcastsi128_si256(by_byte);
            let a = _mm256_shuffle_epi8(self.load(rows, 0), by_byte);
            let b = _mm256_shuffle_epi8(self.load(rows, 8), by_byte);
            let c = _mm256_shuffle_epi8(self.load(rows, 16), by_byte);
            let d = _mm256_shuffle_epi8(self.load(rows, 24), by_byte);
            let (ab_low, ab_high) = (_mm256_unpacklo_epi32(a, b), _mm256_unpackhi_epi32(a, b));
            let (cd_low, cd_high) = (_mm256_unpacklo_epi32(c, d), _mm256_unpackhi_epi32(c, d));
            let in_order = _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7);
            [
                _mm256_permutevar8x32_epi32(_mm256_unpacklo_epi64(ab_low, cd_low), in_order),
                _mm256_permutevar8x32_epi32(_mm256_unpackhi_epi64(ab_low, cd_low), in_order),
                _mm256_permutevar8x32_epi32(_mm256_unpacklo_epi64(ab_high, cd_high), in_order),
                _mm256_permutevar8x32_epi32(_mm256_unpackhi_epi64(ab_high, cd_high), in_order),
            ]
        }
    }
}

impl<const PEXT: bool> Rows for Avx2<PEXT> {
    type Subsets = Vector;

    #[inline(always)]
    fn subsets(self, words: &[u64; 4]) -> Vector {
        // SAFETY: `self` proves AVX2, and the load reads just `words`.
        Vector(unsafe { _mm256_loadu_si256(words.as_ptr().cast()) })
    }

    #[inline(always)]
    fn tally(self, subsets: Vector, counts: &mut [u32; 8]) {
        // SAFETY: `self` proves AVX2, and the store fills just `counts`.
        unsafe {
            let mut bytes = _mm256_setzero_si256();
            for run in &RUNS {
                let words = self.load(&run.words.map(|word| word as u32), 0);
                let masks = self.load(&run.masks.map(|mask| mask as u32), 0);
                let spread = _mm256_permutevar8x32_epi32(subsets.0, words);
                bytes = _mm256_add_epi8(bytes, self.ones_by_byte(spread, masks));
            }
            let pairs = _mm256_maddubs_epi16(bytes, _mm256_set1_epi8(1));
            let sums = _mm256_madd_epi16(pairs, _mm256_set1_epi16(1));
            let sums = _mm256_add_epi32(self.load(counts, 0), sums);
            _mm256_storeu_si256(counts.as_mut_ptr().cast(), sums);
        }
    }

    #[inline(always)]
    fn deposit(self, bits: u64, mask: u64) -> u64 {
        // SAFETY: `self` proves BMI2.
        if PEXT { unsafe { _pdep_u64(bits, mask) } } else { deposit(bits, mask) }
    }

    #[inline(always)]
    fn pick(self, values: &[u32; 64], mask: u64, picked: &mut [u32; 64]) -> usize {
        let mut len = 0;
        for start in (0..64).step_by(8) {
            // Few masks end within a byte, and many within two or three.
            if start >= 16 && mask >> start == 0 {
                break;
            }
            let byte = (mask >> start) as u8;
            // SAFETY: `self` proves AVX2, and `len <= start`, so the store ends within `picked`.
            unsafe {
                let positions = _mm_cvtsi64_si128(POSITIONS[usize::from(byte)]);
                let positions = _mm256_cvtepu8_epi32(positions);
                let found = _mm256_permutevar8x32_epi32(self.load(values, start), positions);
                _mm256_storeu_si256(picked.as_mut_ptr().add(len).cast(), found);
            }
            len += byte.count_ones() as usize;
        }
        len
    }

    #[inline(always)]
    fn pivot<const ROWS: usize>(self, rows: &[u32; ROWS], among: u64, set: u32) -> Pivot {
        // Packing interleaves two vectors by fours.
        const STEPS: [u16; 16] = [0, 1, 2, 3, 8, 9, 10, 11, 4, 5, 6, 7, 12, 13, 14, 15];
        // SAFETY: `self` proves AVX2, and each load reads just its array.
        unsafe {
            let steps = _mm256_loadu_si256(STEPS.as_ptr().cast());
            let bits = _mm256_loadu_si256(STEPS.map(|step| 1u16 << step).as_ptr().cast());
            let (set, mut best) = (_mm256_set1_epi32(set as i32), _mm256_setzero_si256());
            for block in 0..ROWS / 16 {
                let start = 16 * block;
                let low = self.ones_by_byte(self.load(rows, start), set);
                let high = self.ones_by_byte(self.load(rows, start + 8), set);
                let halves = _mm256_packus_epi16(
                    _mm256_maddubs_epi16(low, _mm256_set1_epi8(1)),
                    _mm256_maddubs_epi16(high, _mm256_set1_epi8(1)),
                );
                let keys = _mm256_or_si256(
                    _mm256_maddubs_epi16(halves, _mm256_set1_epi8(1 << Pivot::INDEX_BITS)),
                    _mm256_add_epi16(steps, _mm256_set1_epi16(start as i16)),
                );
                let among = _mm256_and_si256(_mm256_set1_epi16((among >> start) as i16), bits);
                let keys = _mm256_and_si256(keys, _mm256_cmpeq_epi16(among, bits));
                best = _mm256_max_epu16(best, keys);
            }
            greatest_key(best)
        }
    }

    #[inline(always)]
    fn transpose(self, rows: &[u32; 64], columns: &mut [u64; 32]) {
        let (low, high) = (self.planes(&rows[..32]), self.planes(&rows[32..]));
        for (byte, columns) in columns.chunks_exact_mut(8).enumerate() {
            let (mut low, mut high) = (low[byte], high[byte]);
            for column in columns.iter_mut().rev() {
                // SAFETY: `self` proves AVX2.
                unsafe {
                    *column = u64::from(_mm256_movemask_epi8(low) as u32)
                        | u64::from(_mm256_movemask_epi8(high) as u32) << 32;
                    (low, high) = (_mm256_add_epi8(low, low), _mm256_add_epi8(high, high));
                }
            }
        }
    }
}
