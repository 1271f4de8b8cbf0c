//! Polynomials in named invariants, such as f₁²f₃ − 3/2·f₄.

use num_rational::BigRational;
use num_traits::{One, Signed};
use serde::{Deserialize, Serialize};

/// A product of numbered factors: their indexes in ascending order, with repeats.
///
/// Among words of one degree, the order of `Vec` is the reverse lexicographic term order in which
/// factor 0 is least.
pub(crate) type Word = Vec<u32>;

/// `word` times one more factor.
pub(crate) fn times(word: &[u32], factor: u32) -> Word {
    let place = word.partition_point(|&other| other < factor);
    [&word[..place], &[factor], &word[place..]].concat()
}

/// Each distinct factor of `word`, with the word that is left without it.
pub(crate) fn divisors(word: &[u32]) -> impl Iterator<Item = (u32, Word)> {
    (0..word.len())
        .filter(|&place| place == 0 || word[place - 1] != word[place])
        .map(|place| (word[place], [&word[..place], &word[place + 1..]].concat()))
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Term {
    pub coefficient: BigRational,
    /// Indexes of the factors, ascending, with repeats.
    pub factors: Vec<u32>,
}

impl Term {
    /// Each distinct factor with its exponent.
    pub fn powers(&self) -> impl Iterator<Item = (usize, usize)> {
        self.factors.chunk_by(|a, b| a == b).map(|run| (run[0] as usize, run.len()))
    }
}

/// A polynomial with rational coefficients in numbered factors. No terms means zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Expression {
    pub terms: Vec<Term>,
}

impl Expression {
    /// As in `f1^2*f3 - 3/2*f4`, with `name` giving each factor's name from its index.
    pub fn text(&self, name: impl Fn(usize) -> String) -> String {
        sum_text(
            self.terms.iter().map(|term| (&term.coefficient, product_text(term.powers(), &name))),
        )
    }
}

/// A monomial as in `x1^2*x3`; empty for 1.
pub(crate) fn monomial_text(exponents: &[u8], names: &[String]) -> String {
    let powers = exponents.iter().map(|&exponent| usize::from(exponent)).enumerate();
    product_text(powers, |variable| names[variable].clone())
}

/// As in `x1^2*x3`; empty for the empty product.
fn product_text(
    powers: impl Iterator<Item = (usize, usize)>,
    name: impl Fn(usize) -> String,
) -> String {
    let written =
        powers.filter(|&(_, exponent)| exponent > 0).map(|(index, exponent)| match exponent {
            1 => name(index),
            _ => format!("{}^{exponent}", name(index)),
        });
    written.collect::<Vec<_>>().join("*")
}

/// A linear combination of written products, where the empty text stands for 1.
pub(crate) fn sum_text<'a>(terms: impl Iterator<Item = (&'a BigRational, String)>) -> String {
    let mut text = String::new();
    for (coefficient, product) in terms {
        text += match (text.is_empty(), coefficient.is_negative()) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let size = coefficient.abs();
        text += &match (product.is_empty(), size.is_one()) {
            (true, _) => size.to_string(),
            (false, true) => product,
            (false, false) => format!("{size}*{product}"),
        };
    }
    if text.is_empty() { "0".to_owned() } else { text }
}
