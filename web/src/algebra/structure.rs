//! The structure at a glance.

use orbitsum_protocol::algebra::Describe;
use yew::prelude::*;

use crate::{prose::prose, widgets::note, workers::Asked};

const TITLES: [&str; 4] = [
    "[Polynomial ring|PolynomialRing]",
    "[Hypersurface|Hypersurface]",
    "[Gorenstein|Gorenstein]",
    "[Top degree|Goebel] $β$",
];

pub fn structure(asked: &Asked<Describe>) -> Html {
    let fact = |(title, [answer, reason]): (&&str, &[String; 2])| {
        html! { <div><dt>{prose(title)}</dt><dd class="answer">{answer}</dd><dd class="faint">{reason}</dd></div> }
    };
    html! {
        <section>
            <h2>{"Structure at a glance"}</h2>
            {match asked.outcome() {
                None => html! { <p class="faint glance">{"Looking…"}</p> },
                Some(Ok(found)) => html! { <dl class="glance">{for TITLES.iter().zip(&found.facts).map(fact)}</dl> },
                Some(Err(refusal)) => note(refusal.0),
            }}
        </section>
    }
}
