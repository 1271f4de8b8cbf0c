//! The fast method works modulo primes; the textbook method proves what it should find.

use std::ops::ControlFlow;

use orbitsum_invariants::{Options, Ring, Secondaries};
use orbitsum_notation::catalogue;
use orbitsum_textbook::{MAX_SECONDARIES, TextbookLimit};

use crate::{factors, random_rings, textbook, transitive};

/// The degrees of the irreducibles, and those of all secondary invariants.
fn degrees(answer: &Secondaries) -> [Vec<u32>; 2] {
    let degree = |monomials: Vec<Vec<u8>>| monomials.concat().into_iter().map(u32::from).sum();
    [
        answer.irreducibles.iter().map(|sum| degree(vec![sum.exponents.clone()])).collect(),
        (0..answer.secondaries.len()).map(|i| degree(factors(answer, i))).collect(),
    ]
}

fn assert_agreement(ring: &Ring) {
    let fast = ring.secondaries(&Options::default(), &mut |_| ControlFlow::Continue(())).unwrap();
    let exact = textbook(ring);
    assert!(fast.complete && exact.complete);
    assert_eq!(degrees(&fast), degrees(&exact), "{:?}", ring.group().generators());
}

fn assert_agreement_in(degrees: std::ops::RangeInclusive<usize>) -> usize {
    let entries = degrees.flat_map(catalogue::of_degree);
    let within = entries.filter(|entry| entry.secondaries <= MAX_SECONDARIES as u64);
    within.map(|entry| assert_agreement(&transitive(&entry.label))).count()
}

#[test]
fn all_thirty_transitive_groups_of_degree_up_to_six() {
    assert_eq!(assert_agreement_in(1..=6), 30);
}

#[test]
fn transitive_groups_of_degree_seven_to_twelve_within_the_limit() {
    assert!(assert_agreement_in(7..=12) > 12);
}

#[test]
fn seeded_random_groups() {
    random_rings(2011).take(80).for_each(|ring| assert_agreement(&ring));
}

#[test]
fn a_cap_or_a_break_gives_the_first_degrees_marked_partial() {
    let ring = transitive("5T1");
    let options = Options { max_degree: Some(3), ..Options::default() };
    let capped =
        orbitsum_textbook::secondaries(&ring, &options, &mut |_| ControlFlow::Continue(()))
            .unwrap();
    assert_eq!((capped.complete, capped.through_degree), (false, 3));
    assert_eq!(degrees(&capped)[1], [0, 2, 3, 3, 3]);

    let mut heard = 0;
    let stopped = orbitsum_textbook::secondaries(&ring, &Options::default(), &mut |_| {
        heard += 1;
        if heard == 4 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    assert_eq!(stopped.unwrap(), capped);
}

#[test]
fn more_than_120_secondaries_are_refused() {
    let limit = orbitsum_textbook::check(&transitive("7T1")).unwrap_err();
    assert!(matches!(limit, TextbookLimit::Secondaries(_)));
    assert!(
        limit.to_string().contains("limited to 120 secondary invariants, and this group has 720")
    );
}
