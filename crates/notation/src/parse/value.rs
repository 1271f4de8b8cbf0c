//! What an expression stands for, before points are numbered.

use super::Span;
use crate::Variables;
use crate::construct::Action;

/// A point as written: digits, or a name. What it means depends on the other points: one 0
/// anywhere shifts them all.
#[derive(Clone, Debug)]
pub(super) struct Point {
    pub text: String,
    pub span: Span,
}

impl Point {
    pub(super) fn new(text: impl ToString, span: &Span) -> Self {
        Self { text: text.to_string(), span: span.clone() }
    }

    /// The value, if the point is a number. One too large for any limit gives `usize::MAX`.
    pub(super) fn number(&self) -> Option<usize> {
        let digits = self.text.bytes().all(|byte| byte.is_ascii_digit());
        digits.then(|| self.text.parse().unwrap_or(usize::MAX))
    }
}

#[derive(Clone, Debug)]
pub(super) struct Cycle {
    pub points: Vec<Point>,
    /// Whether the cycle was typed as such, so that `(12)` may mean two points.
    pub typed: bool,
}

impl Cycle {
    pub(super) fn derived(points: Vec<Point>) -> Self {
        Self { points, typed: false }
    }

    /// A fixed point, which only makes the point exist.
    pub(super) fn fixed(point: usize, span: &Span) -> Self {
        Self::derived(vec![Point::new(point, span)])
    }
}

/// A permutation, as cycles to be applied from left to right.
pub(super) type Product = Vec<Cycle>;

/// A group with its variables.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Labelled {
    pub action: Action,
    pub variables: Variables,
    /// Whether it was given by name, which fixes its action.
    pub named: bool,
}

impl From<Action> for Labelled {
    fn from(action: Action) -> Self {
        Self { variables: Variables::standard(action.degree), action, named: true }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Meaning {
    /// A number, or a word that names nothing known.
    Atom(Point),
    /// Points in square or curly brackets: images, a cycle or a row of a matrix, by context.
    Row(Vec<Point>),
    Permutation(Product),
    List(Vec<Value>),
    Group(Box<Labelled>),
}

#[derive(Clone, Debug)]
pub(super) struct Value {
    pub meaning: Meaning,
    pub span: Span,
}

impl Value {
    pub(super) fn number(&self) -> Option<usize> {
        self.atom()?.number()
    }

    pub(super) fn atom(&self) -> Option<&Point> {
        match &self.meaning {
            Meaning::Atom(point) => Some(point),
            _ => None,
        }
    }

    pub(super) fn row(&self) -> Option<&[Point]> {
        match &self.meaning {
            Meaning::Row(points) => Some(points),
            _ => None,
        }
    }

    pub(super) fn group(&self) -> Option<&Labelled> {
        match &self.meaning {
            Meaning::Group(group) => Some(group),
            _ => None,
        }
    }

    /// How much there is to copy, in points.
    pub(super) fn size(&self) -> usize {
        1 + match &self.meaning {
            Meaning::Atom(point) => size_of_points(std::slice::from_ref(point)),
            Meaning::Row(points) => size_of_points(points),
            Meaning::Permutation(cycles) => size_of_product(cycles),
            Meaning::List(values) => values.iter().map(Self::size).sum(),
            Meaning::Group(group) => group.action.degree * (1 + group.action.generators.len() / 8),
        }
    }

    /// How deeply lists nest.
    pub(super) fn depth(&self) -> usize {
        match &self.meaning {
            Meaning::List(values) => 1 + values.iter().map(Self::depth).max().unwrap_or(0),
            _ => 0,
        }
    }
}

fn size_of_points(points: &[Point]) -> usize {
    points.iter().map(|point| 1 + point.text.len() / 8).sum()
}

pub(super) fn size_of_product(cycles: &[Cycle]) -> usize {
    cycles.iter().map(|cycle| size_of_points(&cycle.points).max(1)).sum()
}

impl From<Labelled> for Meaning {
    fn from(group: Labelled) -> Self {
        Self::Group(Box::new(group))
    }
}

impl From<Action> for Meaning {
    fn from(action: Action) -> Self {
        Labelled::from(action).into()
    }
}
