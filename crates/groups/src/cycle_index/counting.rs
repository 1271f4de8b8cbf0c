//! Cycle types by counting: over the elements of a small group, or the cosets of a large one.

use super::{Counts, CycleType, MAX_TYPES, descending};
use crate::chain::{Chain, pull};
use crate::structure::orbits;
use crate::{Cosets, Group, LONG, MEDIUM, Permutation, PointSet, factorial};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

/// Counts by the cheaper way, if it looks at no more than `limit` permutations.
pub(super) fn if_cheap(group: &Group, limit: f64) -> Option<Counts> {
    let chain = group.adapted_chain();
    let cosets = Cosets::new(group, group.orbits());
    let types = type_count(group);
    let over_cosets = types * cosets.count().to_f64()?;
    let below = |k: usize| -> f64 {
        chain.levels[k + 1..].iter().map(|level| level.transversal.len() as f64).product()
    };
    let over_elements: f64 = conjugate_cosets(chain).iter().map(|&(k, ..)| below(k)).sum();
    if over_elements <= over_cosets.min(limit) {
        Some(by_elements(group))
    } else if over_cosets <= limit && types <= MAX_TYPES as f64 {
        Some(by_fixed_cosets(group, &cosets))
    } else {
        (over_elements <= limit).then(|| by_elements(group))
    }
}

/// G_{k+1} conjugates the cosets in G_k that send k into one of its orbits. So list one from each
/// orbit, as (k, an element, the orbit's length). With the identity they account for all of G.
fn conjugate_cosets(chain: &Chain) -> Vec<(usize, &Permutation, u64)> {
    let mut cosets = Vec::new();
    for k in 0..chain.depth {
        for orbit in orbits(&chain.generators(k + 1), chain.base.len()) {
            let step = chain.levels[k].transversal[1..].iter().find(|step| step.0[k] == orbit[0]);
            cosets.extend(step.map(|step| (k, step, orbit.len() as u64)));
        }
    }
    cosets
}

fn by_elements(group: &Group) -> Counts {
    if group.degree() <= MEDIUM { tallied::<MEDIUM>(group) } else { tallied::<LONG>(group) }
}

fn tallied<const W: usize>(group: &Group) -> Counts {
    fn walk<const W: usize>(
        chain: &Chain,
        k: usize,
        element: &[u8; W],
        visit: &mut impl FnMut(&[u8; W]),
    ) {
        if k >= chain.depth {
            return visit(element);
        }
        for step in &chain.levels[k].transversal {
            walk(chain, k + 1, &pull(element, step, k), visit);
        }
    }

    // A tally gives each orbit of m points m places: its numbers of cycles of length 1 to m.
    let chain = group.adapted_chain();
    let mut offsets = vec![0; group.degree()];
    let mut offset = 0;
    for orbit in group.orbits() {
        orbit.iter().for_each(|&point| offsets[usize::from(point)] = offset);
        offset += orbit.len() as u8;
    }
    let offsets: [u8; W] = chain.renamed(&offsets);
    let mut tallies = FxHashMap::<[u8; W], u64>::default();
    let points = PointSet::below(group.degree());
    let mut count_coset = |k: usize, step: &Permutation, weight: u64| {
        let identity: [u8; W] = std::array::from_fn(|point| point as u8);
        walk(chain, k, &pull(&identity, step, 0), &mut |element| {
            let (mut tally, mut unseen) = ([0; W], points);
            while let Some(start) = unseen.first() {
                let (mut point, mut place) = (start, usize::from(offsets[usize::from(start) % W]));
                while unseen.remove((usize::from(point) % W) as u8) {
                    point = element[usize::from(point) % W];
                    place += 1;
                }
                tally[place - 1] += 1;
            }
            *tallies.entry(tally).or_default() += weight;
        });
    };
    count_coset(chain.depth, &Permutation::identity(group.degree()), 1);
    for (k, step, weight) in conjugate_cosets(chain) {
        count_coset(k + 1, step, weight);
    }

    let cycle_type = |tally: [u8; W]| -> CycleType {
        let mut places = tally.into_iter();
        let lengths = |orbit: &Vec<u8>| {
            let numbers = (1..=orbit.len() as u8).zip(&mut places);
            descending(numbers.flat_map(|(length, number)| vec![length; number.into()]).collect())
        };
        group.orbits().iter().map(lengths).collect()
    };
    tallies.into_iter().map(|(tally, count)| (cycle_type(tally), count.into())).collect()
}

