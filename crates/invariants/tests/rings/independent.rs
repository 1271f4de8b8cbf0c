//! Checks at random points modulo a large prime, with orbits listed term by term.

use crate::groups::random_group;
use crate::{fundamental, secondaries};
use num_traits::ToPrimitive;
use orbitsum_groups::{Cosets, Group, Random};
use orbitsum_invariants::{OrbitSum, Primaries, Ring};
use std::collections::BTreeSet;

const PRIME: u64 = (1 << 31) - 1;

fn product(factors: impl Iterator<Item = u64>) -> u64 {
    factors.fold(1, |product, factor| product * factor % PRIME)
}

/// For each point, the values of the orbit sums.
fn values(group: &Group, sums: &[OrbitSum], points: &[Vec<u64>]) -> Vec<Vec<u64>> {
    let orbit = |sum: &OrbitSum| group.elements().map(|g| g.apply(&sum.exponents)).collect();
    let orbits: Vec<BTreeSet<Vec<u8>>> = sums.iter().map(orbit).collect();
    let at = |point: &Vec<u64>| {
        let term = |exponents: &Vec<u8>| {
            product(
                point.iter().zip(exponents).flat_map(|(&x, &e)| std::iter::repeat_n(x, e.into())),
            )
        };
        orbits.iter().map(|orbit| orbit.iter().map(term).sum::<u64>() % PRIME).collect()
    };
    points.iter().map(at).collect()
}

fn rank(monomials: &[Vec<u32>], values: &[Vec<u64>]) -> usize {
    let mut kept: Vec<(usize, Vec<u64>)> = Vec::new();
    for factors in monomials {
        let mut row: Vec<u64> =
            values.iter().map(|at| product(factors.iter().map(|&i| at[i as usize]))).collect();
        for (pivot, other) in &kept {
            let (scale, by) = (other[*pivot], PRIME - row[*pivot]);
            row.iter_mut().zip(other).for_each(|(x, y)| *x = (scale * *x + by * y) % PRIME);
        }
        kept.extend(row.iter().position(|&x| x != 0).map(|pivot| (pivot, row)));
    }
    kept.len()
}

fn random_point(random: &mut Random, n: usize) -> Vec<u64> {
    (0..n).map(|_| random.below(PRIME)).collect()
}

#[test]
fn the_matrix_of_secondaries_by_cosets_is_not_singular() {
    let mut random = Random::new(3);
    let (mut checked, mut intransitive) = (0, 0);
    while checked < 60 {
        let n = 3 + random.below(7) as usize;
        let group = random_group(&mut random, n);
        let primaries = [Primaries::Orbits, Primaries::Symmetric][random.below(2) as usize];
        let ring = Ring::new(group.clone(), primaries);
        let cosets = Cosets::new(&group, ring.blocks());
        if !(3..=220).contains(&cosets.count().to_u64().unwrap()) || group.order().bits() > 11 {
            continue;
        }
        let point = random_point(&mut random, n);
        let points: Vec<_> =
            cosets.representatives().map(|sigma| sigma.inverse().apply(&point)).collect();
        let found = secondaries(&ring, None);
        assert_eq!(found.secondaries.len(), points.len());
        let values = values(&group, &found.irreducibles, &points);
        assert_eq!(rank(&found.secondaries, &values), points.len(), "{:?}", group.generators());
        checked += 1;
        intransitive += usize::from(group.orbits().len() > 1);
    }
    assert!(intransitive > 20);
}

#[test]
fn generators_span_each_degree_to_its_molien_dimension() {
    let mut random = Random::new(4);
    for _ in 0..25 {
        let n = 3 + random.below(4) as usize;
        let ring = Ring::new(random_group(&mut random, n), Primaries::Orbits);
        let generators = fundamental(&ring, None).generators;
        let dimensions = ring.dimensions(generators.last().unwrap().degree() as usize + 3).unwrap();
        let mut monomials = vec![vec![Vec::new()]];
        for (d, dimension) in dimensions.iter().map(|d| d.to_usize().unwrap()).enumerate().skip(1) {
            if dimension > 100 {
                break;
            }
            let multiples = |(j, sum): (u32, &OrbitSum)| {
                let lower = d.checked_sub(sum.degree() as usize).map_or(&[][..], |d| &monomials[d]);
                let lesser = lower.iter().filter(move |factors| factors.last() <= Some(&j));
                lesser.map(move |factors| [&factors[..], &[j]].concat())
            };
            let all: Vec<_> = (0..).zip(&generators).flat_map(multiples).collect();
            let points: Vec<_> = (0..dimension + 2).map(|_| random_point(&mut random, n)).collect();
            assert_eq!(rank(&all, &values(ring.group(), &generators, &points)), dimension);
            monomials.push(all);
        }
    }
}
