//! A sum with rational coefficients, set so that it wraps. A long one unfolds on a click.

use std::rc::Rc;

use orbitsum_protocol::{
    Count,
    algebra::{Sum, Term},
};
use yew::prelude::*;

use crate::{math, study::Study, widgets::button};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub study: Study,
    pub sum: Rc<Sum>,
    /// MathML to stand before the first term and after the last.
    #[prop_or_default]
    pub before: Html,
    #[prop_or_default]
    pub after: Html,
    /// How many terms are shown at first.
    #[prop_or(24)]
    pub brief: usize,
}

#[component]
pub fn Equation(Props { study, sum, before, after, brief }: &Props) -> Html {
    let opened = use_state_eq(|| None::<Rc<Sum>>);
    // Hiding one or two terms would save no room.
    let is_open = opened.as_ref() == Some(sum) || sum.length <= brief + 2;
    let shown = &sum.terms[..sum.terms.len().min(if is_open { usize::MAX } else { *brief })];
    let is_whole = shown.len() == sum.length;
    let length = Count::of(&sum.length);
    let whole = sum.clone();
    html! {
        <div class="sum">
            {written(&study.summary.variables, before.clone(), shown, is_whole, after.clone())}
            if shown.len() < sum.terms.len() {
                {button("plain", format!("{length} terms"), move || opened.set(Some(whole.clone())))}
            } else if !is_whole {
                <span class="faint">{format!("The export has all {length} terms.")}</span>
            }
        </div>
    }
}

/// The terms as a formula, with dots if they are not the whole sum.
pub fn written(
    variables: &[String],
    before: Html,
    terms: &[Term],
    is_whole: bool,
    after: Html,
) -> Html {
    let mut pieces: Vec<Vec<Html>> = Vec::new();
    for (place, term) in terms.iter().enumerate() {
        let sign = match (place, term.negative) {
            (0, false) => Html::default(),
            (0, true) => math::mark("−"),
            (_, negative) => math::operator(if negative { "−" } else { "+" }),
        };
        let mut parts = vec![sign, coefficient(term)];
        parts.extend(term.powers.iter().map(|(name, exponent)| math::variable(name, *exponent)));
        parts.extend(term.orbit_sum.iter().map(|exponents| math::orbit_sum(variables, exponents)));
        pieces.extend(parts.chunks(8).map(<[Html]>::to_vec));
    }
    if terms.is_empty() {
        pieces.push(vec![math::number(0)]);
    } else if !is_whole {
        pieces.push(vec![math::operator("+"), math::mark("⋯")]);
    }
    pieces[0].insert(0, before);
    pieces.last_mut().into_iter().for_each(|last| last.push(after.clone()));
    math::formula(pieces.into_iter().map(math::inline))
}

fn coefficient(term: &Term) -> Html {
    let is_constant = term.powers.is_empty() && term.orbit_sum.is_none();
    match (term.above.as_str(), term.below.as_str()) {
        ("1", "1") if !is_constant => Html::default(),
        (above, "1") => math::number(above),
        (above, below) => math::fraction(math::number(above), math::number(below)),
    }
}

/// "`name` =", to stand before a sum.
pub fn equals(name: Html) -> Html {
    [name, math::operator("=")].into_iter().collect()
}
