//! What a text was understood to mean.

use orbitsum_groups::Group;
use serde::{Deserialize, Serialize};

use crate::Variables;

/// A group, with the names of its variables and an account of how its text was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// The group, on points counted from 0.
    pub group: Group,
    /// One variable for each point.
    pub variables: Variables,
    /// A sentence for each choice that the text left open.
    pub notes: Vec<String>,
    /// Other plausible readings.
    pub alternatives: Vec<Suggestion>,
}

/// A text to try in place of the one given.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Suggestion {
    /// The whole new text.
    pub text: String,
    /// What it stands for, as a phrase: "the dihedral group of order 8".
    pub meaning: String,
}

impl Suggestion {
    pub(crate) fn new(text: impl Into<String>, meaning: impl Into<String>) -> Self {
        Self { text: text.into(), meaning: meaning.into() }
    }
}
