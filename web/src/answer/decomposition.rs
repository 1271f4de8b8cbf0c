use yew::prelude::*;

use super::{partial_badge, primary};
use crate::{
    math::{self, letter, mark, number, operator},
    prose::prose,
    run::Run,
    study::Study,
    words::counted,
};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub study: Study,
    pub run: Run,
}

/// The `<math>` for ℚ[x₁, …, xₙ]^G.
pub fn invariant_ring(study: &Study) -> Html {
    let variables = study.summary.variables.iter().map(|name| math::variable(name, 1));
    let closing = math::element("msup", [mark("]"), letter("G")]);
    math::inline([letter("ℚ"), mark("["), math::elided(variables.collect()), closing])
}

/// The answer in one line: the Hironaka decomposition, and how many invariants of each kind.
#[component]
pub fn Decomposition(Props { study, run }: &Props) -> Html {
    let (degree, index) = (study.summary.degree, &study.overview.index);
    let mut module = vec![operator("=")];
    if index.exact() != Some(1) {
        let top = if index.digits().len() > 7 { letter("t") } else { number(index) };
        let from = math::row([letter("i"), mark("="), number(1)]);
        module.push(math::element("munderover", [html! { <mo>{"⨁"}</mo> }, from, top]));
        module.push(math::indexed("η", "𝑖", 1));
        module.push(html! { <mspace width="0.17em" /> });
    }
    let primaries = (0..degree).map(|place| primary(study, place)).collect();
    module.extend([letter("ℚ"), mark("["), math::elided(primaries), mark("]")]);

    let found = match &run.findings.listing {
        _ if index.exact() == Some(1) => ".".to_owned(),
        Some(listing) if listing.is_complete() => {
            format!(", {} of them [irreducible|Irreducible].", listing.orbit_sums().len())
        }
        Some(listing) if run.is_partial() => format!(
            "; up to degree {} there {}, {} of them [irreducible|Irreducible]. ",
            listing.through_degree(),
            match listing.len() {
                1 => "is 1".to_owned(),
                count => format!("are {}", orbitsum_protocol::Count::of(&count)),
            },
            listing.orbit_sums().len()
        ),
        _ => ".".to_owned(),
    };
    html! {
        <div class="headline">
            <div class="display">{math::formula([invariant_ring(study), math::display(module)])}</div>
            <p>
                {prose(&format!(
                    "The [Hironaka decomposition|Hironaka] has {degree} [primary|Primary] and {}{found}",
                    counted(index, "[secondary invariant|Secondary]", "[secondary invariants|Secondary]")
                ))}
                {partial_badge(run)}
            </p>
        </div>
    }
}
