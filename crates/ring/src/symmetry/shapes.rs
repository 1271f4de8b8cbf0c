//! One orbit sum for each orbit of the group on set partitions, at the least possible degree.
//!
//! Which permutations fix an orbit sum depends only on which exponents are equal. So it is enough to
//! look at monomials with exponents 0, 1, 2, … that occur λ₀ ≥ λ₁ ≥ λ₂ ≥ … times.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use num_bigint::BigUint;
use orbitsum_groups::Group;

use crate::limit::{Meter, Refusal};

#[derive(Clone, PartialEq)]
pub(super) struct Orbit {
    pub(super) length: BigUint,
    pub(super) exponents: Vec<u8>,
}

pub(super) struct Shapes<'a> {
    group: &'a Group,
    /// The canonical monomials, by their non-zero exponents in ascending order.
    known: BTreeMap<Vec<u8>, Rc<BTreeSet<Vec<u8>>>>,
}

impl<'a> Shapes<'a> {
    pub(super) fn new(group: &'a Group) -> Self {
        Self {
            group,
            known: BTreeMap::from([(
                Vec::new(),
                Rc::new(BTreeSet::from([vec![0; group.degree()]])),
            )]),
        }
    }

    pub(super) fn orbits(
        &mut self,
        degree: usize,
        meter: &mut Meter,
    ) -> Result<Vec<Orbit>, Refusal> {
        let (n, mut shapes) = (self.group.degree(), Vec::new());
        for zeros in (1..n).rev() {
            extend(&mut Vec::new(), n - zeros, zeros, degree, &mut shapes);
        }
        let mut orbits = Vec::new();
        for shape in shapes {
            let monomials = self.monomials(&shape, meter)?;
            meter.spend_canonical(2 * monomials.len(), n)?;
            let orbit = |exponents: &Vec<u8>| Orbit {
                length: self.group.orbit_length(exponents),
                exponents: exponents.clone(),
            };
            orbits.extend(monomials.iter().rev().map(orbit));
        }
        Ok(orbits)
    }

    fn monomials(
        &mut self,
        shape: &[u8],
        meter: &mut Meter,
    ) -> Result<Rc<BTreeSet<Vec<u8>>>, Refusal> {
        if let Some(known) = self.known.get(shape) {
            return Ok(known.clone());
        }
        let (n, last) = (self.group.degree(), shape.len() - 1);
        let mut monomials = BTreeSet::new();
        for smaller in self.monomials(&shape[..last], meter)?.iter() {
            meter.spend_canonical(n - last, n)?;
            for point in (0..n).filter(|&point| smaller[point] == 0) {
                let mut exponents = smaller.clone();
                exponents[point] = shape[last];
                if monomials.insert(self.group.canonical(&exponents)) {
                    meter.hold(200 + 2 * n)?;
                }
            }
        }
        Ok(self.known.entry(shape.to_vec()).or_insert(Rc::new(monomials)).clone())
    }
}

/// Collects the ways to give `points` more variables the next exponents, each at most `most` times
/// and no more often than the one before, with `degree` in all.
fn extend(
    shape: &mut Vec<u8>,
    points: usize,
    most: usize,
    degree: usize,
    shapes: &mut Vec<Vec<u8>>,
) {
    let exponent = shape.last().map_or(1, |last| last + 1);
    if points == 0 && degree == 0 {
        shapes.push(shape.clone());
    } else if points * usize::from(exponent) <= degree {
        for count in 1..=most.min(points) {
            shape.extend(std::iter::repeat_n(exponent, count));
            extend(shape, points - count, count, degree - count * usize::from(exponent), shapes);
            shape.truncate(shape.len() - count);
        }
    }
}
