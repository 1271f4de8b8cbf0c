use std::rc::Rc;

use orbitsum_protocol::reading::Summary;
use yew::prelude::*;

use crate::{math, prose::prose, words::counted};

const MOST_GENERATORS: usize = 8;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub summary: Rc<Summary>,
}

/// What was understood: generators, order, degree and orbits.
#[component]
pub fn Facts(Props { summary }: &Props) -> Html {
    let points = &summary.points;
    let mut generators: Vec<Html> = (summary.generators.iter().take(MOST_GENERATORS))
        .map(|generator| math::permutation(points, generator))
        .collect();
    if summary.generators.len() > MOST_GENERATORS {
        generators.push(format!("and {} more", summary.generators.len() - MOST_GENERATORS).into());
    }
    let orbits =
        summary.orbits.iter().map(|orbit| math::formula(math::enclosed(points, orbit, "{", "}")));
    let variables = counted(&summary.degree, "variable", "variables");
    html! {
        <p class="facts">
            {math::inline([math::letter("G"), math::operator("="), math::mark("⟨")])}{"\u{2060}"}
            {listed(generators)}{"\u{2060}"}{math::inline([math::mark("⟩")])}
            {prose(&format!(" has [order|Order] {} and [acts|Group] on {variables}", summary.order))}
            if summary.orbits.len() == 1 {
                {prose(", [transitively|Transitive].")}
            } else {
                {prose(&format!(", in {} [orbits|Orbit]: ", summary.orbits.len()))}{listed(orbits)}{"."}
            }
        </p>
    }
}

fn listed(items: impl IntoIterator<Item = Html>) -> Html {
    items.into_iter().flat_map(|item| [", ".into(), item]).skip(1).collect()
}
