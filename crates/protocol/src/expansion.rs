//! Orbit sums written out.

use serde::{Deserialize, Serialize};

use crate::Subject;

/// Asks for the length of each monomial's orbit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CountTerms {
    pub subject: Subject,
    pub monomials: Vec<Vec<u8>>,
}

/// Asks for the first monomials of an orbit, in descending lexicographic order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Expand {
    pub subject: Subject,
    pub monomial: Vec<u8>,
    pub terms: usize,
}
