//! Where exact arithmetic stops.

use num_bigint::BigUint;
use orbitsum_invariants::Limit;

/// The most secondary invariants, and so points, that the textbook method takes on.
pub const MAX_SECONDARIES: usize = 120;

/// The most work in a run, counted in additions. The costliest transitive group within
/// [`MAX_SECONDARIES`] takes a quarter of it; products of large alternating groups take far more.
pub(crate) const MAX_WORK: u64 = 500_000_000;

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
        "The textbook method is limited to 500 million operations, and this group needs more \
         by degree {0}. The fast method goes further."
    )]
    Work(u32),
    #[error(
        "Exact values are limited to roots of unity of order {MAX_ROOT_ORDER}, and orbits of these \
         sizes need order {0}."
    )]
    RootOrder(u32),
    #[error(
        "Exact values are limited to 16 million additions each, and this orbit sum needs more."
    )]
    OrbitSum,
    #[error(transparent)]
    Ring(#[from] Limit),
}
