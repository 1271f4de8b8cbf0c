//! Cycle types of direct and wreath products, from those of their factors.

use super::{Counts, MAX_TYPES, descending};
use crate::Group;
use num_traits::One;

/// The product of cycle indices is refused past this many pairs of types.
const MAX_PAIRS: usize = 10 * MAX_TYPES;

/// The types of pairs of elements that move different points.
fn multiply(left: &Counts, right: &Counts) -> Option<Counts> {
    if left.len().checked_mul(right.len())? > MAX_PAIRS {
        return None;
    }
    let mut product = Counts::new();
    for (first, count) in left {
        for (second, other_count) in right {
            let joined = first.iter().zip(second).map(|(a, b)| descending([&a[..], b].concat()));
            *product.entry(joined.collect()).or_default() += count * other_count;
        }
    }
    Some(product)
}

fn unit(orbits: usize) -> Counts {
    Counts::from([(vec![Vec::new(); orbits], One::one())])
}

pub(super) fn direct(group: &Group, factors: &[Vec<u8>]) -> Option<Counts> {
    factors.iter().try_fold(unit(group.orbits().len()), |product, points| {
        let factor = group.restricted(points);
        let spread = |(cycles, count): (&[Vec<u8>], &num_bigint::BigUint)| {
            let mut own = cycles.iter().cloned();
            let lengths = |orbit: &Vec<u8>| {
                points.contains(&orbit[0]).then(|| own.next()).flatten().unwrap_or_default()
            };
            (group.orbits().iter().map(lengths).collect(), count.clone())
        };
        multiply(&product, &factor.cycle_index()?.types_by_orbit().map(spread).collect())
    })
}

/// Pólya's formula for K wr H. Over an l-cycle of blocks, each k ∈ K is the product of |K|^(l−1)
/// choices, and each of its cycles becomes l times as long.
pub(super) fn wreath(group: &Group) -> Option<Counts> {
    if group.orbits().len() > 1 {
        return None;
    }
    let (inner, outer) = group.as_wreath_product()?;
    let inner_types = inner.cycle_index()?.types();
    let over_cycle = |l: u8| -> Counts {
        let choices = inner.order().pow(u32::from(l) - 1);
        let stretched = |lengths: &[u8]| vec![lengths.iter().map(|length| length * l).collect()];
        inner_types.iter().map(|(lengths, count)| (stretched(lengths), count * &choices)).collect()
    };
    let mut counts = Counts::new();
    let mut pairs = 0;
    for (lengths, count) in outer.cycle_index()?.types() {
        let mut product = unit(1);
        for l in lengths {
            pairs += product.len() * inner_types.len();
            if pairs > 2 * MAX_PAIRS {
                return None;
            }
            product = multiply(&product, &over_cycle(l))?;
        }
        for (cycles, number) in product {
            *counts.entry(cycles).or_default() += number * &count;
        }
    }
    Some(counts)
}
