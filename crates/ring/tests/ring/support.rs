//! Groups for the tests, and a way to run Singular.

use std::ops::ControlFlow;

use orbitsum_groups::Group;
use orbitsum_invariants::{Fundamental, Options, Primaries, Ring, Secondaries};
use orbitsum_notation::parse_group;
use orbitsum_ring::{Invariant, parse_polynomial};

pub(crate) use crate::groups::random_group;

pub(crate) fn group(text: &str) -> Group {
    parse_group(text, None).unwrap().group
}

pub(crate) fn names(group: &Group) -> Vec<String> {
    (1..=group.degree()).map(|index| format!("x{index}")).collect()
}

pub(crate) fn invariant(group: &Group, text: &str) -> Invariant {
    parse_polynomial(text, group, &names(group)).unwrap().invariant().unwrap()
}

pub(crate) fn ring(group: &Group) -> Ring {
    Ring::new(group.clone(), Primaries::Orbits)
}

pub(crate) fn fundamental(group: &Group, max_degree: Option<u32>) -> Fundamental {
    let options = Options { max_degree, ..Options::default() };
    ring(group).fundamental(&options, &mut |_| ControlFlow::Continue(())).unwrap()
}

pub(crate) fn secondaries(ring: &Ring) -> Secondaries {
    ring.secondaries(&Options::default(), &mut |_| ControlFlow::Continue(())).unwrap()
}

/// What Singular prints for a script.
pub(crate) fn singular(script: &str) -> String {
    crate::peers::run(&["Singular", "-q", "--no-rc"], &format!("{script}\nquit;\n"))
}
