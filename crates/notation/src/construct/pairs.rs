//! A group acting on pairs of points: the edges of a graph, or the distances in a molecule.

use super::Action;
use crate::{Variable, Variables};

/// The action on the pairs 12, 13, …, 23, …, with the variables r12, r13, …, r23, ….
pub(crate) fn on_pairs(nodes: &Action) -> (Action, Variables) {
    let k = nodes.degree;
    let pairs: Vec<(usize, usize)> = (0..k).flat_map(|i| (i + 1..k).map(move |j| (i, j))).collect();
    let place = |i: usize, j: usize| pairs.partition_point(|&pair| pair < (i.min(j), i.max(j)));
    let induce = |action: Action, images: &Vec<u8>| {
        action.with(|pair| place(images[pairs[pair].0].into(), images[pairs[pair].1].into()))
    };
    let action = nodes.generators.iter().fold(Action::trivial(pairs.len()), induce);
    let variable = |&(i, j): &(usize, usize)| {
        let comma = if j < 9 { "" } else { "," };
        Variable::new("r", format!("{}{comma}{}", i + 1, j + 1))
    };
    (action, Variables::named(pairs.iter().map(variable).collect()))
}
