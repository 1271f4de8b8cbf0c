//! Arithmetic modulo one prime, with reduction delayed in sums of products.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;

const PRIME_BITS: u32 = 26;
/// This many products of two residues, and one residue, fit in a `u64`.
const DELAY: u32 = (1 << (64 - 2 * PRIME_BITS)) - 1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Prime(pub(crate) u32);

impl Prime {
    /// The greatest prime below 2²⁶.
    pub(crate) const FIRST: Self = Self((1 << PRIME_BITS) - 5);

    /// The next smaller prime.
    pub(crate) fn next(self) -> Self {
        let is_prime =
            |n: &u32| (3..=n.isqrt()).step_by(2).all(|divisor| !n.is_multiple_of(divisor));
        Self((3..self.0 - 1).rev().step_by(2).find(is_prime).unwrap_or(2))
    }

    pub(crate) fn reduce(self, value: u64) -> u32 {
        (value % u64::from(self.0)) as u32
    }

    pub(crate) fn negative(self, a: u32) -> u32 {
        if a == 0 { 0 } else { self.0 - a }
    }

    pub(crate) fn difference(self, a: u32, b: u32) -> u32 {
        if a >= b { a - b } else { a + self.0 - b }
    }

    pub(crate) fn product(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    /// a^(p−2), by Fermat's little theorem.
    pub(crate) fn inverse(self, a: u32) -> u32 {
        (0..PRIME_BITS).rev().fold(1, |power, bit| {
            let square = self.product(power, power);
            if (self.0 - 2) >> bit & 1 == 1 { self.product(square, a) } else { square }
        })
    }

    pub(crate) fn of_integer(self, value: &BigInt) -> u32 {
        let size = value
            .iter_u32_digits()
            .rev()
            .fold(0, |high, low| self.reduce(u64::from(high) << 32 | u64::from(low)));
        if value.sign() == Sign::Minus { self.negative(size) } else { size }
    }

    /// `None` if the prime divides the denominator.
    pub(crate) fn of_rational(self, value: &BigRational) -> Option<u32> {
        match self.of_integer(value.denom()) {
            0 => None,
            1 => Some(self.of_integer(value.numer())),
            below => Some(self.product(self.of_integer(value.numer()), self.inverse(below))),
        }
    }
}

/// A vector to which multiples of others are added.
pub(crate) struct Accumulator {
    prime: Prime,
    sums: Vec<u64>,
    unreduced: u32,
}

impl Accumulator {
    pub(crate) fn new(prime: Prime, start: &[u32]) -> Self {
        Self { prime, sums: start.iter().map(|&entry| u64::from(entry)).collect(), unreduced: 0 }
    }

    pub(crate) fn zero(prime: Prime, length: usize) -> Self {
        Self { prime, sums: vec![0; length], unreduced: 0 }
    }

    /// Adds `multiple` · `row`. A shorter row counts as padded with zeros.
    pub(crate) fn add(&mut self, multiple: u32, row: &[u32]) {
        if multiple == 0 {
            return;
        }
        if self.unreduced == DELAY {
            self.sums.iter_mut().for_each(|sum| *sum %= u64::from(self.prime.0));
            self.unreduced = 0;
        }
        self.unreduced += 1;
        for (sum, &entry) in self.sums.iter_mut().zip(row) {
            // Nothing wraps, but saying so lets the loop be vectorised in checked builds too.
            *sum = sum.wrapping_add(u64::from(multiple) * u64::from(entry));
        }
    }

    pub(crate) fn subtract(&mut self, multiple: u32, row: &[u32]) {
        self.add(self.prime.negative(multiple), row);
    }

    pub(crate) fn get(&self, index: usize) -> u32 {
        self.prime.reduce(self.sums[index])
    }

    pub(crate) fn finish(self) -> Vec<u32> {
        self.sums.iter().map(|&sum| self.prime.reduce(sum)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_primes_below_two_to_the_26_are_the_published_ones() {
        let primes = std::iter::successors(Some(Prime::FIRST), |prime| Some(prime.next()));
        let gaps: Vec<u32> = primes.take(5).map(|prime| (1 << 26) - prime.0).collect();
        assert_eq!(gaps, [5, 27, 45, 87, 101]);
    }

    #[test]
    fn long_sums_of_the_largest_products_do_not_overflow() {
        let minus_one = Prime::FIRST.0 - 1;
        let mut sum = Accumulator::new(Prime::FIRST, &[minus_one]);
        (0..3 * DELAY).for_each(|_| sum.add(minus_one, &[minus_one]));
        assert_eq!(sum.finish(), [3 * DELAY - 1]);
    }
}
