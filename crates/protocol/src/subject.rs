use orbitsum_invariants::Primaries;
use serde::{Deserialize, Serialize};

/// The ring that a question is about, as the user gave it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Subject {
    /// The text of the group field.
    pub text: String,
    /// The number of variables, if the user chose one.
    pub degree: Option<usize>,
    /// The choice of primary invariants.
    pub primaries: Primaries,
}
