//! Reading a polynomial as people type it: characters, then tokens, then the grammar.

mod characters;
mod ellipsis;
mod grammar;
mod tokens;
mod variables;

use std::ops::Range;

use orbitsum_groups::Group;
use orbitsum_notation::ParseError;

use crate::limit::{MAX_TEXT, Refusal, sentence};
use crate::polynomial::Polynomial;

/// Reads and expands a polynomial in the variables that `group` permutes, which are called `names`.
pub fn parse_polynomial(
    text: &str,
    group: &Group,
    names: &[String],
) -> Result<Polynomial, ParseError> {
    if text.len() > MAX_TEXT {
        return Err(beyond(text.floor_char_boundary(MAX_TEXT)..text.len(), &Refusal::Text));
    }
    let variables = variables::Variables::new(&names[..names.len().min(group.degree())]);
    let tokens = tokens::read(characters::Cursor::new(text), &variables)?;
    grammar::evaluate(&ellipsis::fill(tokens)?, group)
}

fn fault(span: Range<usize>, cause: &str) -> ParseError {
    ParseError::new(span, sentence(cause))
}

fn beyond(span: Range<usize>, refusal: &Refusal) -> ParseError {
    ParseError::limit(span, refusal.sentence())
}
