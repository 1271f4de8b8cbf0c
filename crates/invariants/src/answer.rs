//! What a computation reports, on the way and at the end.

use crate::Limit;
use serde::{Deserialize, Serialize};

/// The sum of the distinct monomials in one orbit.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct OrbitSum {
    /// The lexicographically greatest monomial of the orbit.
    pub exponents: Vec<u8>,
}

impl OrbitSum {
    /// The total degree.
    pub fn degree(&self) -> u32 {
        self.exponents.iter().map(|&exponent| u32::from(exponent)).sum()
    }
}

/// How sure it is that no listed invariant is a polynomial in the others. Weakest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Minimality {
    /// It holds modulo one prime.
    Unconfirmed,
    /// Two primes gave the same counts.
    Confirmed,
    /// It holds over Q.
    Proved,
}

/// Secondary invariants. That they are secondary invariants over Q is always proved.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Secondaries {
    /// The irreducible ones, by degree.
    pub irreducibles: Vec<OrbitSum>,
    /// All of them, by degree, each as the ascending indexes of its irreducible factors.
    pub secondaries: Vec<Vec<u32>>,
    /// The last degree that is finished.
    pub through_degree: u32,
    /// Whether every secondary invariant is listed.
    pub complete: bool,
    /// How sure it is that the irreducibles are irreducible.
    pub minimality: Minimality,
    /// The limit that cut the run short, if one did.
    pub limit: Option<Limit>,
}

/// Why no generator lies beyond the last degree searched.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Certificate {
    /// The search reached the top degree of the primary and secondary invariants.
    Hironaka,
    /// The search reached the order of the group.
    Noether,
    /// The ideal of the generators holds every polynomial of the last degree.
    Coinvariants,
}

/// A minimal generating set, or its part up to some degree.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fundamental {
    /// The generators, by degree.
    pub generators: Vec<OrbitSum>,
    /// The last degree that is finished.
    pub through_degree: u32,
    /// Present exactly when the set is proved complete.
    pub certificate: Option<Certificate>,
    /// How sure it is that no generator can be dropped.
    pub minimality: Minimality,
    /// The limit that cut the run short, if one did.
    pub limit: Option<Limit>,
}

/// News from a running computation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Event {
    /// Work within a degree. Several degrees can be under way at once.
    Progress {
        /// The degree worked on.
        degree: u32,
        /// Products accepted in it so far.
        products: u64,
        /// Orbit sums accepted in it so far.
        irreducibles: u64,
        /// The estimated share of the whole run that is done, from 0 to 1.
        fraction: f64,
    },
    /// A finished degree. These come in order, from degree 0, with no gaps.
    Secondaries {
        /// The degree.
        degree: u32,
        /// Its irreducibles, numbered on from those of lower degree.
        irreducibles: Vec<OrbitSum>,
        /// Its secondary invariants, as in [`Secondaries`].
        secondaries: Vec<Vec<u32>>,
    },
    /// A finished degree of a generating set. These come in order, from degree 1, with no gaps.
    Generators {
        /// The degree.
        degree: u32,
        /// Its generators.
        generators: Vec<OrbitSum>,
    },
    /// All degrees are finished, and those with irreducibles are being repeated at a second prime.
    Confirming,
    /// The finished degrees are withdrawn, and will be reported again.
    Restart,
}
