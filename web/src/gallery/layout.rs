//! Where the points of a group are drawn, and on what.

use yew::prelude::*;

use crate::drawing::{self, Vector, circle, line};

const RADIUS: f64 = 400.0;

/// The object whose symmetries the group is.
#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// The corners of a polygon.
    Polygon,
    /// A circle, on which the points of each orbit follow one another.
    Orbits,
    /// The first half of the points on one circle and the second on another.
    TwoHalves,
    /// The Fano plane whose lines are 124, 235, 346, 457, 561, 672 and 713.
    Fano,
    /// The pairs of some named nodes, in dictionary order.
    Pairs(&'static [&'static str]),
}

/// The place of each point, the size of its disc, and the lines behind them.
pub struct Scene {
    pub places: Vec<Vector>,
    pub disc: f64,
    pub backdrop: Vec<Html>,
}

/// Corner `k` of a regular polygon with unit radius, clockwise from the top. Those with an even
/// number of sides rest on a side.
fn corner(k: usize, sides: usize) -> Vector {
    let offset = if sides.is_multiple_of(2) { 0.5 } else { 0.0 };
    Vector::at_turn(0.25 - (k as f64 - offset) / sides as f64)
}

fn middle(a: Vector, b: Vector) -> Vector {
    (a + b) * 0.5
}

impl Layout {
    pub fn scene(self, orbits: &[Vec<u8>]) -> Scene {
        let degree: usize = orbits.iter().map(Vec::len).sum();
        let around = |k| corner(k, degree) * RADIUS;
        let disc = (900.0 / degree as f64).min(72.0);
        match self {
            Self::Polygon => Scene {
                places: (0..degree).map(around).collect(),
                disc,
                backdrop: (0..degree).map(|k| line("guide", around(k), around(k + 1))).collect(),
            },
            Self::Orbits => {
                let mut places = vec![Vector::default(); degree];
                for (k, &point) in orbits.iter().flatten().enumerate() {
                    places[usize::from(point)] = around(k);
                }
                Scene { places, disc, backdrop: Vec::new() }
            }
            Self::TwoHalves => {
                let half = degree / 2;
                let radius = |k| if k < half { 435.0 } else { 215.0 };
                Scene {
                    places: (0..degree).map(|k| corner(k % half, half) * radius(k)).collect(),
                    disc: 56.0,
                    backdrop: [0, half]
                        .map(|k| circle("guide", Vector::default(), radius(k)))
                        .into(),
                }
            }
            Self::Fano => fano(),
            Self::Pairs(names) => pairs(names),
        }
    }
}

fn fano() -> Scene {
    let centre = Vector(0.0, -110.0);
    let [a, b, c] = [0, 1, 2].map(|k| centre + corner(k, 3) * 490.0);
    let mut backdrop = vec![circle("guide", centre, 245.0)];
    for (from, to, opposite) in [(a, b, c), (b, c, a), (c, a, b)] {
        backdrop.extend([line("guide", from, to), line("guide", middle(from, to), opposite)]);
    }
    let places = vec![a, b, c, middle(a, b), middle(b, c), centre, middle(c, a)];
    Scene { places, disc: 62.0, backdrop }
}

fn pairs(names: &[&str]) -> Scene {
    // The diagonals of a square share their middle, so four nodes make a triangle and its centre.
    let node = |k| match (names.len(), k) {
        (4, 3) => Vector(0.0, -110.0),
        (4, _) => Vector(0.0, -110.0) + corner(k, 3) * 520.0,
        (count, _) => Vector(0.0, -35.0) + corner(k, count) * 490.0,
    };
    let edges: Vec<(Vector, Vector)> = (0..names.len())
        .flat_map(|i| (i + 1..names.len()).map(move |j| (node(i), node(j))))
        .collect();
    let mut backdrop: Vec<Html> = edges.iter().map(|&(a, b)| line("guide", a, b)).collect();
    for (k, name) in names.iter().enumerate() {
        backdrop.extend([circle("halo", node(k), 58.0), drawing::name("corner", node(k), name)]);
    }
    Scene { places: edges.iter().map(|&(a, b)| middle(a, b)).collect(), disc: 24.0, backdrop }
}
