//! Finds the generators in nested lists, where each system nests them its own way.

use super::rows::{self, are_image_lists, as_cycle, is_matrix, rows_of};
use super::value::{Labelled, Meaning, Product, Value};
use super::{Reader, Result, Span, cover, words};
use crate::ParseError;

impl Reader<'_> {
    /// The group that the values generate, on `degree` points if that is stated.
    pub(super) fn generated(
        &mut self,
        values: Vec<Value>,
        degree: Option<usize>,
        span: &Span,
    ) -> Result<Labelled> {
        if let ([only], None) = (&values[..], degree)
            && let Some(group) = only.group()
        {
            return Ok(group.clone());
        }
        let generators = self.generators(values, span)?;
        self.number_points(generators, degree, span)
    }

    /// A value as a group: itself, or what it generates.
    pub(super) fn group(&mut self, value: Value) -> Result<Labelled> {
        let span = value.span.clone();
        match value.meaning {
            Meaning::Group(group) => Ok(*group),
            _ => self.generated(vec![value], None, &span),
        }
    }

    /// One list alone is the list of generators; any list within it is one generator.
    pub(super) fn generators(
        &mut self,
        mut values: Vec<Value>,
        span: &Span,
    ) -> Result<Vec<Product>> {
        let whole = match (values.first(), values.last()) {
            (Some(first), Some(last)) => cover(&first.span, &last.span),
            _ => span.clone(),
        };
        if let [Value { meaning: Meaning::List(inner), .. }] = &mut values[..] {
            values = std::mem::take(inner);
        }
        if rows_of(&values).is_some() {
            return self.generators_from_rows(&values, &whole);
        }
        let mut generators = Vec::new();
        for value in values {
            match value.meaning {
                Meaning::List(inner) if !is_one_permutation(&inner) => {
                    generators.extend(self.generators(inner, &value.span)?);
                }
                _ => generators.push(self.permutation(value)?),
            }
        }
        Ok(generators)
    }

    /// A value as one permutation. A list holds its cycles.
    pub(super) fn permutation(&mut self, value: Value) -> Result<Product> {
        match value.meaning {
            Meaning::Permutation(product) => Ok(product),
            Meaning::Row(row) => rows::images(&row, &value.span),
            Meaning::Atom(atom) if words::is_identity(&atom.text) => Ok(Vec::new()),
            Meaning::Atom(atom) if atom.number().is_some() => {
                rows::images(&[atom], &value.span).map_err(|_| {
                    let message = "A number alone is not a permutation. Put a cycle in brackets, as in (1,2,3).";
                    ParseError::new(value.span.clone(), message)
                })
            }
            Meaning::Atom(atom) => Err(self.not_a_formula(&atom)),
            Meaning::Group(_) => {
                let message = "A permutation is needed here, but this is a group. For a direct product, write S3 x C2.";
                Err(ParseError::new(value.span, message))
            }
            Meaning::List(cycles) => {
                if let Some(rows) = rows_of(&cycles).filter(|rows| is_matrix(rows)) {
                    return rows::matrix(&rows, &value.span);
                }
                let mut product = Vec::new();
                for cycle in cycles {
                    match cycle.row() {
                        Some(row) => product.push(as_cycle(row)),
                        None => product.extend(self.permutation(cycle)?),
                    }
                }
                Ok(product)
            }
        }
    }
}

/// Whether a list holds the cycles of one permutation, or the rows of one matrix.
fn is_one_permutation(values: &[Value]) -> bool {
    let is_cycle =
        |value: &Value| matches!(&value.meaning, Meaning::Permutation(cycles) if cycles.len() == 1);
    match rows_of(values) {
        Some(rows) => !are_image_lists(&rows),
        None => values.iter().all(is_cycle),
    }
}
