//! Sums of constraints, in the reverse Polish notation of the rule `pol`.

use std::fmt::{self, Display, Formatter, Write};

use clique_core::Vertex;

/// The variable that is 1 if a vertex is taken.
pub(crate) struct Variable(pub(crate) Vertex);

impl Display for Variable {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        out.write_char('x')?;
        (u64::from(self.0) + 1).fmt(out)
    }
}

/// A constraint that the checker has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fact {
    /// A row or a step.
    Numbered(u64),
    AtMostOne(Vertex),
    AtLeastZero(Vertex),
}

impl Display for Fact {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        match *self {
            Fact::Numbered(number) => number.fmt(out),
            Fact::AtMostOne(vertex) => write!(out, "~{}", Variable(vertex)),
            Fact::AtLeastZero(vertex) => Variable(vertex).fmt(out),
        }
    }
}

/// Its terms are added as a balanced tree, since the checker copies both sides of each addition.
#[derive(Debug, Default)]
pub(crate) struct Sum {
    text: String,
    terms: u64,
}

impl Sum {
    pub(crate) fn is_empty(&self) -> bool {
        self.terms == 0
    }

    pub(crate) fn add(&mut self, term: impl Display) {
        self.add_times(term, 1_u8);
    }

    pub(crate) fn add_times<F: Display + PartialEq + From<u8>>(
        &mut self,
        term: impl Display,
        factor: F,
    ) {
        if factor == F::from(0) {
            return;
        }
        self.put(term);
        if factor != F::from(1) {
            self.put(factor);
            self.text.push_str(" *");
        }
        self.terms += 1;
        (0..self.terms.trailing_zeros()).for_each(|_| self.text.push_str(" +"));
    }

    /// Divides all that has been added, and rounds the bound to a whole number.
    pub(crate) fn divide<F: Display + PartialEq + From<u8>>(&mut self, divisor: F) {
        if divisor != F::from(1) {
            (1..self.terms.count_ones()).for_each(|_| self.text.push_str(" +"));
            self.put(divisor);
            self.text.push_str(" d");
            self.terms = 1;
        }
    }

    fn put(&mut self, word: impl Display) {
        if !self.text.is_empty() {
            self.text.push(' ');
        }
        write!(self.text, "{word}").expect("a string takes any text");
    }
}

impl Display for Sum {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        out.write_str(&self.text)?;
        (1..self.terms.count_ones()).try_for_each(|_| out.write_str(" +"))
    }
}

#[test]
fn terms_are_added_in_pairs_and_divided_together() {
    let mut sum = Sum::default();
    (1..=3).for_each(|number| sum.add(number));
    sum.add_times(9, 0_u8);
    assert_eq!(sum.to_string(), "1 2 + 3 +");
    sum.add_times(Fact::AtMostOne(0), 5_u8);
    sum.add(6);
    sum.divide(2_u8);
    sum.add(7);
    assert_eq!(sum.to_string(), "1 2 + 3 ~x1 5 * + + 6 + 2 d 7 +");
}
