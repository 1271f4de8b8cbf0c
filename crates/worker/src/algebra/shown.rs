//! The beginnings of exact answers, in a form that the page can typeset.

use std::collections::BTreeSet;

use num_bigint::Sign;
use num_rational::BigRational;
use orbitsum_groups::Group;
use orbitsum_invariants::{OrbitSum, Ring, Secondaries};
use orbitsum_protocol::{
    Count,
    algebra::{Hironaka, Named, Sum, Term},
};
use orbitsum_ring::{Expression, Invariant};

pub(super) const MOST_TERMS: usize = 600;
const MOST_SUMMANDS: usize = 40;
const MOST_MONOMIALS: usize = 24;

fn term(
    coefficient: &BigRational,
    powers: Vec<(String, usize)>,
    orbit_sum: Option<Vec<u8>>,
) -> Term {
    let (above, below) =
        (coefficient.numer().magnitude().to_string(), coefficient.denom().to_string());
    Term { negative: coefficient.numer().sign() == Sign::Minus, above, below, powers, orbit_sum }
}

/// An expression whose factors are called `stem` with their number.
pub(super) fn expression(expression: &Expression, stem: &str, most: usize) -> Sum {
    let terms = expression.terms.iter().take(most).map(|own| {
        let powers =
            own.powers().map(|(index, exponent)| (format!("{stem}{}", index + 1), exponent));
        term(&own.coefficient, powers.collect(), None)
    });
    Sum { terms: terms.collect(), length: expression.terms.len() }
}

pub(super) fn invariant(invariant: &Invariant) -> Sum {
    let terms = invariant.terms.iter().take(MOST_TERMS);
    let terms = terms.map(|(coefficient, sum)| {
        term(coefficient, Vec::new(), (sum.degree() > 0).then(|| sum.exponents.clone()))
    });
    Sum { terms: terms.collect(), length: invariant.terms.len() }
}

/// The first terms of an invariant written out.
pub(super) fn monomials(group: &Group, names: &[String], invariant: &Invariant) -> Vec<Term> {
    let terms = invariant.terms.iter().flat_map(|(coefficient, sum)| {
        group.orbit(&sum.exponents).map(move |monomial| {
            let powers = names.iter().zip(monomial).filter(|&(_, exponent)| exponent > 0);
            term(
                coefficient,
                powers.map(|(name, exponent)| (name.clone(), exponent.into())).collect(),
                None,
            )
        })
    });
    terms.take(MOST_MONOMIALS).collect()
}

pub(super) fn named(group: &Group, stem: &str, number: usize, sum: &OrbitSum) -> Named {
    Named {
        name: format!("{stem}{number}"),
        exponents: sum.exponents.clone(),
        terms: Count::of(&group.orbit_length(&sum.exponents)),
    }
}

/// The generators in the terms that are shown.
pub(super) fn occurring(
    group: &Group,
    generators: &[OrbitSum],
    expression: &Expression,
) -> Vec<Named> {
    let used: BTreeSet<usize> = expression
        .terms
        .iter()
        .take(MOST_TERMS)
        .flat_map(|term| term.powers())
        .map(|(index, _)| index)
        .collect();
    used.into_iter().map(|index| named(group, "f", index + 1, &generators[index])).collect()
}

/// Σ ηᵢ·Pᵢ, with the meaning of its ηᵢ and of those in `also`.
pub(super) fn hironaka(
    ring: &Ring,
    found: &Secondaries,
    value: &orbitsum_ring::Hironaka,
    also: &[usize],
) -> Hironaka {
    let stem = if ring.blocks().len() == 1 { "e" } else { "θ" };
    let summands = &value.summands[..value.summands.len().min(MOST_SUMMANDS)];
    let in_view: BTreeSet<usize> =
        summands.iter().map(|summand| summand.secondary).chain(also.iter().copied()).collect();
    let mut numbers = vec![0; found.irreducibles.len()];
    for (factors, number) in found.secondaries.iter().zip(1..) {
        if let [only] = factors[..] {
            numbers[only as usize] = number;
        }
    }
    let product = |&index: &usize| {
        let powers = found.secondaries[index]
            .chunk_by(u32::eq)
            .map(|run| (format!("η{}", numbers[run[0] as usize]), run.len()));
        (
            index + 1,
            Sum {
                terms: vec![term(&BigRational::from_integer(1.into()), powers.collect(), None)],
                length: 1,
            },
        )
    };
    let irreducibles: BTreeSet<usize> = in_view
        .iter()
        .flat_map(|&index| &found.secondaries[index])
        .map(|&factor| factor as usize)
        .collect();
    Hironaka {
        summands: summands
            .iter()
            .map(|summand| {
                (summand.secondary + 1, expression(&summand.coefficient, stem, MOST_TERMS))
            })
            .collect(),
        length: value.summands.len(),
        products: in_view
            .iter()
            .filter(|&&index| found.secondaries[index].len() > 1)
            .map(product)
            .collect(),
        irreducibles: irreducibles
            .into_iter()
            .map(|index| named(ring.group(), "η", numbers[index], &found.irreducibles[index]))
            .collect(),
    }
}
