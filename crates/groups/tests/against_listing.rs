//! Every answer from a stabiliser chain, compared with a plain listing of the group.

use num_bigint::BigUint;
use orbitsum_groups::{Cosets, Group, Permutation, Random, factorial};
use std::collections::{BTreeMap, BTreeSet};

fn cycles(degree: usize, cycles: &[Vec<u8>]) -> Permutation {
    let mut images: Vec<u8> = (0..degree as u8).collect();
    for cycle in cycles {
        for (index, &point) in cycle.iter().enumerate() {
            images[point as usize] = cycle[(index + 1) % cycle.len()];
        }
    }
    Permutation::from_images(images).unwrap()
}

/// Products of a few short cycles generate groups of every size, intransitive ones too.
fn random_groups() -> impl Iterator<Item = (Group, BTreeSet<Permutation>, Random)> {
    (0..150).map(|seed| {
        let mut random = Random::new(seed);
        let n = 1 + random.below(7) as usize;
        let generators: Vec<_> = (0..random.below(4))
            .map(|_| {
                let mut points: Vec<u8> = (0..n as u8).collect();
                random.shuffle(&mut points);
                let chunks = points.chunks(2 + random.below(3) as usize).map(<[u8]>::to_vec);
                cycles(n, &chunks.take(1 + random.below(3) as usize).collect::<Vec<_>>())
            })
            .collect();
        let mut listed = BTreeSet::new();
        let mut pending = vec![Permutation::identity(n)];
        while let Some(element) = pending.pop() {
            if listed.insert(element.clone()) {
                pending.extend(generators.iter().map(|g| element.then(g)));
            }
        }
        (Group::new(n, generators).unwrap(), listed, random)
    })
}

fn symmetric_wreath(size: u8, blocks: u8) -> Group {
    let n = (size * blocks) as usize;
    let across = |count: u8| -> Vec<Vec<u8>> {
        (0..size).map(|i| (0..count).map(|b| b * size + i).collect()).collect()
    };
    let generators = [vec![vec![0, 1]], vec![(0..size).collect()], across(2), across(blocks)];
    Group::new(n, generators.iter().map(|g| cycles(n, g)).collect()).unwrap()
}

#[test]
fn order_elements_and_membership() {
    for (group, listed, mut random) in random_groups() {
        assert_eq!(*group.order(), BigUint::from(listed.len()));
        assert_eq!(group.elements().collect::<BTreeSet<_>>(), listed);
        let mut images: Vec<u8> = (0..group.degree() as u8).collect();
        random.shuffle(&mut images);
        let guess = Permutation::from_images(images).unwrap();
        assert_eq!(group.contains(&guess), listed.contains(&guess));
    }
}

#[test]
fn orbits_of_monomials() {
    for (group, listed, mut random) in random_groups() {
        let monomial: Vec<u8> = (0..group.degree()).map(|_| random.below(3) as u8).collect();
        let terms: BTreeSet<_> = listed.iter().map(|g| g.apply(&monomial)).collect();
        let terms: Vec<_> = terms.into_iter().rev().collect();
        assert_eq!(group.orbit(&monomial).collect::<Vec<_>>(), terms);
        assert_eq!(group.canonical(&monomial), terms[0]);
        assert_eq!(group.orbit_length(&monomial), BigUint::from(terms.len()));

        let diagram = group.diagram(&monomial, usize::MAX).unwrap();
        let mut expanded = diagram.fold(vec![vec![0; group.degree()]], |variable, edges| {
            let mut sum = Vec::new();
            for &(exponent, tails) in edges {
                for mut term in tails.iter().cloned() {
                    term[variable as usize] += exponent;
                    sum.push(term);
                }
            }
            sum
        });
        expanded.sort_by(|a, b| b.cmp(a));
        assert_eq!(expanded, terms);
    }
}

#[test]
fn coset_representatives_are_least_and_distinct() {
    for (group, listed, _) in random_groups() {
        let whole = [(0..group.degree() as u8).collect()];
        for blocks in [group.orbits(), &whole] {
            let cosets = Cosets::new(&group, blocks);
            let all: Vec<_> = cosets.representatives().collect();
            assert!(all[0].is_identity());
            assert_eq!(BigUint::from(all.iter().collect::<BTreeSet<_>>().len()), *cosets.count());
            for (index, sigma) in all.iter().enumerate().step_by(all.len().div_ceil(20)) {
                assert_eq!(cosets.representative(&index.into()), *sigma);
                assert_eq!(listed.iter().map(|g| g.then(sigma)).min().unwrap(), *sigma);
                assert_eq!(cosets.normal(&listed.last().unwrap().then(sigma)), *sigma);
            }
        }
    }
}

fn listed_types(elements: impl Iterator<Item = Permutation>) -> Vec<(Vec<u8>, BigUint)> {
    let mut types = BTreeMap::<_, BigUint>::new();
    for element in elements {
        let mut lengths: Vec<u8> = element.cycles().iter().map(|c| c.len() as u8).collect();
        lengths.extend(vec![1; element.degree() - lengths.iter().sum::<u8>() as usize]);
        lengths.sort_by(|a, b| b.cmp(a));
        *types.entry(lengths).or_default() += 1u8;
    }
    types.into_iter().collect()
}

#[test]
fn cycle_types_and_direct_factors() {
    for (group, listed, _) in random_groups() {
        assert_eq!(group.cycle_index().unwrap().types(), listed_types(listed.into_iter()));
        let orders =
            group.direct_factors().into_iter().map(|f| group.restricted(&f).order().clone());
        assert_eq!(orders.product::<BigUint>(), *group.order());
    }
    // Any two of these three orbits are independent, but not all three.
    let even = [[vec![0, 1], vec![2, 3]], [vec![2, 3], vec![4, 5]]].map(|g| cycles(7, &g));
    let factors = Group::new(7, even.to_vec()).unwrap().direct_factors();
    assert_eq!(factors, [vec![0, 1, 2, 3, 4, 5], vec![6]]);
}

#[test]
fn large_wreath_products_are_not_listed() {
    let group = symmetric_wreath(5, 5);
    let types = group.cycle_index().unwrap().types();
    assert_eq!(types.iter().map(|(_, count)| count).sum::<BigUint>(), factorial(5).pow(6));
    // A 25-cycle needs a 5-cycle of blocks, and a 5-cycle as the product around it.
    assert_eq!(types.last().unwrap(), &(vec![25], factorial(5).pow(4) * 24u8 * 24u8));

    let group = symmetric_wreath(2, 32);
    let monomial: Vec<u8> = (0..64).map(|i| u8::from(i % 4 != 0)).collect();
    let pairs = factorial(32) / factorial(16).pow(2);
    assert_eq!(group.orbit_length(&monomial), pairs << 16);
    assert!(group.diagram(&(0..64).collect::<Vec<_>>(), 10_000).is_none());
}
