//! The textbook method, a step at a time.

use orbitsum_invariants::Secondaries;
use orbitsum_textbook::Step;
use serde::{Deserialize, Serialize};

use crate::Subject;

/// Asks for a step by its number, from 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShowStep {
    pub subject: Subject,
    pub cap: Option<u32>,
    pub number: usize,
}

/// A step, and the run that it belongs to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    /// The number that was asked for, or the last if there are fewer steps.
    pub number: usize,
    pub step: Step,
    /// The step that begins each degree, and then the last step.
    pub milestones: Vec<usize>,
    pub answer: Secondaries,
    /// The highest exponent of each variable.
    pub staircase: Vec<u8>,
    /// The distinct sizes of the blocks: the degrees of the primaries that do not vanish.
    pub periods: Vec<u32>,
    /// The number of blocks.
    pub blocks: usize,
}
