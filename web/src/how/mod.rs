//! "How it works": from symmetric polynomials to the evaluation theorem.

mod example;
mod sample;
mod text;
mod view;

pub use view::HowView;
