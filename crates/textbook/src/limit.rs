//! Where exact arithmetic stops.

use num_bigint::BigUint;
use orbitsum_invariants::Limit;

/// The most secondary invariants, and so points, that the textbook method takes on.
pub const MAX_SECONDARIES: usize = 120;

/// The most candidates in a run, and the most monomials visited in search of them.
pub(crate) const MAX_CANDIDATES: usize = 20_000;
pub(crate) const MAX_MONOMIALS: usize = 500_000;

/// The largest order of ρ: the least common multiple of the sizes of the blocks.
pub(crate) const MAX_ROOT_ORDER: u32 = 5040;

/// The most additions spent on one orbit sum at one point.
pub(crate) const MAX_ADDITIONS: usize = 16_000_000;

/// A request that exact arithmetic refuses.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum TextbookLimit {
    #[error(
        "The textbook method is limited to {MAX_SECONDARIES} secondary invariants, and this group \
         has {0}. The fast method goes further."
    )]
    Secondaries(BigUint),
    #[error(
        "The textbook method is limited to {MAX_CANDIDATES} candidates among {MAX_MONOMIALS} \
         monomials, and needs more in degree {0}. The fast method goes further."
    )]
    Candidates(u32),
    #[error(
        "Exact values are limited to roots of unity of order {MAX_ROOT_ORDER}, and orbits of these \
         sizes need order {0}."
    )]
    RootOrder(u32),
    #[error(
        "Exact values are limited to {MAX_ADDITIONS} additions each, and an orbit sum of {0} terms \
         needs more."
    )]
    OrbitSum(BigUint),
    #[error(transparent)]
    Ring(#[from] Limit),
}
