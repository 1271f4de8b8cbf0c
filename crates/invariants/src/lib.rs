//! The invariant ring of a permutation group, by evaluation at roots of unity.
//!
//! Start from [`Ring`]. The method is that of Borie and Thiéry, "An evaluation approach to
//! computing invariants rings of permutation groups".

mod answer;
mod factor;
mod limit;
mod ring;
mod series;

pub use answer::{Certificate, Event, Fundamental, Minimality, OrbitSum, Secondaries};
pub use limit::{Budget, Estimate, Limit};
pub use ring::{Options, Primaries, Ring};
