//! A family of polynomials as a straight-line program, for numerical code.
//!
//! Each step is a sum of products of two earlier results, and the members share their steps. The
//! gradient is another such program, so a language needs to know only how to run one.

mod builder;
mod gradient;
mod identities;
mod orbit_sums;

use std::borrow::Cow;

use crate::{Definition, Document, ExportError, Family};
use builder::Builder;

/// The most multiply-adds in the program of one family.
pub(crate) const MAX_STEPS: usize = 600_000;
/// The most rows in a step that is a loop.
pub(crate) const MAX_ROWS: usize = 1_000;

/// Something to multiply.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Slot {
    /// The result of a step. The first ones are the program's outputs.
    Value(u32),
    Variable(u8),
    /// The cₖ of Σ cₖpₖ.
    Weight(u32),
    Integer(i32),
    /// Any other number, by its place among the program's constants.
    Constant(u32),
}

impl Slot {
    pub(crate) const ONE: Self = Self::Integer(1);

    pub(crate) fn is_constant(self) -> bool {
        matches!(self, Self::Integer(_) | Self::Constant(_))
    }
}

/// If just one factor is constant, it is the second.
pub(crate) type Product = [Slot; 2];

#[derive(Debug)]
pub(crate) enum Step {
    Sum {
        target: u32,
        terms: Vec<Product>,
    },
    /// For each row [target, factor], the `length` outputs from `target` on are that output
    /// `factor` times those from `first` on. A short loop does this faster than any other code.
    Outer {
        first: u32,
        length: u32,
        rows: Vec<[u32; 2]>,
    },
    /// The reverse of an outer product, and also a loop. Each row [weight, factor] stands for the
    /// weights from that one on, as a row of a matrix C. The results from `target` on are the
    /// entries of C·vector, and then those of factors·C.
    Contraction {
        target: u32,
        vector: Vec<u32>,
        rows: Vec<[u32; 2]>,
    },
}

impl Step {
    /// The step as plain sums, each with its target.
    pub(crate) fn sums(&self) -> Vec<(u32, Cow<'_, [Product]>)> {
        match *self {
            Self::Sum { target, ref terms } => vec![(target, terms.into())],
            Self::Outer { first, length, ref rows } => {
                let row = |&[target, factor]: &[u32; 2]| {
                    let product = move |k| vec![[factor, first + k].map(Slot::Value)];
                    (0..length).map(move |k| (target + k, product(k).into()))
                };
                rows.iter().flat_map(row).collect()
            }
            Self::Contraction { target, ref vector, ref rows } => {
                let product = |value: u32, weight: u32| [Slot::Value(value), Slot::Weight(weight)];
                let row = |&[first, _]: &[u32; 2]| {
                    vector.iter().zip(first..).map(|(&value, c)| product(value, c)).collect()
                };
                let column = |k: u32| {
                    rows.iter().map(|&[first, factor]| product(factor, first + k)).collect()
                };
                let columns = (0..vector.len() as u32).map(column);
                (target..).zip(rows.iter().map(row).chain(columns)).collect()
            }
        }
    }
}

#[derive(Debug, Default)]
pub(crate) struct Program {
    pub variables: u32,
    pub weights: u32,
    pub outputs: u32,
    /// The number of results, outputs included.
    pub values: u32,
    pub steps: Vec<Step>,
    /// Polynomials of degree 0.
    pub constants: Vec<Definition>,
}

/// A program as lists of places in one array, which holds the values, the variables, the weights
/// and then the constants.
pub(crate) struct Table {
    /// For each sum, its target and the end of its products.
    pub sums: Vec<[u32; 2]>,
    pub products: Vec<[u32; 2]>,
    pub constants: Vec<Slot>,
}

impl Program {
    /// The program whose outputs are the family's members. A basis has a far shorter one if it
    /// `subtracts`, at the price of a few digits in its smallest values.
    pub(crate) fn of(
        document: &Document,
        family: &Family,
        subtracts: bool,
    ) -> Result<Self, ExportError> {
        let mut builder = Builder::new(document, family.members.len());
        let built = match identities::orbits(document, family) {
            Some(orbits) => builder.basis(&orbits, subtracts),
            None => builder.family(family),
        };
        built.ok_or_else(|| ExportError::Steps { terms: document.term_count() })?;
        Ok(builder.program)
    }

    pub(crate) fn table(&self) -> Table {
        let mut table = Table { sums: Vec::new(), products: Vec::new(), constants: Vec::new() };
        let mut places = rustc_hash::FxHashMap::default();
        for (target, terms) in self.steps.iter().flat_map(Step::sums) {
            let mut place = |slot: Slot| match slot {
                Slot::Value(value) => value,
                Slot::Variable(point) => self.values + u32::from(point),
                Slot::Weight(member) => self.values + self.variables + member,
                _ => *places.entry(slot).or_insert_with(|| {
                    table.constants.push(slot);
                    self.values + self.variables + self.weights + table.constants.len() as u32 - 1
                }),
            };
            table.products.extend(terms.iter().map(|product| product.map(&mut place)));
            table.sums.push([target, table.products.len() as u32]);
        }
        table
    }
}
