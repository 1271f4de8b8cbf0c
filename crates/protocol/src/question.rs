use std::{error::Error, fmt};

use serde::{Serialize, de::DeserializeOwned};

use crate::Topic;

/// Something a worker can be asked. The list in `topics.rs` implements this.
pub trait Question: Serialize + DeserializeOwned + Clone + PartialEq + 'static {
    /// Its name on the wire.
    const TOPIC: Topic;
    /// The queue it waits in.
    const LANE: Lane;
    /// What the worker reports on the way.
    type Event: Serialize + DeserializeOwned + 'static;
    /// What the worker answers.
    type Answer: Serialize + DeserializeOwned + 'static;
}

/// A queue of questions with a worker of its own, so that slow ones never hold up quick ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    /// The group being typed, its series and its costs.
    Reading,
    /// Orbit sums, written out.
    Lookup,
    /// The fast method. A run has no queue: it gets new workers, or borrows that of `Reading`.
    Run,
    /// The evaluation table and other quick questions for the extras.
    Table,
    /// The textbook method.
    Textbook,
    /// Files to copy or download.
    Export,
    /// Decompositions, relations and other work inside the ring.
    Algebra,
}

impl Lane {
    /// The program that is first given this lane's questions.
    pub fn program(self) -> Program {
        match self {
            Self::Reading | Self::Lookup | Self::Run => Program::Engine,
            Self::Table | Self::Textbook | Self::Export | Self::Algebra => Program::Extras,
        }
    }
}

/// A worker binary.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Program {
    /// All that the first answer for a permutation group needs.
    Engine,
    /// Everything, matrix groups too. It is fetched when first asked for.
    Extras,
}

impl Program {
    /// The binary's name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Engine => "engine",
            Self::Extras => "extras",
        }
    }
}

/// Why a question has no answer, in words for the user. `?` makes one from any error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal(pub String);

impl Refusal {
    /// What [`Program::Engine`] says of a subject that it lacks the code for.
    pub fn elsewhere() -> Self {
        Self("This needs the code for matrix groups.".into())
    }

    /// A message that its receiver cannot read.
    pub fn garbled() -> Self {
        Self("The page and its worker are from different releases. Reload the page.".into())
    }
}

impl<E: Error> From<E> for Refusal {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
