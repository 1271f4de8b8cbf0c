//! The prime field F_p, for p below 2¹².

use crate::CHUNK;
use crate::kernel::{self, DEPTH};

/// F_p. An element is an `i16` of size at most about p/2, so that 256 products add up in an `i32`.
/// Zero is always 0, but an element near p/2 has two forms: compare through [`Field::reduce`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Field {
    pub(crate) prime: i32,
    pub(crate) reciprocal: f32,
}

impl Field {
    /// The fields with a primitive root of unity of this order, from the largest down to F₂₅₇.
    /// None of their characteristics divides the order of a group on 64 points.
    pub fn all(root_order: u64) -> impl Iterator<Item = Self> {
        let is_prime = |p: &i32| (2..).take_while(|d| d * d <= *p).all(|d| p % d != 0);
        (257..4096)
            .rev()
            .filter(move |&p| (p as u64 - 1).is_multiple_of(root_order))
            .filter(is_prime)
            .map(|prime| Self { prime, reciprocal: 1.0 / prime as f32 })
    }

    /// The form of an integer that is nearest to 0.
    pub fn reduce(self, value: i32) -> i16 {
        let rest = value.rem_euclid(self.prime);
        (if rest > self.prime / 2 { rest - self.prime } else { rest }) as i16
    }

    /// a · b
    pub fn product(self, a: i16, b: i16) -> i16 {
        self.reduce(i32::from(a) * i32::from(b))
    }

    /// baseᵉ
    pub fn power(self, base: i16, e: usize) -> i16 {
        (0..usize::BITS - e.leading_zeros()).rev().fold(1, |power, bit| {
            let square = self.product(power, power);
            if e >> bit & 1 == 1 { self.product(square, base) } else { square }
        })
    }

    pub(crate) fn inverse(self, element: i16) -> i16 {
        self.power(element, self.prime as usize - 2)
    }

    /// 1, ρ, …, ρⁿ⁻¹ for a primitive n-th root of unity ρ, if the field has one.
    pub fn roots_of_unity(self, n: usize) -> Option<Vec<i16>> {
        let units = self.prime as usize - 1;
        let powers = |base: i16| -> Vec<i16> {
            let root = self.power(base, units / n);
            std::iter::successors(Some(1), |&power| Some(self.product(power, root)))
                .take(n)
                .collect()
        };
        let bases = 2..if units.is_multiple_of(n) { units as i16 } else { 0 };
        bases.map(powers).find(|roots| !roots[1..].contains(&1))
    }

    /// The entrywise product of `left` and the start of `right`.
    pub fn multiply(self, left: &[i16], right: &[i16]) -> Vec<i16> {
        let mut product = left.to_vec();
        (kernel::active().multiply)(self, &mut product, right);
        product
    }

    /// Adds Σ coefficient · vector to `sum`. The vectors may be longer than it.
    pub fn combine(self, sum: &mut [i16], terms: &[(i16, &[i16])]) {
        for terms in terms.chunks(DEPTH) {
            (kernel::active().combine)(self, sum, terms);
        }
    }

    /// The scalar product of `left` and the start of `right`.
    pub(crate) fn dot(self, left: &[i16], right: &[i16]) -> i16 {
        let run = DEPTH / 8 * CHUNK;
        let part = |(left, right)| i32::from((kernel::active().dot)(self, left, right));
        self.reduce(left.chunks(run).zip(right.chunks(run)).map(part).sum())
    }
}
