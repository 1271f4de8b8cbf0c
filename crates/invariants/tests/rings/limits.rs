//! The largest groups, and jobs out of reach.

use crate::{by_degree, fundamental, ring, secondaries};
use orbitsum_invariants::{Budget, Limit, Options, Primaries, Ring};
use std::ops::ControlFlow;

#[test]
fn symmetric_and_alternating_groups_on_64_points() {
    assert_eq!(by_degree(&fundamental(&ring("S64"), None).generators), ["1"; 64].join(","));
    let alternating = ring("A64");
    assert_eq!(secondaries(&alternating, None).irreducibles[0].degree(), 2016);
    assert_eq!(fundamental(&alternating, None).generators.len(), 65);
}

#[test]
fn a_job_out_of_reach_is_refused_but_has_a_series_and_a_cap() {
    let budget = Budget { seconds: 0.05, bytes: 1e9 };
    let pairs: String = (0..32).map(|i| format!("({},{})", 2 * i + 1, 2 * i + 2)).collect();
    for text in ["C64", "graphs(9)", "S5 wr S5", "molecule C2H5OH", &pairs] {
        let ring = ring(text);
        let refusal = ring.secondaries(&Options::default(), &mut |_| ControlFlow::Continue(()));
        assert!(matches!(refusal, Err(Limit::Cost { .. })), "{text}");
        assert_eq!(ring.dimensions(2).unwrap()[1], ring.group().orbits().len().into());
        let cap = ring.highest_cap(&budget);
        assert_eq!(Some(secondaries(&ring, cap).through_degree), cap, "{text}");
        let cap = ring.highest_fundamental_cap(&budget);
        assert!(fundamental(&ring, cap).through_degree >= 2, "{text}");
    }
}

#[test]
fn other_limits_are_named() {
    assert_eq!(ring("C3").dimensions(10_001), Err(Limit::Terms(10_000)));
    assert_eq!(ring("S16 wr S4").secondary_counts(), Err(Limit::CycleTypes));
    let sign = Ring::new(ring("A24 x S1").group().clone(), Primaries::Symmetric);
    let found = secondaries(&sign, None);
    assert!(matches!(found.limit, Some(Limit::OrbitSum { degree: 276, .. })));
    assert_eq!((found.complete, found.through_degree), (false, 275));
}
