//! Groups for the tests, and a way to run Singular.

use std::ops::ControlFlow;

use orbitsum_groups::{Group, Permutation, Random};
use orbitsum_invariants::{Fundamental, Options, Primaries, Ring, Secondaries};
use orbitsum_notation::parse_group;
use orbitsum_ring::{Invariant, parse_polynomial};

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

/// A group on `degree` points. Powers of random permutations make small and intransitive ones common.
pub(crate) fn random_group(random: &mut Random, degree: usize) -> Group {
    let generators = (0..=random.below(2)).map(|_| {
        let mut images: Vec<u8> = (0..degree as u8).collect();
        random.shuffle(&mut images);
        let permutation = Permutation::from_images(images).unwrap();
        (0..random.below(3)).fold(permutation.clone(), |power, _| power.then(&permutation))
    });
    Group::new(degree, generators.collect()).unwrap()
}

/// What Singular prints for a script.
pub(crate) fn singular(script: &str) -> String {
    crate::peers::run(&["Singular", "-q", "--no-rc"], &format!("{script}\nquit;\n"))
}
