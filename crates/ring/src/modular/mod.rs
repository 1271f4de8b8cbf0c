//! Linear algebra modulo 26-bit primes, and the way back to the rationals.
//!
//! The 12-bit primes of `orbitsum-linalg` decide ranks. Here the solutions themselves are wanted, and
//! larger primes need half as many eliminations and are almost never unlucky.

mod echelon;
mod lift;
mod prime;

pub(crate) use echelon::Echelon;
pub(crate) use lift::{Lift, Solution};
pub(crate) use prime::{Accumulator, Prime};
