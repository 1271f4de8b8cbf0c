//! Rows of numbers: lists of images, permutation matrices, or cycles in square brackets.

use super::points::mapping;
use super::value::{Cycle, Point, Product, Value};
use super::{Reader, Result, Span, cover};
use crate::ParseError;

/// The permutation with these images, counted from 0 if one of them is 0. `[231]` is `[2,3,1]`.
pub(super) fn images(row: &[Point], span: &Span) -> Result<Product> {
    if let [only] = row
        && only.number().is_some()
        && (2..=10).contains(&only.text.len())
    {
        let digits: Vec<Point> =
            only.text.chars().map(|digit| Point::new(digit, &only.span)).collect();
        return images(&digits, span);
    }
    if let Some(name) = row.iter().find(|point| point.number().is_none()) {
        let message = "A list of images holds numbers. For a cycle, use round brackets.";
        return Err(ParseError::new(name.span.clone(), message));
    }
    let unpadded = |point: &Point| match point.text.trim_start_matches('0') {
        "" => Point::new(0, &point.span),
        digits => Point::new(digits, &point.span),
    };
    let first = usize::from(!has_zero(row));
    let places: Vec<Point> =
        (first..first + row.len()).map(|place| Point::new(place, span)).collect();
    mapping(&places, &row.iter().map(unpadded).collect::<Vec<_>>(), span)
}

fn has_zero(row: &[Point]) -> bool {
    row.iter().any(|point| point.number() == Some(0))
}

fn is_identity(product: &Product) -> bool {
    product.iter().all(|cycle| cycle.points.len() < 2)
}

pub(super) fn as_cycle(row: &[Point]) -> Cycle {
    Cycle::derived(row.to_vec())
}

/// Whether the rows are zeros and ones, which are too many to be images or cycles.
pub(super) fn is_matrix(rows: &[impl AsRef<[Point]>]) -> bool {
    let is_bits =
        |row: &[Point]| row.len() > 2 && row.iter().all(|p| matches!(p.number(), Some(0 | 1)));
    rows.len() > 1 && rows.iter().all(|row| is_bits(row.as_ref()))
}

/// Row i has its 1 in the column of the image of i. The other convention gives the inverse, and so
/// the same group.
pub(super) fn matrix(rows: &[impl AsRef<[Point]>], span: &Span) -> Result<Product> {
    let column = |row: &[Point]| {
        let mut entries = row.iter().enumerate().filter(|(_, entry)| entry.number() != Some(0));
        let (column, entry) = entries.next()?;
        let alone = entry.number() == Some(1) && entries.next().is_none();
        (alone && row.len() == rows.len()).then(|| Point::new(column + 1, &entry.span))
    };
    match rows.iter().map(|row| column(row.as_ref())).collect::<Option<Vec<Point>>>() {
        Some(columns) => images(&columns, span),
        None => {
            let message = "This is not a permutation matrix: it must be square, with one 1 in each row and 0 elsewhere.";
            Err(ParseError::new(span.clone(), message))
        }
    }
}

/// The rows as written, if every value is one.
pub(super) fn rows_of(values: &[Value]) -> Option<Vec<&[Point]>> {
    values.iter().map(Value::row).collect::<Option<Vec<_>>>().filter(|rows| !rows.is_empty())
}

/// Whether there are several rows, all lists of images of one length, and so hardly cycles.
pub(super) fn are_image_lists(rows: &[&[Point]]) -> bool {
    rows.len() > 1
        && rows
            .iter()
            .all(|row| row.len() == rows[0].len() && row.len() > 1 && images(row, &(0..0)).is_ok())
}

fn written_as_cycles(rows: &[&[Point]], separator: &str) -> String {
    let cycle = |row: &&[Point]| {
        let points: Vec<&str> = row.iter().map(|point| point.text.as_str()).collect();
        format!("({})", points.join(","))
    };
    rows.iter().map(cycle).collect::<Vec<_>>().join(separator)
}

impl Reader<'_> {
    /// The generators that some rows stand for. `whole` covers them and the list that holds them.
    pub(super) fn generators_from_rows(
        &mut self,
        values: &[Value],
        whole: &Span,
    ) -> Result<Vec<Product>> {
        let rows = rows_of(values).unwrap_or_default();
        if is_matrix(&rows) {
            let size = rows[0].len();
            let side = size.isqrt();
            // Singular gives all the entries of a matrix in one row.
            if rows[0].iter().filter(|entry| entry.number() == Some(1)).count() == side && side > 1
            {
                let flat = |value: &Value| {
                    matrix(
                        &value.row().unwrap_or_default().chunks(side).collect::<Vec<_>>(),
                        &value.span,
                    )
                };
                return values.iter().map(flat).collect();
            }
            let span = |values: &[Value]| cover(&values[0].span, &values[values.len() - 1].span);
            return rows
                .chunks(size)
                .zip(values.chunks(size))
                .map(|(rows, values)| matrix(rows, &span(values)))
                .collect();
        }
        let read = rows.iter().zip(values).map(|(row, value)| images(row, &value.span));
        let generators = read
            .collect::<Result<Vec<Product>>>()
            .or_else(|error| self.not_images(error, &rows, whole))?;
        if let Some(odd) =
            rows.iter().position(|row| row.len() > 1 && has_zero(row) != has_zero(rows[0]))
        {
            let message =
                "Some of these lists count from 0 and some from 1. Count all of them the same way.";
            return Err(ParseError::new(values[odd].span.clone(), message));
        }
        let uneven = rows.iter().any(|row| row.len() != rows[0].len());
        let cycles = written_as_cycles(&rows, ", ");
        if generators.iter().all(is_identity) && uneven {
            self.note(
                "The lists were read as cycles, since as lists of images they would move nothing.",
            );
            return Ok(rows.iter().map(|row| vec![as_cycle(row)]).collect());
        } else if generators.iter().all(is_identity) && rows.iter().any(|row| row.len() > 1) {
            self.offer(
                "This was read as a list of images, so it is the identity.",
                whole,
                &cycles,
                "a cycle",
            );
        } else if uneven {
            let note =
                "The lists were read as lists of images; the shorter ones fix the later points.";
            self.offer(note, whole, &cycles, "each list as a cycle");
        }
        Ok(generators)
    }

    fn not_images(
        &self,
        mut error: ParseError,
        rows: &[&[Point]],
        whole: &Span,
    ) -> Result<Vec<Product>> {
        if let [row] = rows
            && let Ok(single) =
                matrix(&row.chunks(row.len().isqrt().max(1)).collect::<Vec<_>>(), whole)
        {
            return Ok(vec![single]);
        }
        if rows.iter().all(|row| row.len() > 1 && mapping(row, row, whole).is_ok()) {
            let meaning =
                if rows.len() > 1 { "each list as a cycle and a generator" } else { "a cycle" };
            error = error.suggest(self.suggestion(whole, &written_as_cycles(rows, ", "), meaning));
            if rows.len() > 1 {
                let meaning = "the lists as the cycles of one permutation";
                error =
                    error.suggest(self.suggestion(whole, &written_as_cycles(rows, ""), meaning));
            }
        }
        Err(error)
    }
}
