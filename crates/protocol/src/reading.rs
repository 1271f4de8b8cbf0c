//! What the group field's text means.

use orbitsum_groups::Permutation;
use orbitsum_notation::Suggestion;
use serde::{Deserialize, Serialize};

use crate::{Count, Subject};

/// Reads the text of the group field.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Read(pub Subject);

/// The group that a text names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    /// The number of variables.
    pub degree: usize,
    /// The number of variables that the text itself names.
    pub least_degree: usize,
    pub order: Count,
    pub orbits: Vec<Vec<u8>>,
    pub generators: Vec<Permutation>,
    /// Each point as the user writes it in a cycle.
    pub points: Vec<String>,
    /// Each variable in plain text: `x1`, `r12`, `a`.
    pub variables: Vec<String>,
    /// How the text was read, where that is not obvious.
    pub notes: Vec<String>,
    pub alternatives: Vec<Suggestion>,
}
