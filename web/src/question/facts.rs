use std::rc::Rc;

use orbitsum_groups::Permutation;
use orbitsum_protocol::reading::Summary;
use yew::prelude::*;

use crate::{
    math,
    prose::{prose, prose_with},
    widgets::button,
    words::counted,
};

/// Generators that move more points than this, in all, are shown only when asked for.
const FEW_POINTS: usize = 24;
const MOST_GENERATORS: usize = 40;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub summary: Rc<Summary>,
}

/// What was understood: generators, order, degree and orbits.
#[component]
pub fn Facts(Props { summary }: &Props) -> Html {
    let points = &summary.points;
    let is_unfolded = use_state_eq(|| false);
    let moved: usize =
        summary.generators.iter().flat_map(Permutation::cycles).map(|cycle| cycle.len()).sum();
    let is_short = moved <= FEW_POINTS && summary.generators.len() <= FEW_POINTS;
    let orbits =
        summary.orbits.iter().map(|orbit| math::formula(math::enclosed(points, orbit, "{", "}")));
    let variables = counted(&summary.degree, "variable", "variables");
    html! {
        <p class="facts">
            {if is_short || *is_unfolded { generated(summary) } else { prose("$G$") }}
            {prose(&format!(" has [order|Order] {} and [acts|Group] on {variables}", summary.order))}
            if summary.orbits.len() == 1 {
                {prose(", [transitively|Transitive].")}
            } else {
                {prose(&format!(", in {} [orbits|Orbit]: ", summary.orbits.len()))}{listed(orbits)}{"."}
            }
            if !is_short {
                {" "}
                {button(
                    "plain",
                    if *is_unfolded { "Hide its generators" } else { "Show its generators" },
                    move || is_unfolded.set(!*is_unfolded),
                )}
            }
        </p>
    }
}

/// G = ⟨…⟩.
fn generated(summary: &Summary) -> Html {
    let shown = summary.generators.iter().take(MOST_GENERATORS);
    let rest = summary.generators.len().saturating_sub(MOST_GENERATORS);
    let generators = shown.map(|generator| math::permutation(&summary.points, generator));
    let more = (rest > 0).then(|| format!("and {rest} more").into());
    let opening = math::inline([math::letter("G"), math::operator("="), math::mark("⟨")]);
    prose_with(
        "@\u{2060}@\u{2060}@",
        &[opening, listed(generators.chain(more)), math::inline([math::mark("⟩")])],
    )
}

fn listed(items: impl IntoIterator<Item = Html>) -> Html {
    items.into_iter().flat_map(|item| [", ".into(), item]).skip(1).collect()
}
