//! Writing out x1 + … + x9, x1² + … + x9² and x1 x2 ⋯ x9. Any other pattern is refused, not guessed.

use orbitsum_notation::ParseError;

use super::tokens::{Kind, Token};
use super::{beyond, fault};
use crate::limit::{MAX_TEXT, Refusal};

pub(super) fn fill(tokens: Vec<Token>) -> Result<Vec<Token>, ParseError> {
    let mut filled: Vec<Token> = Vec::with_capacity(tokens.len());
    for (place, token) in tokens.iter().enumerate() {
        if token.kind != Kind::Ellipsis {
            filled.push(token.clone());
            continue;
        }
        let unclear =
            "“…” must stand for a run of consecutive variables, as in x1 + … + x5 or x1*…*x5";
        let kinds = missing(&tokens[..place], &tokens[place + 1..])
            .ok_or_else(|| fault(token.span.clone(), unclear))?;
        filled.extend(kinds.into_iter().map(|kind| Token { kind, span: token.span.clone() }));
        if filled.len() > 2 * MAX_TEXT {
            return Err(beyond(token.span.clone(), &Refusal::Expansion));
        }
    }
    Ok(filled)
}

/// The tokens to put between `before` and `after`.
fn missing(before: &[Token], after: &[Token]) -> Option<Vec<Kind>> {
    let is_sum = before.last()?.kind == Kind::Plus;
    let joint = if is_sum { Kind::Plus } else { Kind::Times };
    let (before, after) = (without_last(before, &joint), without_first(after, &joint, is_sum)?);
    let (first, power, earlier) = last_power(before)?;
    let Kind::Variable(last) = after.first()?.kind else { return None };
    let same_power = after
        .get(1..=power.len())?
        .iter()
        .map(|token| &token.kind)
        .eq(power.iter().map(|token| &token.kind));
    let following = &after.get(power.len() + 1)?.kind;
    let previous = earlier.last().map(|token| &token.kind);
    // In a sum the neighbours must be whole terms, unlike those of x1 x2 + … + x4 x5.
    let whole = !is_sum
        || matches!(previous, None | Some(Kind::Plus | Kind::Open(_)))
            && matches!(following, Kind::Plus | Kind::Minus | Kind::Close(_) | Kind::End);
    // Nor is x1 + x3 + … + x9 a run, or x1 − x2 + x3 + … + x9.
    let in_step =
        last_power(without_last(earlier, &joint)).is_none_or(|(variable, other, rest)| {
            other.len() != power.len()
                || variable + 1 == first
                    && !(is_sum && rest.last().is_some_and(|t| t.kind == Kind::Minus))
        });
    if !(same_power && whole && in_step && first < last) || *following == Kind::Power {
        return None;
    }
    let mut kinds = Vec::new();
    for variable in first + 1..last {
        kinds.push(Kind::Variable(variable));
        kinds.extend(power.iter().map(|token| token.kind.clone()));
        kinds.push(joint.clone());
    }
    kinds.pop();
    if kinds.is_empty() {
        // Nothing is missing: leave the neutral element between the two signs.
        let neutral = num_bigint::BigInt::from(u8::from(!is_sum));
        kinds.extend([Kind::Open(')'), Kind::Number(neutral.into()), Kind::Close(')')]);
    }
    Some(kinds)
}

fn without_last<'a>(tokens: &'a [Token], kind: &Kind) -> &'a [Token] {
    tokens.split_last().filter(|(last, _)| last.kind == *kind).map_or(tokens, |(_, rest)| rest)
}

fn without_first<'a>(tokens: &'a [Token], kind: &Kind, required: bool) -> Option<&'a [Token]> {
    match tokens.split_first() {
        Some((first, rest)) if first.kind == *kind => Some(rest),
        _ => (!required).then_some(tokens),
    }
}

/// The variable that ends `tokens`, the tokens of its exponent, and the tokens before it.
fn last_power(tokens: &[Token]) -> Option<(usize, &[Token], &[Token])> {
    [1, 3, 5].into_iter().find_map(|length| {
        let (rest, tail) = tokens.split_at(tokens.len().checked_sub(length)?);
        let kinds: Vec<&Kind> = tail.iter().map(|token| &token.kind).collect();
        match kinds[..] {
            [&Kind::Variable(variable)]
            | [&Kind::Variable(variable), Kind::Power, Kind::Number(_)]
            | [
                &Kind::Variable(variable),
                Kind::Power,
                Kind::Open(_),
                Kind::Number(_),
                Kind::Close(_),
            ] => Some((variable, &tail[1..], rest)),
            _ => None,
        }
    })
}
