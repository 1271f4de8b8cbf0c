//! Numbers of Z\[ρ\] in MathML.

use orbitsum_textbook::{Entry, Term};
use yew::prelude::*;

use crate::math::{self, letter, mark, number, operator};

/// ρᵏ, or 1.
pub fn root(power: u32) -> Html {
    if power == 0 { number(1) } else { math::power(letter("ρ"), power as usize) }
}

/// c·ρᵏ, without a coefficient or power that is 1.
pub fn multiple(magnitude: &str, power: u32) -> Html {
    match (magnitude, power) {
        ("1", _) => root(power),
        (_, 0) => number(magnitude),
        _ => math::row([number(magnitude), root(power)]),
    }
}

/// The sign before a term of a sum.
pub fn sign(negative: bool, is_first: bool) -> Html {
    match (negative, is_first) {
        (false, true) => Html::default(),
        (true, true) => mark("−"),
        (false, false) => operator("+"),
        (true, false) => operator("−"),
    }
}

/// The terms, each with its sign.
pub fn terms(entry: &Entry) -> Vec<Html> {
    let term = |(place, Term { negative, magnitude, power }): (usize, &Term)| {
        math::row([sign(*negative, place == 0), multiple(magnitude, *power)])
    };
    if entry.terms.is_empty() {
        vec![number(0)]
    } else {
        entry.terms.iter().enumerate().map(term).collect()
    }
}

/// A list in brackets, as pieces of a formula. Each item is a list of terms, and breaks between
/// them only if it is longer than a line.
pub fn tuple(items: Vec<Vec<Html>>) -> Vec<Html> {
    let count = items.len();
    let item = |(place, terms): (usize, Vec<Html>)| {
        let last = terms.len() - 1;
        let pieces = terms.into_iter().enumerate().map(|(index, term)| {
            let before = (place == 0 && index == 0).then(|| mark("("));
            let after =
                (index == last).then(|| if place + 1 == count { mark(")") } else { operator(",") });
            math::inline(before.into_iter().chain([term]).chain(after))
        });
        html! { <span class="coordinate">{for pieces}</span> }
    };
    items.into_iter().enumerate().map(item).collect()
}

/// About how many characters wide each term is.
pub fn widths(entry: &Entry) -> impl Iterator<Item = usize> {
    entry.terms.iter().map(|term| term.magnitude.len() + if term.power == 0 { 2 } else { 4 })
}

/// A [`math::formula`] of about `room` characters at most, which ends in dots if it is cut.
pub fn abridged(entry: &Entry, room: usize) -> Html {
    let mut terms = terms(entry);
    if widths(entry).sum::<usize>() > room && terms.len() > 1 {
        let mut taken = 8;
        let fits = |width: &usize| {
            taken += width;
            taken <= room
        };
        terms.truncate(widths(entry).take_while(fits).count().max(1));
        terms.push(operator("⋯"));
    }
    math::formula(terms.into_iter().map(|term| math::inline([term])))
}
