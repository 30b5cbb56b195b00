//! [`Rows`] with AVX-512.

use std::arch::x86_64::*;

use super::vector::{Vector, greatest_key};
use super::x86::Avx512;
use crate::subsets::RUNS;
use crate::{Pivot, Rows};

impl Avx512 {
    /// A constant, with the `value` of each index.
    #[inline(always)]
    fn bytes(self, value: impl Fn(u8) -> u8) -> __m512i {
        let mut bytes = [0; 64];
        for (index, byte) in bytes.iter_mut().enumerate() {
            *byte = value(index as u8);
        }
        // SAFETY: `self` proves AVX-512, and the load reads just `bytes`.
        unsafe { _mm512_loadu_si512(bytes.as_ptr().cast()) }
    }

    #[inline(always)]
    fn load(self, rows: &[u32], start: usize) -> __m512i {
        // SAFETY: `self` proves AVX-512, and the load reads just the sixteen rows.
        unsafe { _mm512_loadu_si512(rows[start..start + 16].as_ptr().cast()) }
    }
}

impl Rows for Avx512 {
    type Subsets = Vector;

    #[inline(always)]
    fn subsets(self, words: &[u64; 4]) -> Vector {
        // SAFETY: `self` proves AVX2, and the load reads just `words`.
        Vector(unsafe { _mm256_loadu_si256(words.as_ptr().cast()) })
    }

    #[inline(always)]
    fn tally(self, subsets: Vector, counts: &mut [u32; 8]) {
        // SAFETY: `self` proves AVX-512 with VPOPCNTDQ, and each access covers just its array.
        unsafe {
            let (words, mut sums) = (_mm512_zextsi256_si512(subsets.0), _mm512_setzero_si512());
            for run in &RUNS {
                let spread =
                    _mm512_permutexvar_epi64(_mm512_loadu_si512(run.words.as_ptr().cast()), words);
                let bits = _mm512_and_si512(spread, _mm512_loadu_si512(run.masks.as_ptr().cast()));
                sums = _mm512_add_epi64(sums, _mm512_popcnt_epi64(bits));
            }
            let counts = counts.as_mut_ptr().cast();
            let sums = _mm256_add_epi32(_mm256_loadu_si256(counts), _mm512_cvtepi64_epi32(sums));
            _mm256_storeu_si256(counts, sums);
        }
    }

    #[inline(always)]
    fn deposit(self, bits: u64, mask: u64) -> u64 {
        // SAFETY: `self` proves BMI2.
        unsafe { _pdep_u64(bits, mask) }
    }

    #[inline(always)]
    fn pick(self, values: &[u32; 64], mask: u64, picked: &mut [u32; 64]) -> usize {
        let len = mask.count_ones() as usize;
        // SAFETY: `self` proves AVX-512 with VBMI2, and each store fills just its chunk.
        unsafe {
            let mut positions = _mm512_maskz_compress_epi8(mask, self.bytes(|index| index));
            for chunk in picked.chunks_exact_mut(16).take(len.div_ceil(16)) {
                let next = _mm512_cvtepu8_epi32(_mm512_castsi512_si128(positions));
                let mut found =
                    _mm512_permutex2var_epi32(self.load(values, 0), next, self.load(values, 16));
                if mask >> 32 != 0 {
                    let high = _mm512_permutex2var_epi32(
                        self.load(values, 32),
                        next,
                        self.load(values, 48),
                    );
                    let is_high = _mm512_test_epi32_mask(next, _mm512_set1_epi32(32));
                    found = _mm512_mask_blend_epi32(is_high, found, high);
                }
                _mm512_storeu_si512(chunk.as_mut_ptr().cast(), found);
                positions = _mm512_alignr_epi32::<4>(positions, positions);
            }
        }
        len
    }

    #[inline(always)]
    fn pivot<const ROWS: usize>(self, rows: &[u32; ROWS], among: u64, set: u32) -> Pivot {
        // SAFETY: `self` proves AVX-512 with VPOPCNTDQ.
        unsafe {
            let steps = _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
            let (set, mut best) = (_mm512_set1_epi32(set as i32), _mm512_setzero_si512());
            for block in 0..ROWS / 16 {
                let start = 16 * block;
                let degrees = _mm512_popcnt_epi32(_mm512_and_si512(self.load(rows, start), set));
                let indices = _mm512_add_epi32(steps, _mm512_set1_epi32(start as i32));
                let keys =
                    _mm512_or_si512(_mm512_slli_epi32::<{ Pivot::INDEX_BITS }>(degrees), indices);
                best = _mm512_mask_max_epu32(best, (among >> start) as u16, best, keys);
            }
            greatest_key(_mm512_cvtepi32_epi16(best))
        }
    }

    #[inline(always)]
    fn transpose(self, rows: &[u32; 64], columns: &mut [u64; 32]) {
        // SAFETY: `self` proves AVX-512 with VBMI.
        unsafe {
            let firsts = self.bytes(|row| 4 * (row % 32));
            for (byte, columns) in columns.chunks_exact_mut(8).enumerate() {
                // That byte of every row.
                let indices = _mm512_add_epi8(firsts, _mm512_set1_epi8(byte as i8));
                let low =
                    _mm512_permutex2var_epi8(self.load(rows, 0), indices, self.load(rows, 16));
                let high =
                    _mm512_permutex2var_epi8(self.load(rows, 32), indices, self.load(rows, 48));
                let plane = _mm512_mask_blend_epi64(0xf0, low, high);
                for (bit, column) in columns.iter_mut().enumerate() {
                    *column = _mm512_test_epi8_mask(plane, _mm512_set1_epi8(1 << bit));
                }
            }
        }
    }
}
