use yew::prelude::*;

use crate::{math, prose::prose, study::Study};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub study: Study,
}

/// The symbol of a primary invariant, counted from 0 through the blocks: eᵢ if there is one block, else θᵢ.
pub fn primary(study: &Study, place: usize) -> Html {
    let name = if study.overview.blocks.len() == 1 { "e" } else { "θ" };
    math::indexed(name, place + 1, 1)
}

/// Says what the primary invariants are, and what an orbit sum is.
#[component]
pub fn Primaries(Props { study }: &Props) -> Html {
    let blocks = &study.overview.blocks;
    let mut first = 0;
    let clauses = blocks.iter().enumerate().map(|(place, block)| {
        let symbols = (first..first + block.len()).map(|place| primary(study, place)).collect();
        first += block.len();
        let variables = block.iter().map(|&point| math::variable(&study.summary.variables[usize::from(point)], 1));
        // Dots would hide which variables an orbit holds, unless they follow each other.
        let variables = match block.windows(2).all(|pair| pair[0] + 1 == pair[1]) {
            true => math::inline([math::elided(variables.collect())]),
            false => math::formula(variables.enumerate().map(|(place, variable)| {
                math::inline([variable].into_iter().chain((place + 1 < block.len()).then(|| math::operator(","))))
            })),
        };
        html! {
            <>{if place > 0 { "; " } else { "" }}{math::inline([math::elided(symbols)])}{" of "}{variables}</>
        }
    });
    let clauses: Html = clauses.collect();
    html! {
        <p class="primaries">
            {prose("The [primary invariants|Primary] are the [elementary symmetric|Elementary] polynomials")}
            {if blocks.len() > 1 { " of each orbit: " } else { " " }}{clauses}
            {prose(". The secondary ones follow, where the [orbit sum|OrbitSum] $o(m)$ adds up the distinct images of the monomial $m$.")}
        </p>
    }
}
