//! Σ ηᵢ·Pᵢ(primaries), one summand to a line.

use std::rc::Rc;

use orbitsum_protocol::{
    Count,
    algebra::{Hironaka, Sum},
};
use yew::prelude::*;

use super::{
    equation::{Equation, equals, written},
    legend::{Legend, folded},
};
use crate::{answer::primary, math, study::Study};

pub fn eta(number: usize) -> Html {
    math::indexed("η", number, 1)
}

/// "`left` = Σ ηᵢ·(Pᵢ)", and what its letters stand for.
pub fn hironaka(study: &Study, left: Html, value: &Hironaka) -> Html {
    let summand = |(place, (number, sum)): (usize, &(usize, Sum))| {
        let lead = if place == 0 { equals(left.clone()) } else { math::operator("+") };
        let is_one = matches!(&sum.terms[..], [only] if !only.negative && only.above == only.below && only.powers.is_empty());
        let (before, after) = match number {
            1 => (lead, Html::default()),
            _ if is_one => {
                return html! { <div class="sum">{math::inline([lead, eta(*number)])}</div> };
            }
            _ => (
                [lead, eta(*number), math::operator("·"), math::mark("(")].into_iter().collect(),
                math::mark(")"),
            ),
        };
        html! { <Equation study={study.clone()} sum={Rc::new(sum.clone())} {before} {after} /> }
    };
    let product = |(number, sum): &(usize, Sum)| html! { <li>{written(&[], equals(eta(*number)), &sum.terms, true, Html::default())}</li> };
    let meanings = html! {
        <>
            {primaries(study)}
            <Legend study={study.clone()} named={value.irreducibles.clone()} />
            <ul class="named">{for value.products.iter().map(product)}</ul>
        </>
    };
    html! {
        <>
            <div class="summands">
                {for value.summands.iter().enumerate().map(summand)}
                if value.summands.is_empty() { <div class="sum">{math::inline([equals(left.clone()), math::number(0)])}</div> }
            </div>
            if value.summands.len() < value.length {
                <p class="faint">{format!("The export has all {} summands.", Count::of(&value.length))}</p>
            }
            {folded("What the letters stand for", 1 + value.irreducibles.len() + value.products.len(), meanings)}
        </>
    }
}

fn primaries(study: &Study) -> Html {
    let mut first = 0;
    let line = |block: &Vec<u8>| {
        let symbols = (first..first + block.len()).map(|place| primary(study, place)).collect();
        first += block.len();
        html! {
            <li>
                {math::inline([math::elided(symbols)])}{": elementary symmetric in "}
                {math::formula(math::enclosed(&study.summary.variables, block, "{", "}"))}
            </li>
        }
    };
    html! { <ul class="named">{for study.overview.blocks.iter().map(line)}</ul> }
}
