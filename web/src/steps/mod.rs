//! The textbook method, one step at a time.

mod controls;
mod keys;
mod narration;
mod pseudocode;
mod space;
pub mod staircase;
mod view;

pub use view::StepsView;
