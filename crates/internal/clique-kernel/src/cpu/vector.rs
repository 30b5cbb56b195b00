//! What the AVX2 and AVX-512 paths share.

use std::arch::x86_64::*;
use std::ops::{BitAnd, BitOr, BitXor};

use crate::{Pivot, Subsets};

/// [`Subsets`] in one register. Only a CPU with AVX2 makes one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Vector(pub(super) __m256i);

impl Subsets for Vector {
    #[inline(always)]
    fn words(self) -> [u64; 4] {
        // SAFETY: the types have one size, and any bits are valid in both.
        unsafe { std::mem::transmute(self.0) }
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident $intrinsic:ident),*) => {$(
        impl $operator for Vector {
            type Output = Vector;

            #[inline(always)]
            fn $method(self, other: Vector) -> Vector {
                // SAFETY: `self` proves AVX2.
                Vector(unsafe { $intrinsic(self.0, other.0) })
            }
        }
    )*};
}

operators!(BitAnd bitand _mm256_and_si256, BitOr bitor _mm256_or_si256, BitXor bitxor _mm256_xor_si256);

/// The best of sixteen pivots, of 16 bits each.
#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn greatest_key(keys: __m256i) -> Pivot {
    let eight = _mm_max_epu16(_mm256_castsi256_si128(keys), _mm256_extracti128_si256::<1>(keys));
    // There is an instruction for the least of eight, but none for the greatest.
    let least = _mm_minpos_epu16(_mm_xor_si128(eight, _mm_set1_epi16(-1)));
    Pivot(u32::from(!_mm_cvtsi128_si32(least) as u16))
}
