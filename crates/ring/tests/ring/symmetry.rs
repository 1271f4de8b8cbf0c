use orbitsum_groups::{Cosets, Group, Permutation, Random};
use orbitsum_invariants::Budget;
use orbitsum_notation::catalogue;
use orbitsum_ring::{basis, symmetry_polynomial};

use crate::plain::Plain;
use crate::support::{group, names, random_group, ring};

/// Checks the stabiliser, and that no lower degree would do, by trying every coset of the group.
fn check(group: &Group) {
    let found = symmetry_polynomial(group, &Budget::NATIVE).unwrap();
    let points: Vec<u8> = (0..group.degree() as u8).collect();
    let outside: Vec<Permutation> =
        Cosets::new(group, &[points]).representatives().skip(1).collect();
    let fixes = |permutation: &Permutation, plain: &Plain| {
        plain.0.iter().all(|(monomial, coefficient)| {
            plain.0.get(&permutation.apply(monomial)) == Some(coefficient)
        })
    };
    let expanded = Plain::invariant(group, &found);
    assert!(!outside.iter().any(|permutation| fixes(permutation, &expanded)), "{group:?}");
    // Multiplying by x1 + … + xn embeds each lower degree in this one.
    let lower =
        basis(&ring(group), found.degree() - 1, 0, None, &Budget::NATIVE).unwrap().orbit_sums;
    let lower: Vec<Plain> = lower.iter().map(|sum| Plain::orbit_sum(group, sum)).collect();
    let needed =
        outside.iter().any(|permutation| lower.iter().all(|plain| fixes(permutation, plain)));
    assert!(needed || outside.is_empty(), "{group:?}");
}

#[test]
fn transitive_groups_up_to_degree_6() {
    (2..=6).flat_map(catalogue::of_degree).for_each(|entry| check(&group(&entry.label)));
}

#[test]
fn seeded_random_groups() {
    let mut random = Random::new(3);
    (0..50).for_each(|round| check(&random_group(&mut random, 3 + round % 4)));
}

#[test]
fn the_classical_resolvents() {
    for (text, expected) in [
        ("(1,2,3,4,5)", "o(x1^2*x2)"),
        ("(1,2,3,4),(1,3)", "o(x1*x3)"),
        ("A4", "o(x1^3*x2^2*x3)"),
        ("S5", "o(x1)"),
    ] {
        let group = group(text);
        assert_eq!(
            symmetry_polynomial(&group, &Budget::NATIVE).unwrap().text(&names(&group)),
            expected
        );
    }
}

#[test]
fn large_groups_are_never_listed() {
    // The Fano plane's 7 lines, the 132 hexads of M12, and a perfect matching of blocks.
    for (text, degree, terms) in [("7T5", 3, 7u32), ("12T295", 6, 132), ("S7 wr S2", 2, 42)] {
        let group = group(text);
        let found = symmetry_polynomial(&group, &Budget::NATIVE).unwrap();
        let [(_, sum)] = &found.terms[..] else { panic!("{text}: {found:?}") };
        assert_eq!(
            (found.degree(), group.orbit_length(&sum.exponents)),
            (degree, terms.into()),
            "{text}"
        );
    }
}
