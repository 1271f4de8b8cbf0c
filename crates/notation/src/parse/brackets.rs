//! Matches brackets, so that the tokens form a tree.

use super::tokens::{Bracket, Kind, Token};
use super::{Result, words};
use crate::{MAX_NESTING, ParseError};

fn closing(bracket: Bracket) -> char {
    match bracket {
        Bracket::Round => ')',
        Bracket::Square => ']',
        Bracket::Curly => '}',
        Bracket::Angle => '>',
    }
}

pub(super) fn nest(mut tokens: Vec<Token>) -> Result<Vec<Token>> {
    restore_angles(&mut tokens);
    let mut open: Vec<(Bracket, Token, Vec<Token>)> = Vec::new();
    let mut current = Vec::new();
    for token in tokens {
        match token.kind {
            Kind::Open(_) if open.len() == MAX_NESTING => {
                let message = format!("Brackets nest beyond the limit of {MAX_NESTING} levels.");
                return Err(ParseError::limit(token.span, message));
            }
            Kind::Open(bracket) => open.push((bracket, token, std::mem::take(&mut current))),
            Kind::Close(bracket) => {
                let Some((opened, opener, outer)) = open.pop() else {
                    let message = "This bracket closes nothing. Remove it, or open it earlier.";
                    return Err(ParseError::new(token.span, message));
                };
                if opened != bracket {
                    return Err(unclosed(opened, &opener, &current));
                }
                let inner = std::mem::replace(&mut current, outer);
                let span = super::cover(&opener.span, &token.span);
                current.push(Token::new(Kind::Bracketed(bracket, inner), span));
            }
            _ => current.push(token),
        }
    }
    match open.last() {
        Some((bracket, opener, _)) => Err(unclosed(*bracket, opener, &current)),
        None => Ok(current),
    }
}

/// Marks the bracket, and the points that follow it if it opens a cycle.
fn unclosed(bracket: Bracket, opener: &Token, inner: &[Token]) -> ParseError {
    let points = inner.iter().take_while(|t| t.number().is_some() || t.is(','));
    let end = points.filter(|t| !t.is(',')).last().unwrap_or(opener);
    let message = format!("Unclosed bracket. Close it with “{}”.", closing(bracket));
    ParseError::new(super::cover(&opener.span, &end.span), message)
}

fn restore_angles(tokens: &mut [Token]) {
    let is_word = |token: &Token, word: &str| token.word() == Some(word);
    let round = Bracket::Round;
    // Copied from a PDF made by TeX, ⟨ and ⟩ arrive as h and i.
    let opens = |pair: &[Token]| is_word(&pair[0], "h") && pair[1].kind == Kind::Open(round);
    let closes = |pair: &[Token]| pair[0].kind == Kind::Close(round) && is_word(&pair[1], "i");
    if let (Some(h), Some(i)) =
        (tokens.windows(2).position(opens), tokens.windows(2).rposition(closes))
    {
        tokens[h].kind = Kind::Open(Bracket::Angle);
        tokens[i + 1].kind = Kind::Close(Bracket::Angle);
    }
    // A last `<` that nothing closes, before a name, says "is a subgroup of".
    let is_angle =
        |t: &Token| matches!(t.kind, Kind::Open(Bracket::Angle) | Kind::Close(Bracket::Angle));
    if let Some(last) = tokens.iter().rposition(is_angle)
        && last > 0
        && tokens[last].kind == Kind::Open(Bracket::Angle)
        && matches!(tokens[last - 1].kind, Kind::Close(_))
        && tokens.get(last + 1).and_then(Token::word).is_some_and(words::is_group_name)
    {
        tokens[last].kind = Kind::Word("within".to_owned());
    }
}
