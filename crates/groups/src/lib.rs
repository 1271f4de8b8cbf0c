//! Permutation groups and their action on monomials.
//!
//! Points count from 0, and a monomial is the list of its exponents. Nothing here lists a large
//! group: every question goes through a stabiliser chain.

mod chain;
mod cosets;
mod cycle_index;
mod diagram;
mod group;
mod monomials;
mod permutation;
mod random;
mod structure;

pub use cosets::Cosets;
pub use cycle_index::CycleIndex;
pub use diagram::Diagram;
pub use group::{Group, GroupError};
pub use permutation::Permutation;
pub use random::Random;

/// The greatest number of points a group may act on.
pub const MAX_DEGREE: usize = 64;

/// n!
pub fn factorial(n: usize) -> num_bigint::BigUint {
    (1..=n).map(num_bigint::BigUint::from).product()
}
