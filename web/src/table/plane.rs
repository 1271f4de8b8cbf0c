//! Roots of unity drawn in the complex plane.

use orbitsum_protocol::Count;
use orbitsum_textbook::{Point, Sum};
use yew::prelude::*;

use crate::drawing::{self, Vector, arrow, circle, label, line};

const ORIGIN: Vector = Vector(0.0, 0.0);

fn root(power: u32, order: u32) -> Vector {
    Vector::at_turn(f64::from(power) / f64::from(order))
}

fn axes(origin: Vector) -> Vec<Html> {
    vec![
        line("guide", Vector(-460.0, origin.1), Vector(460.0, origin.1)),
        line("guide", Vector(origin.0, -460.0), Vector(origin.0, 460.0)),
    ]
}

/// The coordinates of a point on the unit circle. Variables that share a root queue outwards.
pub fn unit_circle(point: &Point, order: u32, variables: &[String]) -> Html {
    let before =
        |place: usize| point.powers[..place].iter().filter(|&&k| k == point.powers[place]).count();
    let depth = (0..point.powers.len()).map(before).max().unwrap_or(0) as f64;
    let spacing = 130.0_f64.min(260.0 / depth.max(1.0));
    let radius = 350.0 - 0.8 * spacing * depth;
    let mut shapes = vec![circle("guide", ORIGIN, radius)];
    for (place, (&power, variable)) in point.powers.iter().zip(variables).enumerate() {
        let direction = root(power, order);
        let class = if variables.len() > 16 { "variable minor" } else { "variable" };
        let distance = radius + 90.0 + spacing * before(place) as f64;
        shapes.push(drawing::name(class, direction * distance, variable));
        if before(place) == 0 {
            shapes.push(circle("dot", direction * radius, 17.0));
        }
        if before(place) == 0 && f64::from(order) * 24.0 < radius {
            let exponent = if power > 1 { power.to_string() } else { String::new() };
            let (class, base) = if power == 0 { ("minor", "1") } else { ("minor", "𝜌") };
            shapes.push(label(class, direction * (radius - 70.0), base, &exponent, true));
        }
    }
    let values =
        variables.iter().zip(&point.powers).map(|(name, k)| format!("{name} at ρ to the {k}"));
    drawing::figure(
        format!("The unit circle, with {}", values.collect::<Vec<_>>().join(", ")),
        shapes,
    )
}

/// Whether the sum is short enough to have an arrow for each term.
pub fn is_listed(sum: &Sum) -> bool {
    sum.length == sum.first_terms.len().to_string()
}

/// The terms of a sum as arrows laid head to tail, by increasing power. A long sum has one arrow
/// for all its terms of each power.
pub fn arrows(sum: &Sum) -> Html {
    let mut corners = vec![ORIGIN];
    for (power, count) in &sum.counts {
        let count = Count::of(count).approximate();
        let (repeats, length) = if is_listed(sum) { (count as usize, 1.0) } else { (1, count) };
        for _ in 0..repeats {
            corners.push(corners[corners.len() - 1] + root(*power, sum.value.order) * length);
        }
    }
    let bound = |pick: fn(f64, f64) -> f64| {
        corners
            .iter()
            .fold(ORIGIN, |bound, corner| Vector(pick(bound.0, corner.0), pick(bound.1, corner.1)))
    };
    let (low, high) = (bound(f64::min), bound(f64::max));
    let scale = 720.0 / (high.0 - low.0).max(high.1 - low.1).max(1.5);
    let corners: Vec<Vector> =
        corners.iter().map(|&corner| (corner - (low + high) * 0.5) * scale).collect();
    let (start, end) = (corners[0], corners[corners.len() - 1]);

    let mut shapes = axes(start);
    shapes.extend([
        line("total", start, end),
        label("minor", start + Vector(-45.0, -55.0), "0", "", false),
    ]);
    // Arrows that go out and back along one line bend, so that neither hides the other.
    let is_retraced = matches!(&sum.counts[..], [(j, _), (k, _)] if 2 * (k - j) == sum.value.order);
    let bend = if is_retraced { -0.2 } else { 0.0 };
    for ends in corners.windows(2) {
        let via = (ends[0] + ends[1]) * 0.5 + (ends[1] - ends[0]).left() * bend;
        shapes.push(arrow("arrow", ends[0], via, ends[1]));
    }
    shapes.push(circle("end", end, 13.0));
    drawing::figure(
        format!("{} arrows laid head to tail, from 0 to {}", corners.len() - 1, sum.value),
        shapes,
    )
}
