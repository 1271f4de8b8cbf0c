use orbitsum_protocol::{Count, expansion::Expand};
use yew::prelude::*;

use crate::{
    math,
    study::Study,
    widgets::{alert, button},
    workers::use_question,
};

/// How many terms are shown at first, and after each request for more.
const STAGES: [usize; 3] = [24, 120, 720];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub study: Study,
    pub exponents: Vec<u8>,
    pub terms: Count,
}

/// An orbit sum written out, or its first terms.
#[component]
pub fn Expansion(Props { study, exponents, terms }: &Props) -> Html {
    let stage = use_state_eq(|| 0);
    let asked = use_question(Some(Expand {
        subject: (*study.subject).clone(),
        monomial: exponents.clone(),
        terms: STAGES[*stage],
    }));
    if let Some(refusal) = asked.refusal() {
        return alert(refusal.0);
    }
    let Some((_, monomials)) = asked.latest() else {
        return Html::default();
    };
    let is_whole = terms.exact() == Some(monomials.len() as u64);
    let shown =
        monomials.iter().map(|exponents| math::monomial(&study.summary.variables, exponents));
    html! {
        <div class="expansion">
            {math::formula(math::sum(shown.chain((!is_whole).then(|| math::mark("⋯")))))}
            if !is_whole {
                <p class="faint">
                    {format!("The first {} of {terms} terms. ", monomials.len())}
                    if *stage + 1 < STAGES.len() { {button("plain", "Show more", move || stage.set(*stage + 1))} }
                </p>
            }
        </div>
    }
}
