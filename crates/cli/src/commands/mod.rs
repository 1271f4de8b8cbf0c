//! One file for each command.

mod catalogue;
mod fundamental;
mod secondaries;
pub(crate) mod series;

use crate::failure::Failure;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// The Hilbert series
    Series(series::Arguments),
    /// A Hironaka decomposition: primary and secondary invariants
    Secondaries(secondaries::Arguments),
    /// A minimal generating set
    Fundamental(fundamental::Arguments),
    /// Search the transitive groups of degree up to 15
    Catalogue(catalogue::Arguments),
}

impl Command {
    pub(crate) fn run(&self) -> Result<(), Failure> {
        match self {
            Self::Series(arguments) => series::run(arguments),
            Self::Secondaries(arguments) => secondaries::run(arguments),
            Self::Fundamental(arguments) => fundamental::run(arguments),
            Self::Catalogue(arguments) => catalogue::run(arguments),
        }
    }
}
