//! Invariants as combinations of orbit sums; the test for invariance; the Reynolds average.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;
use orbitsum_groups::Permutation;
use orbitsum_invariants::OrbitSum;
use orbitsum_notation::Variables;
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::expression::{monomial_text, sum_text};
use crate::polynomial::{Polynomial, Terms, add_term, degree_of};

/// A rational combination of distinct orbit sums, highest degree first. No terms means zero.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Invariant {
    pub terms: Vec<(BigRational, OrbitSum)>,
}

/// The evidence that a polynomial is not invariant: `generator` takes `monomial` to `image`, and
/// their coefficients differ.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NotInvariant {
    pub generator: Permutation,
    pub monomial: Vec<u8>,
    pub coefficient: BigRational,
    pub image: Vec<u8>,
    pub image_coefficient: BigRational,
}

impl Invariant {
    /// From coefficients by canonical monomial, each monomial at most once.
    pub(crate) fn new(terms: impl IntoIterator<Item = (Vec<u8>, BigRational)>) -> Self {
        let terms = terms.into_iter().filter(|(_, coefficient)| !coefficient.is_zero());
        let sorted: BTreeMap<_, _> =
            terms.map(|(exponents, c)| ((degree_of(&exponents), exponents), c)).collect();
        let terms = sorted.into_iter().rev().map(|((_, exponents), c)| (c, OrbitSum { exponents }));
        Self { terms: terms.collect() }
    }

    /// The highest degree of a term; 0 for zero.
    pub fn degree(&self) -> u32 {
        self.terms.iter().map(|(_, sum)| degree_of(&sum.exponents)).max().unwrap_or(0)
    }

    /// As in `1/3*o(x1^2*x2) - 2`, which [`parse_polynomial`](crate::parse_polynomial) reads back.
    pub fn text(&self, names: &[String]) -> String {
        sum_text(self.terms.iter().map(|(coefficient, sum)| {
            let monomial = monomial_text(&sum.exponents, names);
            (coefficient, if monomial.is_empty() { monomial } else { format!("o({monomial})") })
        }))
    }
}

impl NotInvariant {
    /// The evidence as a sentence.
    pub fn text(&self, variables: &Variables) -> String {
        let names = variables.names();
        format!(
            "The polynomial is not invariant: the generator {} takes {}, with coefficient {}, to {}, with coefficient {}.",
            variables.cycles(&self.generator),
            monomial_text(&self.monomial, &names),
            self.coefficient,
            monomial_text(&self.image, &names),
            self.image_coefficient,
        )
    }
}

impl Polynomial {
    /// This polynomial as a combination of orbit sums, or a generator that moves it.
    pub fn invariant(&self) -> Result<Invariant, Box<NotInvariant>> {
        for generator in self.group.generators() {
            let moved = self.monomials.iter().filter(|&(exponents, numerator)| {
                self.monomials.get(&generator.apply(exponents)) != Some(numerator)
            });
            if let Some(monomial) = moved.map(|(exponents, _)| exponents).max() {
                let image = generator.apply(monomial);
                return Err(Box::new(NotInvariant {
                    generator: generator.clone(),
                    coefficient: self.coefficient(monomial),
                    image_coefficient: self.coefficient(&image),
                    monomial: monomial.clone(),
                    image,
                }));
            }
        }
        let mut sums = self.orbit_sums.clone();
        for (canonical, numerator, _) in self.orbits_met() {
            add_term(&mut sums, &canonical, numerator);
        }
        Ok(self.combination(sums))
    }

    /// The Reynolds average 1/|G| · Σ σ·f. It takes a monomial to its orbit sum over the orbit's length.
    pub fn average(&self) -> Invariant {
        let mut totals = Terms::default();
        for (greatest, numerator, count) in self.orbits_met() {
            add_term(&mut totals, &self.group.canonical(&greatest), numerator * count);
        }
        let mut terms: BTreeMap<Vec<u8>, BigRational> = self
            .orbit_sums
            .iter()
            .map(|(exponents, c)| (exponents.clone(), self.fraction(c)))
            .collect();
        for (canonical, total) in totals {
            let length = BigInt::from(self.group.orbit_length(&canonical));
            *terms.entry(canonical).or_insert_with(BigRational::zero) +=
                self.fraction(&total) / length;
        }
        Invariant::new(terms)
    }

    /// Splits the monomials into sets that the generators connect at equal coefficients, and gives
    /// each set's greatest monomial, numerator and size. For an invariant these sets are the orbits.
    fn orbits_met(&self) -> Vec<(Vec<u8>, BigInt, usize)> {
        let mut seen = FxHashSet::default();
        let mut orbits = Vec::new();
        for (start, numerator) in &self.monomials {
            if !seen.insert(start) {
                continue;
            }
            let (mut waiting, mut greatest, mut count) = (vec![start], start, 0);
            while let Some(exponents) = waiting.pop() {
                greatest = greatest.max(exponents);
                count += 1;
                for generator in self.group.generators() {
                    if let Some((image, other)) =
                        self.monomials.get_key_value(&generator.apply(exponents))
                        && other == numerator
                        && seen.insert(image)
                    {
                        waiting.push(image);
                    }
                }
            }
            orbits.push((greatest.clone(), numerator.clone(), count));
        }
        orbits
    }

    fn coefficient(&self, exponents: &[u8]) -> BigRational {
        let parts =
            [self.monomials.get(exponents), self.orbit_sums.get(&self.group.canonical(exponents))];
        self.fraction(&parts.into_iter().flatten().sum())
    }

    fn combination(&self, sums: Terms) -> Invariant {
        Invariant::new(
            sums.into_iter().map(|(exponents, numerator)| (exponents, self.fraction(&numerator))),
        )
    }
}
