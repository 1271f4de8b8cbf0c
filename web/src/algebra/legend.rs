use orbitsum_protocol::algebra::Named;
use yew::prelude::*;

use crate::{answer::OrbitSumLine, math, study::Study, widgets::Pager};

const PAGE_SIZE: usize = 50;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub study: Study,
    pub named: Vec<Named>,
}

/// What some names stand for: orbit sums, each of which unfolds.
#[component]
pub fn Legend(Props { study, named }: &Props) -> Html {
    let turned = use_state_eq(|| 0);
    let page = (*turned).min(named.len().saturating_sub(1) / PAGE_SIZE);
    let line = |Named { name, exponents, terms }: &Named| {
        html! { <OrbitSumLine study={study.clone()} name={math::variable(name, 1)} exponents={exponents.clone()} terms={terms.clone()} /> }
    };
    html! {
        <>
            <ul class="named">{for named.iter().skip(page * PAGE_SIZE).take(PAGE_SIZE).map(line)}</ul>
            <Pager {page} page_size={PAGE_SIZE} items={named.len()} onturn={move |page| turned.set(page)} />
        </>
    }
}

/// The meaning of the names in a formula, folded away if there are many.
pub fn folded(summary: &'static str, lines: usize, content: Html) -> Html {
    html! {
        if lines > 0 {
            <details class="legend-fold" open={lines <= 6}><summary>{summary}</summary>{content}</details>
        }
    }
}
