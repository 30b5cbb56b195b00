//! Decimal weights as integers. Those of a file stay exact, and floats are rounded.

use std::hint::black_box;

use clique_core::Weight;
use nom::Parser;
use nom::character::complete::{char, digit0, i32, one_of};
use nom::combinator::{all_consuming, opt};
use nom::sequence::preceded;

use crate::error::{Result, excerpt};
use crate::{Error, ErrorKind};

/// How a graph's integer weights stand for the decimals of its file: with 2 places, 125 is 1.25.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Scale {
    pub(crate) places: u32,
}

impl Scale {
    /// The number of decimal places; 0 where the file's weights are integers.
    pub fn places(self) -> u32 {
        self.places
    }

    /// `weight` in the file's units, without trailing zeros. It is a valid JSON number.
    pub fn format(self, weight: Weight) -> String {
        let (unit, places) = (10u64.pow(self.places), self.places as usize);
        match (weight / unit, weight % unit) {
            (whole, 0) => whole.to_string(),
            (whole, part) => format!("{whole}.{part:0places$}").trim_end_matches('0').to_owned(),
        }
    }

    /// The greatest weight that is at most `bound`, a decimal in the file's units.
    pub fn at_most(self, bound: &str) -> Result<Weight> {
        Ok(Decimal::parse(bound.as_bytes())?.scaled(self).unwrap_or(Weight::MAX))
    }

    /// The least weight that is at least `bound`, a decimal in the file's units, if there is one.
    pub fn at_least(self, bound: &str) -> Result<Option<Weight>> {
        let bound = Decimal::parse(bound.as_bytes())?;
        let rounded = Weight::from(bound.places() > self.places);
        Ok(bound.scaled(self).and_then(|weight| weight.checked_add(rounded)))
    }
}

/// Floats as integer weights, each of which counts `multiple` over ten to the `places`.
#[derive(Debug)]
pub struct RoundedWeights {
    /// The integer for each float. They have no common divisor.
    pub weights: Vec<Weight>,
    /// The divisor that the rounded floats had in common.
    pub multiple: u64,
    /// The decimal places that were kept; negative for very large floats.
    pub places: i32,
}

impl RoundedWeights {
    /// Rounds to a power of ten, so that decimals such as 0.1 + 0.2 and 0.3 still tie. `floats` are
    /// finite and not negative.
    pub fn of(floats: &[f64]) -> RoundedWeights {
        // A float holds 15 digits, and the total must stay below 10^19.
        let digits = 15.min(18 - floats.len().max(1).ilog10() as i32);
        let largest = format!("{:.16e}", floats.iter().copied().fold(0.0, f64::max));
        let exponent = Numeral::parse(largest.as_bytes()).map_or(0, |numeral| numeral.exponent);
        let places = (digits - 1 - exponent).min(f64::MAX_10_EXP);
        // The optimiser would call `exp10`, whose last bit may differ from that of `pow`.
        let factor = black_box(10f64).powf(places.into());
        let rounded = floats.iter().map(|float| (float * factor).round_ties_even() as Weight);
        let multiple = rounded.clone().fold(0, num_integer::gcd).max(1);
        RoundedWeights {
            weights: rounded.map(|weight| weight / multiple).collect(),
            multiple,
            places,
        }
    }
}

/// `digits` times ten to the `exponent`. Invariant: `digits` does not end in 0, or both are 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Decimal {
    digits: u64,
    exponent: i32,
}

impl Decimal {
    /// Parses `12`, `0.5`, `0,5` or `1.5e-3`.
    pub(crate) fn parse(text: &[u8]) -> Result<Decimal> {
        let refusal = |expected| Error::expected(expected, text).of_kind(ErrorKind::Weight);
        let Numeral { sign, whole, point, fraction, exponent } =
            Numeral::parse(text).ok_or_else(|| refusal("a weight"))?;
        if point == Some(',') && fraction.len() == 3 && matches!(whole, [b'1'..=b'9', ..]) {
            let found = excerpt(text);
            let message = format!(
                "the comma in the weight {found} may mark decimals or thousands: \
                 write a decimal point, or no separator"
            );
            return Err(Error::new(ErrorKind::Ambiguous, message));
        }
        let all = || whole.iter().chain(fraction);
        let zeros = all().rev().take_while(|&&digit| digit == b'0').count();
        let digits = all()
            .take(whole.len() + fraction.len() - zeros)
            .try_fold(0u64, |sum, digit| sum.checked_mul(10)?.checked_add((digit - b'0').into()))
            .ok_or_else(|| refusal("a weight of at most 19 digits").of_kind(ErrorKind::Limit))?;
        match digits {
            0 => Ok(Decimal { digits, exponent: 0 }),
            _ if sign == Some('-') => Err(refusal("a weight that is not negative")),
            _ => {
                let shift = (zeros as i32).saturating_sub(fraction.len() as i32);
                Ok(Decimal { digits, exponent: exponent.saturating_add(shift) })
            }
        }
    }

    /// The decimal places that the number needs.
    pub(crate) fn places(self) -> u32 {
        self.exponent.min(0).unsigned_abs()
    }

    /// The number at this scale, rounded down, if it fits.
    pub(crate) fn scaled(self, scale: Scale) -> Option<Weight> {
        let shift = self.exponent.saturating_add_unsigned(scale.places);
        let power = 10u64.checked_pow(shift.unsigned_abs());
        if shift < 0 {
            Some(power.map_or(0, |power| self.digits / power))
        } else {
            self.digits.checked_mul(power?)
        }
    }
}

/// The parts of a written number.
pub(crate) struct Numeral<'a> {
    sign: Option<char>,
    whole: &'a [u8],
    point: Option<char>,
    fraction: &'a [u8],
    exponent: i32,
}

impl Numeral<'_> {
    pub(crate) fn parse(text: &[u8]) -> Option<Numeral<'_>> {
        let point = opt(char('.').or(char(',')));
        let exponent = opt(preceded(one_of("eE"), i32));
        let parts = (opt(one_of::<_, _, ()>("+-")), digit0, point, digit0, exponent);
        let (sign, whole, point, fraction, exponent) = all_consuming(parts).parse(text).ok()?.1;
        let numeral = Numeral { sign, whole, point, fraction, exponent: exponent.unwrap_or(0) };
        (whole.len() + fraction.len() > 0).then_some(numeral)
    }
}

#[test]
fn floats_are_rounded_to_fifteen_digits_of_the_largest() {
    let rounded = |floats: &[f64]| {
        let RoundedWeights { weights, multiple, places } = RoundedWeights::of(floats);
        (weights, multiple, places)
    };
    assert_eq!(rounded(&[0.1 + 0.2, 0.3, 0.5]), (vec![3, 3, 5], 10u64.pow(14), 15));
    assert_eq!(rounded(&[1e20, 1.0]), (vec![1, 0], 10u64.pow(14), -6));
    assert_eq!(rounded(&[0.0]), (vec![0], 1, 14));
    assert_eq!(rounded(&[1.0; 10_000]).2, 13);
}
