//! The transitive groups.

use serde::{Deserialize, Serialize};

/// Asks for the groups that match some words.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Search(pub String);
