//! Looking for a permutation outside G that fixes given orbit sums.
//!
//! The search chooses the images of the points in turn, one choice for each coset of G, and prunes by
//! colour refinement on the orbits that are short enough to list.

use std::collections::BTreeSet;

use num_traits::ToPrimitive;
use orbitsum_groups::{Group, Permutation};

use super::shapes::Orbit;
use crate::limit::{Meter, Refusal};

/// A longer orbit is tested only on whole permutations.
const MAX_LISTED_TERMS: usize = 20_000;

/// G with one more generator that also fixes all of `orbits`, or `None` if their stabiliser is G.
pub(super) fn larger_stabiliser(
    group: &Group,
    orbits: &[Orbit],
    meter: &mut Meter,
) -> Result<Option<Group>, Refusal> {
    let mut terms = Vec::new();
    for (label, orbit) in (1..).zip(orbits) {
        if let Some(length) = orbit.length.to_usize().filter(|&length| length <= MAX_LISTED_TERMS) {
            meter.spend_canonical(length, group.degree())?;
            for exponents in group.orbit(&orbit.exponents) {
                let support =
                    exponents.into_iter().enumerate().filter(|&(_, exponent)| exponent > 0);
                terms.push(
                    support
                        .map(|(point, exponent)| (point, mix(label << 8 | u64::from(exponent))))
                        .collect(),
                );
            }
        }
    }
    let mut search = Search { group, orbits, terms, colourings: Vec::new(), meter };
    let mut colours = search.refine(vec![0; group.degree()])?;
    for point in 0..group.degree() {
        search.colourings.push(colours.clone());
        colours = search.single_out(&colours, point, point)?;
    }
    search.colourings.push(colours);
    search.descend(&mut Vec::new(), &search.colourings[0].clone())
}

struct Search<'a> {
    group: &'a Group,
    orbits: &'a [Orbit],
    /// Each listed monomial, as its variables, each with a label for the exponent and the orbit.
    terms: Vec<Vec<(usize, u64)>>,
    /// The colours of the points once the first 0, 1, 2, … of them are singled out.
    colourings: Vec<Vec<u64>>,
    meter: &'a mut Meter,
}

impl Search<'_> {
    /// Extends `images` in every way that `colours`, which single them out, allow.
    fn descend(&mut self, images: &mut Vec<u8>, colours: &[u64]) -> Result<Option<Group>, Refusal> {
        let (point, n) = (images.len(), self.group.degree());
        if point == n {
            return self.test(images);
        }
        let wanted = self.colourings[point][point];
        let candidates: Vec<usize> = (0..n)
            .filter(|&image| colours[image] == wanted && !images.contains(&(image as u8)))
            .collect();
        let mut cosets = BTreeSet::new();
        for &image in &candidates {
            images.push(image as u8);
            if candidates.len() == 1 || cosets.insert(self.coset(images)?) {
                let refined = self.single_out(colours, image, point)?;
                if sorted(&refined) == sorted(&self.colourings[point + 1])
                    && let Some(larger) = self.descend(images, &refined)?
                {
                    return Ok(Some(larger));
                }
            }
            images.pop();
        }
        Ok(None)
    }

    /// The same value for two lists of images exactly when G takes one to the other.
    fn coset(&mut self, images: &[u8]) -> Result<Vec<u8>, Refusal> {
        let n = self.group.degree();
        self.meter.spend_canonical(1, n)?;
        let mut exponents = vec![0; n];
        for (&image, exponent) in images.iter().zip((1..=n as u8).rev()) {
            exponents[usize::from(image)] = exponent;
        }
        Ok(self.group.canonical(&exponents))
    }

    /// A permutation fixes an orbit sum exactly when joining it to G does not lengthen the orbit.
    fn test(&mut self, images: &[u8]) -> Result<Option<Group>, Refusal> {
        let n = self.group.degree();
        self.meter.spend_canonical(1 + self.orbits.len(), n)?;
        let outside = Permutation::from_images(images.to_vec())
            .filter(|permutation| !self.group.contains(permutation));
        let keeps = |permutation: &Permutation, orbit: &Orbit| {
            self.group.canonical(&permutation.apply(&orbit.exponents)) == orbit.exponents
        };
        let Some(permutation) =
            outside.filter(|permutation| self.orbits.iter().all(|orbit| keeps(permutation, orbit)))
        else {
            return Ok(None);
        };
        self.meter.spend_canonical(4 * n, n)?;
        let larger = Group::new(n, [self.group.generators(), &[permutation]].concat())
            .expect("the degree is the group's own");
        Ok(self
            .orbits
            .iter()
            .all(|orbit| larger.orbit_length(&orbit.exponents) == orbit.length)
            .then_some(larger))
    }

    fn single_out(
        &mut self,
        colours: &[u64],
        point: usize,
        mark: usize,
    ) -> Result<Vec<u64>, Refusal> {
        let mut marked = colours.to_vec();
        if colours.iter().filter(|&&colour| colour == colours[point]).count() == 1 {
            return Ok(marked);
        }
        marked[point] = mix(colours[point] ^ (mark as u64 + 1));
        self.refine(marked)
    }

    /// Recolours each point by the monomials it is in, until no class splits. Colours are hashes: a
    /// collision only merges two classes, and so weakens the pruning without losing a solution.
    fn refine(&mut self, mut colours: Vec<u64>) -> Result<Vec<u64>, Refusal> {
        let classes = |colours: &[u64]| colours.iter().collect::<BTreeSet<_>>().len();
        loop {
            let mut next: Vec<u64> = colours.iter().map(|&colour| mix(colour)).collect();
            for term in &self.terms {
                self.meter.spend(12 * term.len() as u64)?;
                let whole = term.iter().fold(0u64, |sum, &(point, label)| {
                    sum.wrapping_add(mix(colours[point] ^ label))
                });
                for &(point, label) in term {
                    next[point] = next[point].wrapping_add(mix(whole ^ label));
                }
            }
            if classes(&next) <= classes(&colours) {
                return Ok(next);
            }
            colours = next;
        }
    }
}

fn sorted(colours: &[u64]) -> Vec<u64> {
    let mut sorted = colours.to_vec();
    sorted.sort_unstable();
    sorted
}

/// A well-spread function of `value`, the same on every machine.
fn mix(value: u64) -> u64 {
    orbitsum_groups::Random::new(value).below(u64::MAX)
}
