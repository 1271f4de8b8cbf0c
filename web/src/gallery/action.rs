//! Generators drawn as arrows between the points.

use orbitsum_groups::Permutation;
use orbitsum_protocol::reading::Summary;
use yew::prelude::*;

use super::layout::{Layout, Scene};
use crate::drawing::{self, Vector};
use crate::math;

/// The most generators drawn, and the smallest disc that can hold a name.
const MAX_FIGURES: usize = 6;
const NAMED_DISC: f64 = 40.0;

/// One figure for each generator.
pub fn generators(group: &Summary, layout: Layout) -> Html {
    let scene = layout.scene(&group.orbits);
    let identity = [Permutation::identity(group.degree)];
    let generators = if group.generators.is_empty() { &identity[..] } else { &group.generators };
    let figure = |generator| {
        html! {
            <figure>
                {action(&scene, &group.points, generator)}
                <figcaption>{math::permutation(&group.points, generator)}</figcaption>
            </figure>
        }
    };
    html! {
        <div class="figures generators" style={format!("--lettering:{}px", (scene.disc * 1.25) as i32)}>
            {for generators.iter().take(MAX_FIGURES).map(figure)}
            if generators.len() > MAX_FIGURES {
                <p class="faint">{format!("and {} more", generators.len() - MAX_FIGURES)}</p>
            }
        </div>
    }
}

fn action(scene: &Scene, names: &[String], generator: &Permutation) -> Html {
    let images = generator.images().iter().map(|&image| usize::from(image));
    let mut shapes = scene.backdrop.clone();
    let mut moves = Vec::new();
    for (point, image) in images.clone().enumerate().filter(|(point, image)| point != image) {
        shapes.push(curve(scene, point, image));
        moves.push(format!("{} to {}", names[point], names[image]));
    }
    for (point, image) in images.enumerate() {
        let class = if point == image { "node fixed" } else { "node" };
        shapes.push(drawing::circle(class, scene.places[point], scene.disc));
        if scene.disc >= NAMED_DISC {
            shapes.push(drawing::name("", scene.places[point], &names[point]));
        }
    }
    let moves = if moves.is_empty() { "no point".into() } else { moves.join(", ") };
    drawing::figure(format!("Moves {moves}"), shapes)
}

/// An arrow that bends to its left, so that the two of a swap stay apart, and further if that takes
/// it round a point in its way.
fn curve(scene: &Scene, point: usize, image: usize) -> Html {
    let (from, to) = (scene.places[point], scene.places[image]);
    let via = |bend: f64| (from + to) * 0.5 + (to - from).left() * bend;
    let is_clear = |&via: &Vector| {
        let mut others = scene.places.iter().filter(|&&place| place != from && place != to);
        others.all(|&place| {
            (1..10).map(|k| f64::from(k) / 10.0).all(|t| {
                let on_curve =
                    from * ((1.0 - t) * (1.0 - t)) + via * (2.0 * t * (1.0 - t)) + to * (t * t);
                (on_curve - place).length() > scene.disc + 14.0
            })
        })
    };
    let via = [0.16, 0.28, 0.42].map(via).into_iter().find(is_clear).unwrap_or(via(0.16));
    let trimmed = |end: Vector| end + (via - end).scaled_to(scene.disc + 14.0);
    drawing::arrow("arrow", trimmed(from), via, trimmed(to))
}
