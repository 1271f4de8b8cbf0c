//! Schoolbook polynomial arithmetic, sharing nothing with the crate, to expand its answers.

use std::collections::{BTreeMap, BTreeSet};

use num_rational::BigRational;
use num_traits::{One, Zero};
use orbitsum_groups::Group;
use orbitsum_invariants::{OrbitSum, Ring, Secondaries};
use orbitsum_ring::{Expression, Hironaka, Invariant};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Plain(pub(crate) BTreeMap<Vec<u8>, BigRational>);

impl Plain {
    fn of(monomials: impl IntoIterator<Item = Vec<u8>>) -> Self {
        Self(monomials.into_iter().map(|monomial| (monomial, BigRational::one())).collect())
    }

    pub(crate) fn orbit_sum(group: &Group, sum: &OrbitSum) -> Self {
        Self::of(
            group.elements().map(|element| element.apply(&sum.exponents)).collect::<BTreeSet<_>>(),
        )
    }

    pub(crate) fn invariant(group: &Group, invariant: &Invariant) -> Self {
        let mut total = Self::default();
        invariant
            .terms
            .iter()
            .for_each(|(scale, sum)| total.add(scale, &Self::orbit_sum(group, sum)));
        total
    }

    pub(crate) fn expand(expression: &Expression, factors: &[Self], variables: usize) -> Self {
        let mut total = Self::default();
        for term in &expression.terms {
            let factors = term.factors.iter().map(|&factor| &factors[factor as usize]);
            total.add(
                &term.coefficient,
                &factors
                    .fold(Self::of([vec![0; variables]]), |product, factor| product.times(factor)),
            );
        }
        total
    }

    pub(crate) fn secondary(ring: &Ring, secondaries: &Secondaries, index: usize) -> Self {
        let factors = secondaries.secondaries[index]
            .iter()
            .map(|&factor| &secondaries.irreducibles[factor as usize]);
        factors.fold(Self::of([vec![0; ring.group().degree()]]), |product, sum| {
            product.times(&Self::orbit_sum(ring.group(), sum))
        })
    }

    pub(crate) fn hironaka(ring: &Ring, secondaries: &Secondaries, hironaka: &Hironaka) -> Self {
        let n = ring.group().degree();
        let elementary = |block: &[u8], degree: usize| {
            let subsets = (0..1u32 << n)
                .map(|set| (0..n).map(|point| (set >> point & 1) as u8).collect::<Vec<u8>>());
            let size = |subset: &[u8]| subset.iter().filter(|&&bit| bit == 1).count();
            let inside = |subset: &[u8]| {
                block.iter().filter(|&&point| subset[usize::from(point)] == 1).count()
            };
            Self::of(subsets.filter(|subset| size(subset) == degree && inside(subset) == degree))
        };
        let primaries: Vec<Self> = ring
            .blocks()
            .iter()
            .flat_map(|block| (1..=block.len()).map(|degree| elementary(block, degree)))
            .collect();
        let mut total = Self::default();
        for summand in &hironaka.summands {
            let coefficient = Self::expand(&summand.coefficient, &primaries, n);
            total.add(
                &BigRational::one(),
                &coefficient.times(&Self::secondary(ring, secondaries, summand.secondary)),
            );
        }
        total
    }

    fn add(&mut self, scale: &BigRational, other: &Self) {
        for (monomial, coefficient) in &other.0 {
            *self.0.entry(monomial.clone()).or_insert_with(BigRational::zero) +=
                scale * coefficient;
        }
        self.0.retain(|_, coefficient| !coefficient.is_zero());
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        let mut product = Self::default();
        for (left, x) in &self.0 {
            for (right, y) in &other.0 {
                let monomial = left.iter().zip(right).map(|(a, b)| a + b).collect();
                *product.0.entry(monomial).or_insert_with(BigRational::zero) += x * y;
            }
        }
        product.0.retain(|_, coefficient| !coefficient.is_zero());
        product
    }

    pub(crate) fn text(&self) -> String {
        let term = |(monomial, coefficient): (&Vec<u8>, &BigRational)| {
            let powers: String = monomial
                .iter()
                .zip(1..)
                .map(|(exponent, index)| format!("*x{index}^{exponent}"))
                .collect();
            format!("+({coefficient}){powers}")
        };
        format!("0{}", self.0.iter().map(term).collect::<String>())
    }
}