/// A permutation c fixes the coset σG when σ⁻¹cσ ∈ G. If it fixes f cosets, then G has
/// |G| · f / |centraliser of c in W| elements of its type.
fn by_fixed_cosets(group: &Group, cosets: &Cosets) -> Counts {
    let chain = group.adapted_chain();
    let types = cycle_types(group);
    let samples: Vec<Permutation> =
        types.iter().map(|cycles| sample(group, cycles).restricted(&chain.base)).collect();
    let mut fixed = vec![0u64; types.len()];
    let mut conjugate = vec![0; group.degree()];
    for representative in cosets.representatives() {
        let sigma = representative.restricted(&chain.base);
        let inverse = sigma.inverse();
        for (sample, fixed) in samples.iter().zip(&mut fixed) {
            for (image, &point) in conjugate.iter_mut().zip(&sigma.0) {
                *image = inverse.0[usize::from(sample.0[usize::from(point)])];
            }
            *fixed += u64::from(chain.sifts_in_place(0, &mut conjugate));
        }
    }
    let count = |(cycles, fixed): (CycleType, u64)| {
        let count = group.order() * fixed / centraliser_order(&cycles);
        (cycles, count)
    };
    types.into_iter().zip(fixed).filter(|&(_, fixed)| fixed > 0).map(count).collect()
}

/// The cycle types in W: a partition of each orbit.
pub(super) fn cycle_types(group: &Group) -> Vec<CycleType> {
    let mut types: Vec<CycleType> = vec![Vec::new()];
    for orbit in group.orbits() {
        let parts = partitions(orbit.len() as u8, orbit.len() as u8);
        let extended = |start: &CycleType| -> Vec<CycleType> {
            parts.iter().map(|part| [&start[..], std::slice::from_ref(part)].concat()).collect()
        };
        types = types.iter().flat_map(extended).collect();
    }
    types
}

pub(super) fn type_count(group: &Group) -> f64 {
    group.orbits().iter().map(|orbit| partition_count(orbit.len())).product()
}

/// What commutes with an element of W turns each of its cycles, and permutes those of one length.
pub(super) fn centraliser_order(cycles: &CycleType) -> BigUint {
    (cycles.iter().flat_map(|part| part.chunk_by(u8::eq)))
        .map(|equal| factorial(equal.len()) * BigUint::from(equal[0]).pow(equal.len() as u32))
        .product()
}

/// A permutation with these cycle lengths on the group's orbits.
pub(super) fn sample(group: &Group, cycles: &CycleType) -> Permutation {
    let mut images = vec![0; group.degree()];
    for (orbit, lengths) in group.orbits().iter().zip(cycles) {
        let mut rest = &orbit[..];
        for &length in lengths {
            let cycle;
            (cycle, rest) = rest.split_at(length.into());
            for (&point, &next) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
                images[usize::from(point)] = next;
            }
        }
    }
    Permutation(images)
}

/// The descending partitions of n into parts of at most `largest`.
fn partitions(n: u8, largest: u8) -> Vec<Vec<u8>> {
    if n == 0 {
        return vec![Vec::new()];
    }
    let starting_with = |first: u8| {
        partitions(n - first, first).into_iter().map(move |rest| [vec![first], rest].concat())
    };
    (1..=largest.min(n)).flat_map(starting_with).collect()
}

fn partition_count(n: usize) -> f64 {
    let mut counts = vec![0.0; n + 1];
    counts[0] = 1.0;
    for part in 1..=n {
        for total in part..=n {
            counts[total] += counts[total - part];
        }
    }
    counts[n]
}
