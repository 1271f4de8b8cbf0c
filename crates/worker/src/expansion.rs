//! Orbit sums written out.

use orbitsum_protocol::{
    Count, Refusal,
    expansion::{CountTerms, Expand},
};

use crate::subject::resolve;

/// The length of each monomial's orbit.
pub fn count_terms(question: CountTerms) -> Result<Vec<Count>, Refusal> {
    let group = &resolve(&question.subject)?.reading.group;
    let length = |monomial: &Vec<u8>| Count::of(&group.orbit_length(monomial));
    Ok(question.monomials.iter().map(length).collect())
}

/// The first monomials of an orbit.
pub fn expand(question: Expand) -> Result<Vec<Vec<u8>>, Refusal> {
    let group = &resolve(&question.subject)?.reading.group;
    Ok(group.orbit(&question.monomial).take(question.terms).collect())
}
