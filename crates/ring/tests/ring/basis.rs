use std::collections::BTreeSet;

use orbitsum_groups::Random;
use orbitsum_invariants::Budget;
use orbitsum_ring::{Refusal, basis};

use crate::support::{group, random_group, ring};

#[test]
fn a_basis_has_moliens_dimension_and_one_monomial_of_each_orbit() {
    let mut random = Random::new(2);
    for round in 0..60 {
        let group = random_group(&mut random, 2 + round % 5);
        let degree = random.below(8) as u32;
        let found = basis(&ring(&group), degree, 0, None, &Budget::NATIVE).unwrap();
        assert_eq!(found.dimension, Some(found.orbit_sums.len().into()), "{group:?}");
        assert!(found.orbit_sums.is_sorted_by(|a, b| a.exponents > b.exponents));
        for sum in &found.orbit_sums {
            let orbit: BTreeSet<_> =
                group.elements().map(|element| element.apply(&sum.exponents)).collect();
            assert_eq!((orbit.last(), sum.degree()), (Some(&sum.exponents), degree));
        }
    }
}

#[test]
fn pages_join_up() {
    let ring = ring(&group("graphs(4)"));
    let whole = basis(&ring, 6, 0, None, &Budget::NATIVE).unwrap().orbit_sums;
    assert_eq!(whole.len(), 32, "multigraphs with 4 nodes and 6 edges");
    let pages =
        [0, 16, 32].map(|skipped| basis(&ring, 6, skipped, Some(16), &Budget::NATIVE).unwrap());
    assert_eq!(pages.each_ref().map(|page| page.more), [true, false, false]);
    assert_eq!(pages.map(|page| page.orbit_sums).concat(), whole);
}

#[test]
fn a_huge_degree_has_a_first_page_but_no_whole() {
    let ring = ring(&group("C20"));
    assert_eq!(basis(&ring, 40, 0, Some(50), &Budget::NATIVE).unwrap().orbit_sums.len(), 50);
    assert_eq!(basis(&ring, 40, 0, None, &Budget::NATIVE), Err(Refusal::Listed));
    assert_eq!(basis(&ring, 1000, 0, Some(1), &Budget::NATIVE), Err(Refusal::Degree));
}
