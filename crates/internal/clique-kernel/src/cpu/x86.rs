//! The x86-64 paths. A value of either type exists only if `detect` found its features, which is
//! what makes each `unsafe` block here sound.

use std::arch::x86_64::*;
use std::sync::LazyLock;

use crate::{Census, Cpu, Lanes};

/// Defines `is_present` and `with_features` from one list, so that the two cannot differ.
macro_rules! features {
    ($($feature:tt),+) => {
        fn is_present() -> bool {
            $(is_x86_feature_detected!($feature))&&+
        }

        #[inline]
        $(#[target_feature(enable = $feature)])+
        fn with_features<R>(body: impl FnOnce() -> R) -> R {
            body()
        }
    };
}

/// AVX2, with BMI2 and POPCNT. `PEXT` says whether to use `pext` and `pdep`; as a field, it would
/// cost the innermost loops a branch for each row.
#[derive(Clone, Copy, Debug)]
pub(super) struct Avx2<const PEXT: bool>(());

impl<const PEXT: bool> Avx2<PEXT> {
    features!("avx2", "bmi1", "bmi2", "lzcnt", "popcnt");

    pub(super) fn detect() -> Option<Self> {
        // A virtual machine traps `cpuid`, so it is asked once.
        static SLOW_PEXT: LazyLock<bool> = LazyLock::new(has_microcoded_pext);
        (Self::is_present() && !(PEXT && *SLOW_PEXT)).then_some(Avx2(()))
    }
}

/// AMD and Hygon before Zen 3 (family 0x19) take hundreds of cycles for a `pext`.
#[allow(unused_unsafe, reason = "`__cpuid` is safe only in recent versions of Rust")]
fn has_microcoded_pext() -> bool {
    // SAFETY: every x86-64 CPU has `cpuid`, with leaves 0 and 1.
    let (vendor, signature) = unsafe { (__cpuid(0).ebx.to_le_bytes(), __cpuid(1).eax) };
    let family = (signature >> 8 & 0xf) + (signature >> 20 & 0xff);
    matches!(&vendor, b"Auth" | b"Hygo") && family < 0x19
}

impl<const PEXT: bool> Cpu for Avx2<PEXT> {
    #[inline(always)]
    fn run<R>(self, body: impl FnOnce() -> R) -> R {
        // SAFETY: `self` proves the features.
        unsafe { Self::with_features(body) }
    }

    #[inline(always)]
    fn extract(self, word: u64, mask: u64) -> Option<u64> {
        // SAFETY: `self` proves BMI2.
        if PEXT { Some(unsafe { _pext_u64(word, mask) }) } else { None }
    }

    #[inline(always)]
    fn census(self, columns: &[Lanes], words: &[u64]) -> Census {
        let mut census = Census::default();
        for half in [0, 4] {
            // SAFETY: `self` proves AVX2, and each load reads four of a column's eight lanes.
            unsafe {
                let zero = _mm256_setzero_si256();
                let (mut any, mut several) = (zero, zero);
                for (column, &word) in columns.iter().zip(words) {
                    let lanes = _mm256_loadu_si256(column.0[half..].as_ptr().cast());
                    let common = _mm256_and_si256(lanes, _mm256_set1_epi64x(word as i64));
                    // Adding -1 while a lane is still empty clears its first vertex.
                    let spared = _mm256_add_epi64(common, _mm256_cmpeq_epi64(any, zero));
                    several = _mm256_or_si256(several, _mm256_and_si256(common, spared));
                    any = _mm256_or_si256(any, common);
                }
                let none = _mm256_castsi256_pd(_mm256_cmpeq_epi64(any, zero));
                let at_most_one = _mm256_castsi256_pd(_mm256_cmpeq_epi64(several, zero));
                census.none |= (_mm256_movemask_pd(none) as u64) << half;
                census.at_most_one |= (_mm256_movemask_pd(at_most_one) as u64) << half;
            }
        }
        census
    }
}

/// AVX-512, as Ice Lake and Zen 4 have it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Avx512(());

impl Avx512 {
    features!(
        "avx2",
        "bmi1",
        "bmi2",
        "lzcnt",
        "popcnt",
        "avx512f",
        "avx512bw",
        "avx512cd",
        "avx512dq",
        "avx512vl",
        "avx512bitalg",
        "avx512vbmi",
        "avx512vbmi2",
        "avx512vpopcntdq"
    );

    pub(super) fn detect() -> Option<Avx512> {
        Avx512::is_present().then_some(Avx512(()))
    }
}

impl Cpu for Avx512 {
    #[inline(always)]
    fn run<R>(self, body: impl FnOnce() -> R) -> R {
        // SAFETY: `self` proves the features.
        unsafe { Avx512::with_features(body) }
    }

    #[inline(always)]
    fn extract(self, word: u64, mask: u64) -> Option<u64> {
        // SAFETY: `self` proves BMI2.
        Some(unsafe { _pext_u64(word, mask) })
    }

    #[inline(always)]
    fn census(self, columns: &[Lanes], words: &[u64]) -> Census {
        // SAFETY: `self` proves AVX-512 with VPOPCNTDQ, and each load reads one whole column.
        unsafe {
            let mut counts = _mm512_setzero_si512();
            for (column, &word) in columns.iter().zip(words) {
                let lanes = _mm512_loadu_si512(column.0.as_ptr().cast());
                let common = _mm512_and_si512(lanes, _mm512_set1_epi64(word as i64));
                counts = _mm512_add_epi64(counts, _mm512_popcnt_epi64(common));
            }
            Census {
                none: _mm512_testn_epi64_mask(counts, counts).into(),
                at_most_one: _mm512_cmple_epu64_mask(counts, _mm512_set1_epi64(1)).into(),
            }
        }
    }
}
