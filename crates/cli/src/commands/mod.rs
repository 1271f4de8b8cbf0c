//! One file for each command.

mod basis;
mod catalogue;
mod decompose;
mod fundamental;
mod product;
mod relations;
mod secondaries;
pub(crate) mod series;
mod structure;
mod symmetry;

use crate::failure::Failure;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// The Hilbert series
    Series(series::Arguments),
    /// A Hironaka decomposition: primary and secondary invariants
    Secondaries(secondaries::Arguments),
    /// A minimal generating set
    Fundamental(fundamental::Arguments),
    /// Minimal relations among the minimal generators
    Relations(relations::Arguments),
    /// A polynomial in terms of the invariants
    Decompose(decompose::Arguments),
    /// The product of two secondary invariants, decomposed
    Product(product::Arguments),
    /// A basis of one degree, as orbit sums
    Basis(basis::Arguments),
    /// A polynomial of least degree with exactly this symmetry
    Symmetry(symmetry::Arguments),
    /// Polynomial ring, hypersurface, Gorenstein, and the top degree of a generator
    Structure(structure::Arguments),
    /// Search the transitive groups of degree up to 15
    Catalogue(catalogue::Arguments),
}

impl Command {
    pub(crate) fn run(&self) -> Result<(), Failure> {
        match self {
            Self::Series(arguments) => series::run(arguments),
            Self::Secondaries(arguments) => secondaries::run(arguments),
            Self::Fundamental(arguments) => fundamental::run(arguments),
            Self::Relations(arguments) => relations::run(arguments),
            Self::Decompose(arguments) => decompose::run(arguments),
            Self::Product(arguments) => product::run(arguments),
            Self::Basis(arguments) => basis::run(arguments),
            Self::Symmetry(arguments) => symmetry::run(arguments),
            Self::Structure(arguments) => structure::run(arguments),
            Self::Catalogue(arguments) => catalogue::run(arguments),
        }
    }
}
