use orbitsum_protocol::Count;
use yew::prelude::*;

use super::expansion::Expansion;
use crate::{math, study::Study, words::counted};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub study: Study,
    /// The left side of the equation.
    pub name: Html,
    pub exponents: Vec<u8>,
    /// The length of the orbit, once it is known.
    pub terms: Option<Count>,
}

/// An item of a list: η₃ = o(x₁²x₂), with its number of terms, which unfolds to the polynomial.
#[component]
pub fn OrbitSumLine(Props { study, name, exponents, terms }: &Props) -> Html {
    let opened = use_state_eq(|| None::<Vec<u8>>);
    let is_open = opened.as_ref() == Some(exponents);
    let next = (!is_open).then(|| exponents.clone());
    let equation = math::orbit_sum_equation(name.clone(), &study.summary.variables, exponents);
    html! {
        <li class="orbit-sum">
            {math::formula(equation)}
            if let Some(terms) = terms {
                <button type="button" class="plain" aria-expanded={is_open.to_string()} onclick={move |_| opened.set(next.clone())}>
                    {counted(terms, "term", "terms")}
                </button>
                if is_open {
                    <Expansion study={study.clone()} exponents={exponents.clone()} terms={terms.clone()} />
                }
            }
        </li>
    }
}
