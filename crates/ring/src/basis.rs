//! The orbit sums of one degree, which are a basis of R_d, by orderly generation.

use num_bigint::BigUint;
use orbitsum_groups::Group;
use orbitsum_invariants::{Budget, OrbitSum, Ring};
use serde::{Deserialize, Serialize};

use crate::limit::{MAX_DEGREE, MAX_LISTED, Meter, Refusal};
use crate::structure::is_polynomial_ring;

/// A stretch of the basis of one degree, which is in descending lexicographic order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Basis {
    pub degree: u32,
    /// The size of the whole basis, unless Molien's formula is out of reach.
    pub dimension: Option<BigUint>,
    /// How many orbit sums come before these.
    pub skipped: u64,
    pub orbit_sums: Vec<OrbitSum>,
    /// Whether others come after these.
    pub more: bool,
}

/// Up to `count` orbit sums of one degree, after the first `skipped`; without a count, all the rest.
pub fn basis(
    ring: &Ring,
    degree: u32,
    skipped: u64,
    count: Option<u64>,
    budget: &Budget,
) -> Result<Basis, Refusal> {
    if degree > MAX_DEGREE {
        return Err(Refusal::Degree);
    }
    let group = ring.group();
    let dimension = ring.dimensions(degree as usize + 1).ok().and_then(|mut all| all.pop());
    let end = count.map_or(u64::MAX, |count| skipped.saturating_add(count));
    let at_least =
        dimension.clone().unwrap_or_else(|| monomial_count(group.degree(), degree) / group.order());
    if at_least.min(end.into()) > MAX_LISTED.into() {
        return Err(Refusal::Listed);
    }
    let all_points: Vec<u8> = (0..group.degree() as u8).collect();
    let mut monomials = Orderly::new(group, &[all_points], &[degree as u8]);
    let mut meter = Meter::new(budget);
    let mut basis = Basis { degree, dimension, skipped, orbit_sums: Vec::new(), more: false };
    for index in 0.. {
        let Some(exponents) = monomials.next(&mut meter)? else { break };
        if index == end {
            basis.more = true;
            break;
        } else if index == MAX_LISTED {
            return Err(Refusal::Listed);
        } else if index >= skipped {
            basis.orbit_sums.push(OrbitSum { exponents });
        }
    }
    Ok(basis)
}

fn monomial_count(variables: usize, degree: u32) -> BigUint {
    (1..variables as u32).fold(BigUint::from(1u8), |count, k| count * (degree + k) / k)
}

/// The canonical monomials with a given degree in each block, in descending lexicographic order.
///
/// Lowering the last non-zero exponent of a canonical monomial leaves it canonical. So exponents can
/// be chosen from left to right, and only the greatest choice for each needs a test.
pub(crate) struct Orderly<'a> {
    group: &'a Group,
    block_of: Vec<usize>,
    /// For each point, an earlier one whose exponent is never smaller in a canonical monomial.
    ceilings: Vec<Option<usize>>,
    /// Whether the ceilings are all there is to it, as for products of symmetric groups.
    ceilings_suffice: bool,
    /// Those from `chosen` on are zero.
    exponents: Vec<u8>,
    chosen: usize,
    /// The degree still to be placed in each block.
    missing: Vec<u8>,
    started: bool,
}

impl<'a> Orderly<'a> {
    pub(crate) fn new(group: &'a Group, blocks: &[Vec<u8>], degrees: &[u8]) -> Self {
        let mut block_of = vec![0; group.degree()];
        for (index, block) in blocks.iter().enumerate() {
            block.iter().for_each(|&point| block_of[usize::from(point)] = index);
        }
        let mut ceilings = vec![None; group.degree()];
        for (point, orbit) in group.basic_orbits().iter().enumerate() {
            for later in
                orbit.iter().map(|&later| usize::from(later)).filter(|&later| later > point)
            {
                ceilings[later] = Some(point);
            }
        }
        let exponents = vec![0; group.degree()];
        Self {
            group,
            block_of,
            ceilings,
            ceilings_suffice: is_polynomial_ring(group),
            exponents,
            chosen: 0,
            missing: degrees.to_vec(),
            started: false,
        }
    }

    pub(crate) fn next(&mut self, meter: &mut Meter) -> Result<Option<Vec<u8>>, Refusal> {
        let mut stuck = std::mem::replace(&mut self.started, true);
        loop {
            if stuck && !self.back_up() {
                return Ok(None);
            }
            if self.missing.iter().all(|&missing| missing == 0) {
                return Ok(Some(self.exponents.clone()));
            }
            meter.spend(10 * self.exponents.len() as u64)?;
            stuck = !self.has_room() || !self.choose(meter)?;
        }
    }

    /// Gives the next variable its greatest exponent; false if that leaves no room for the rest.
    fn choose(&mut self, meter: &mut Meter) -> Result<bool, Refusal> {
        let (point, block) = (self.chosen, self.block_of[self.chosen]);
        let ceiling = self.ceilings[point].map_or(u8::MAX, |earlier| self.exponents[earlier]);
        self.exponents[point] = ceiling.min(self.missing[block]);
        self.missing[block] -= self.exponents[point];
        self.chosen += 1;
        while self.has_room() {
            if self.exponents[point] == 0 || self.ceilings_suffice {
                return Ok(true);
            }
            meter.spend_canonical(1, self.exponents.len())?;
            if self.group.canonical(&self.exponents) == self.exponents {
                return Ok(true);
            }
            self.lower(point);
        }
        Ok(false)
    }

    /// Lowers the last exponent whose lowering leaves room for the rest; false if there is none.
    fn back_up(&mut self) -> bool {
        while let Some(point) = self.exponents.iter().rposition(|&exponent| exponent > 0) {
            self.chosen = point + 1;
            self.lower(point);
            if self.has_room() {
                return true;
            }
            self.missing[self.block_of[point]] += std::mem::take(&mut self.exponents[point]);
        }
        false
    }

    fn lower(&mut self, point: usize) {
        self.exponents[point] -= 1;
        self.missing[self.block_of[point]] += 1;
    }

    /// Whether the variables not yet chosen can take up the missing degrees under their ceilings.
    fn has_room(&self) -> bool {
        let (mut bounds, mut missing) = (self.exponents.clone(), self.missing.clone());
        for point in self.chosen..bounds.len() {
            bounds[point] = self.ceilings[point].map_or(u8::MAX, |earlier| bounds[earlier]);
            let missing = &mut missing[self.block_of[point]];
            *missing = missing.saturating_sub(bounds[point]);
        }
        missing.iter().all(|&missing| missing == 0)
    }
}
