//! The ring Z\[ρ\], where ρ = exp(2πi/m).
//!
//! Every relation among the powers of ρ follows from the regular polygons: for a prime p dividing
//! m, the p powers ρ^(k + jm/p) add up to 0. For p = 2 this reads ρ^(m/2) = −1.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::Zero;

/// Σ cₖ·ρᵏ, with k < m/2 if m is even. Two [`reduced`](Self::reduced) sums are equal as numbers
/// exactly when they are equal as sums.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cyclotomic {
    order: u32,
    terms: BTreeMap<u32, BigInt>,
}

impl Cyclotomic {
    /// The sum of the terms (k, cₖ), as given.
    pub(crate) fn new(order: u32, terms: impl IntoIterator<Item = (u32, BigInt)>) -> Self {
        let mut sum = Self { order, terms: BTreeMap::new() };
        for (power, coefficient) in terms {
            sum.add_term(power, coefficient);
        }
        sum
    }

    pub(crate) fn one(order: u32) -> Self {
        Self::new(order, [(0, 1.into())])
    }

    pub(crate) fn order(&self) -> u32 {
        self.order
    }

    /// The non-zero terms, by increasing power.
    pub(crate) fn terms(&self) -> impl ExactSizeIterator<Item = (u32, &BigInt)> {
        self.terms.iter().map(|(&power, coefficient)| (power, coefficient))
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        let products =
            self.terms().flat_map(|(j, a)| other.terms().map(move |(k, b)| (j + k, a * b)));
        Self::new(self.order, products).reduced()
    }

    /// This sum times ρ^power, term by term.
    pub(crate) fn turned(&self, power: u32) -> Self {
        Self::new(self.order, self.terms().map(|(k, c)| (k + power, c.clone())))
    }

    /// The same number in a basis of Z\[ρ\] over Z, which omits one corner of each polygon: that
    /// whose power, modulo the largest power of p in m, has leading digit p − 1.
    pub(crate) fn reduced(mut self) -> Self {
        for (prime, prime_power) in odd_prime_powers(self.order) {
            let omitted: Vec<(u32, BigInt)> = self
                .terms()
                .filter(|(k, _)| k % prime_power / (prime_power / prime) == prime - 1)
                .map(|(k, c)| (k, c.clone()))
                .collect();
            for (power, coefficient) in omitted {
                self.subtract_polygon(power, prime, &coefficient);
            }
        }
        self
    }

    /// The coefficients at the corners of the polygon through ρ^power.
    pub(crate) fn polygon(&self, power: u32, sides: u32) -> Vec<BigInt> {
        let coefficient = |corner| {
            let (power, negated) = self.fold(power + corner * (self.order / sides));
            let coefficient = self.terms.get(&power).cloned().unwrap_or_default();
            if negated { -coefficient } else { coefficient }
        };
        (0..sides).map(coefficient).collect()
    }

    /// Subtracts a multiple of the polygon through ρ^power, which leaves the number as it is.
    pub(crate) fn subtract_polygon(&mut self, power: u32, sides: u32, multiple: &BigInt) {
        for corner in 0..sides {
            self.add_term(power + corner * (self.order / sides), -multiple);
        }
    }

    fn add_term(&mut self, power: u32, coefficient: BigInt) {
        let (power, negated) = self.fold(power);
        let sum = self.terms.entry(power).or_default();
        *sum += if negated { -coefficient } else { coefficient };
        if sum.is_zero() {
            self.terms.remove(&power);
        }
    }

    /// The stored power that is ±ρ^power, and whether the sign is minus.
    fn fold(&self, power: u32) -> (u32, bool) {
        let (power, half) = (power % self.order, self.order / 2);
        if self.order.is_multiple_of(2) && power >= half {
            (power - half, true)
        } else {
            (power, false)
        }
    }
}

/// The odd primes p dividing `number`, each with its largest power that does.
pub(crate) fn odd_prime_powers(number: u32) -> Vec<(u32, u32)> {
    let mut rest = number >> number.trailing_zeros();
    let mut factors = Vec::new();
    let mut prime = 3;
    while rest > 1 {
        let mut power = 1;
        while rest.is_multiple_of(prime) {
            rest /= prime;
            power *= prime;
        }
        if power > 1 {
            factors.push((prime, power));
        }
        prime += 2;
    }
    factors
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use num_integer::Integer;

    use super::*;

    fn root(order: u32, power: u32) -> Cyclotomic {
        Cyclotomic::new(order, [(power, 1.into())]).reduced()
    }

    #[test]
    fn the_basis_has_eulers_totient_many_powers() {
        for order in 1..=120 {
            let basis: BTreeSet<u32> =
                (0..order).flat_map(|k| root(order, k).terms.into_keys()).collect();
            let totient = (1..=order).filter(|k| k.gcd(&order) == 1).count();
            assert_eq!(basis.len(), totient, "order {order}");
        }
    }

    #[test]
    fn the_product_of_one_minus_each_other_root_is_the_order() {
        for order in 1..=64 {
            let product = (1..order)
                .map(|k| Cyclotomic::new(order, [(0, 1.into()), (k, (-1).into())]))
                .fold(Cyclotomic::one(order), |product, factor| product.times(&factor));
            assert_eq!(product, Cyclotomic::new(order, [(0, order.into())]));
        }
    }

    #[test]
    fn a_gauss_sum_squares_to_plus_or_minus_the_order() {
        for (order, square) in [(3, -3), (5, 5), (7, -7), (15, -15), (21, 21), (45, 45)] {
            let sum = Cyclotomic::new(order, (0..order).map(|k| (k * k, 1.into())));
            assert_eq!(sum.times(&sum), Cyclotomic::new(order, [(0, square.into())]));
        }
    }
}
