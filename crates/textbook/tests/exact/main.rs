//! The textbook method against the paper, against floating point and against the fast method.

mod agreement;
mod paper;
mod steps;
mod table;

use std::ops::ControlFlow;

use orbitsum_groups::{Group, Permutation, Random};
use orbitsum_invariants::{Options, Primaries, Ring, Secondaries};

fn ring(text: &str, degree: Option<usize>, primaries: Primaries) -> Ring {
    Ring::new(orbitsum_notation::parse_group(text, degree).unwrap().group, primaries)
}

fn transitive(label: &str) -> Ring {
    ring(label, None, Primaries::Orbits)
}

fn textbook(ring: &Ring) -> Secondaries {
    orbitsum_textbook::secondaries(ring, &Options::default(), &mut |_| ControlFlow::Continue(()))
        .unwrap()
}

/// The monomials whose orbit sums multiply to a secondary invariant.
fn factors(answer: &Secondaries, secondary: usize) -> Vec<Vec<u8>> {
    let monomial = |&index: &u32| answer.irreducibles[index as usize].exponents.clone();
    answer.secondaries[secondary].iter().map(monomial).collect()
}

/// Seeded random rings within the method's limit. Powers of random permutations give small groups.
fn random_rings(seed: u64) -> impl Iterator<Item = Ring> {
    let mut random = Random::new(seed);
    let ring = move || {
        let degree = 3 + random.below(6) as u8;
        let generators = (0..=random.below(2)).map(|_| {
            let mut images: Vec<u8> = (0..degree).collect();
            random.shuffle(&mut images);
            let root = Permutation::from_images(images).unwrap();
            (0..random.below(4)).fold(root.clone(), |power, _| power.then(&root))
        });
        let group = Group::new(degree.into(), generators.collect()).unwrap();
        Ring::new(group, [Primaries::Orbits, Primaries::Symmetric][random.below(2) as usize])
    };
    std::iter::repeat_with(ring).filter(|ring| orbitsum_textbook::check(ring).is_ok())
}
