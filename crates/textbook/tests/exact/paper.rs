//! The example of Borie and Thiéry's section 3, and its two extremes.

use orbitsum_invariants::{Minimality, Primaries, Ring};
use orbitsum_textbook::Table;

use crate::{factors, ring, textbook, transitive};

fn rows(ring: &Ring) -> Vec<String> {
    let answer = textbook(ring);
    let mut table = Table::new(ring).unwrap();
    let points: Vec<_> = table.points(0u8.into()).collect();
    let row = |secondary| {
        let entries = table.row(&factors(&answer, secondary), &points).unwrap();
        entries.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
    };
    (0..answer.secondaries.len()).map(row).collect()
}

#[test]
fn the_alternating_group_on_three_points() {
    let ring = transitive("(1,2,3)");
    let answer = textbook(&ring);
    assert_eq!(answer.secondaries, [vec![], vec![0]]);
    assert_eq!(factors(&answer, 1), [[2, 1, 0]]);
    assert_eq!((answer.complete, answer.minimality), (true, Minimality::Proved));
    assert_eq!(rows(&ring), ["1, 1", "3ρ, 3ρ²"]);
}

#[test]
fn the_symmetric_group_has_one_point_and_one_secondary() {
    for name in ["S2", "S3", "S7", "S30"] {
        assert_eq!(rows(&transitive(name)), ["1"]);
    }
}

#[test]
fn the_trivial_group_has_the_whole_staircase() {
    let ring = ring("()", Some(4), Primaries::Symmetric);
    let answer = textbook(&ring);
    let variables: Vec<_> = answer.irreducibles.iter().map(|sum| sum.exponents.clone()).collect();
    assert_eq!(variables, [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0]]);
    let exponent = |secondary: &[u32], i| secondary.iter().filter(|&&factor| factor == i).count();
    let mut monomials: Vec<_> =
        answer.secondaries.iter().map(|s| [0, 1, 2].map(|i| exponent(s, i))).collect();
    monomials.sort_unstable();
    let staircase: Vec<_> = (0..24).map(|i| [i / 6, i / 2 % 3, i % 2]).collect();
    assert_eq!(monomials, staircase);
}
