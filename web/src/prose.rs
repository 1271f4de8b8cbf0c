//! Explanatory text with formulas and defined terms in it.
//!
//! | Markup | Meaning |
//! |---|---|
//! | `$x_1^2 + E_(d−n)$` | a formula; brackets after `_` or `^` only group |
//! | `[orbit sums\|OrbitSum]` | words that open the definition of a [`Concept`] |
//! | `*new*` | emphasis |
//! | `@` | the next of the given pieces |
//!
//! Only the page's own sentences are markup. Whatever a user typed goes in as a piece.

use std::{iter::Peekable, str::Chars};

use yew::prelude::*;

use crate::glossary::{Concept, term};
use crate::math;

/// Sets marked-up text.
pub fn prose(text: &str) -> Html {
    prose_with(text, &[])
}

/// Sets marked-up text, with a piece in the place of each `@`.
pub fn prose_with(mut text: &str, pieces: &[Html]) -> Html {
    let mut pieces = pieces.iter().cloned();
    let mut parts = Vec::new();
    while let Some(start) = text.find(['$', '[', '*', '@']) {
        parts.push(Html::from(text[..start].to_owned()));
        let (sign, rest) = text[start..].split_at(1);
        let closing = if sign == "[" { "]" } else { sign };
        let (inside, after) = match sign {
            "@" => ("", rest),
            _ => rest.split_once(closing).unwrap_or((rest, "")),
        };
        // Punctuation stays on the line of the formula or term before it.
        let (stop, after) =
            after.split_at(after.len() - after.trim_start_matches(['.', ',', ':', ';']).len());
        let part = match sign {
            "$" => math::inline(tokens(&mut inside.chars().peekable(), false)),
            "[" => linked(inside),
            "*" => math::element("em", [inside.to_owned().into()]),
            _ => pieces.next().unwrap_or_default(),
        };
        if stop.is_empty() || matches!(sign, "*" | "@") {
            parts.extend([part, stop.to_owned().into()]);
        } else {
            parts.push(html! { <span class="unbroken">{part}{stop.to_owned()}</span> });
        }
        text = after;
    }
    parts.push(text.to_owned().into());
    parts.into_iter().collect()
}

/// A paragraph of marked-up text.
pub fn paragraph(text: &str, pieces: &[Html]) -> Html {
    math::element("p", [prose_with(text, pieces)])
}

fn linked(link: &str) -> Html {
    match link.split_once('|').and_then(|(words, name)| Some((words, Concept::named(name)?))) {
        Some((words, concept)) => term(concept, words.to_owned()),
        None => format!("[{link}]").into(),
    }
}

/// The elements up to the end of the formula, or of the group that has just been opened.
fn tokens(source: &mut Peekable<Chars>, in_group: bool) -> Vec<Html> {
    let mut row = Vec::new();
    let mut after_operand = false;
    while let Some(&next) = source.peek() {
        if in_group && source.next_if_eq(&')').is_some() {
            break;
        }
        if source.next_if_eq(&' ').is_some() {
            continue;
        }
        // Signs within a script are set close.
        let base = atom(source, after_operand && !in_group);
        after_operand = next.is_alphanumeric() || ")]|!…⋯′".contains(next);
        let mut script = |sign| source.next_if_eq(&sign).map(|_| script(source));
        row.push(match (script('_'), script('^')) {
            (None, None) => base,
            (Some(below), None) => math::subscript(base, below),
            (None, Some(above)) => math::element("msup", [base, above]),
            (Some(below), Some(above)) => math::element("msubsup", [base, below, above]),
        });
    }
    row
}

fn script(source: &mut Peekable<Chars>) -> Html {
    match source.next_if_eq(&'(') {
        Some(_) => math::row(tokens(source, true)),
        None => atom(source, false),
    }
}

/// A number, a letter, a `\word` or a sign.
fn atom(source: &mut Peekable<Chars>, after_operand: bool) -> Html {
    let first = source.next().unwrap_or(' ');
    let mut run = |belongs: fn(&char) -> bool| {
        std::iter::from_fn(|| source.next_if(belongs)).collect::<String>()
    };
    match first {
        '0'..='9' => math::number(format!("{first}{}", run(char::is_ascii_digit))),
        '\\' => html! { <mo lspace="0" rspace="0.17em">{run(char::is_ascii_alphabetic)}</mo> },
        'Φ' => html! { <mi mathvariant="normal">{first}</mi> },
        'η' => html! { <mpadded depth="0">{math::letter(first)}</mpadded> },
        '…' => math::dots(),
        '⋯' => html! { <mo lspace="0.1em" rspace="0.1em">{first}</mo> },
        'a'..='z' | 'A'..='Z' | 'α'..='ω' | 'ℚ' => math::letter(first),
        _ if after_operand && !"()[]|!/′".contains(first) => {
            html! { <mo form="infix">{first}</mo> }
        }
        _ => html! { <mo stretchy="false" lspace="0" rspace="0">{first}</mo> },
    }
}
