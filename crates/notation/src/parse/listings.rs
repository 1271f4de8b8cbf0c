//! Lists that are given by their layout on the page and not by brackets.

use super::tokens::{Bracket, Kind, Token, span_of};
use crate::MAX_NESTING;

/// Puts brackets around whatever kind of listing the tokens hold.
pub(super) fn bracket(tokens: Vec<Token>, text: &str) -> Vec<Token> {
    let lines: Vec<&[Token]> = tokens.split(Token::is_newline).filter(|l| !l.is_empty()).collect();
    singular_list(&lines, text)
        .or_else(|| barred_matrices(&lines))
        .unwrap_or_else(|| bare_rows(&tokens))
}

fn enclosed(bracket: Bracket, inner: &[Token]) -> Vec<Token> {
    let span = span_of(inner);
    let open = Token::new(Kind::Open(bracket), span.start..span.start);
    let close = Token::new(Kind::Close(bracket), span.end..span.end);
    let comma = Token::new(Kind::Sign(','), span.end..span.end);
    [&[open], inner, &[close, comma]].concat()
}

/// Singular prints a list as lines `[1]:`, `[2]:`, each with its entry indented below.
fn singular_list(lines: &[&[Token]], text: &str) -> Option<Vec<Token>> {
    let is_heading = |line: &[Token]| {
        matches!(line, [open, index, _, colon]
            if open.kind == Kind::Open(Bracket::Square) && index.number().is_some() && colon.is(':'))
    };
    if !is_heading(lines.first()?) {
        return None;
    }
    let mut indents: Vec<usize> = Vec::new();
    let mut tokens = Vec::new();
    let mut push = |kind: Kind, at: &Token| tokens.push(Token::new(kind, at.span.clone()));
    for line in lines {
        let first = &line[0];
        if !is_heading(line) {
            line.iter().for_each(|token| push(token.kind.clone(), token));
            continue;
        }
        let indent = super::wrapping::indent(text, first.span.start);
        while indents.pop_if(|open| *open > indent).is_some() {
            push(Kind::Close(Bracket::Square), first);
        }
        if indents.last() == Some(&indent) {
            push(Kind::Sign(','), first);
        } else if indents.len() <= MAX_NESTING {
            indents.push(indent);
            push(Kind::Open(Bracket::Square), first);
        }
    }
    let last = lines.last()?.last()?;
    indents.iter().for_each(|_| push(Kind::Close(Bracket::Square), last));
    Some(tokens)
}

/// Macaulay2 prints matrices side by side, each row between bars. Gives the rows of each in turn.
fn barred_matrices(lines: &[&[Token]]) -> Option<Vec<Token>> {
    let is_row = |part: &&[Token]| {
        part.len() > 1 && part.iter().all(|t| matches!(t.number(), Some("0" | "1")))
    };
    let rows_of = |line: &[Token]| -> Vec<Vec<Token>> {
        let parts: Vec<&[Token]> = line.split(|token| token.is('|')).collect();
        let between = parts.get(1..parts.len() - 1).unwrap_or_default();
        between.iter().copied().filter(is_row).map(<[Token]>::to_vec).collect()
    };
    let rows: Vec<_> =
        lines.iter().map(|line| rows_of(line)).filter(|rows| !rows.is_empty()).collect();
    let size = rows.first()?[0].len();
    let mut tokens = Vec::new();
    for band in rows.chunks(size) {
        for matrix in 0..band.iter().map(Vec::len).max()? {
            let rows = band.iter().filter_map(|line| line.get(matrix));
            tokens.extend(rows.flat_map(|row| enclosed(Bracket::Square, row)));
        }
    }
    Some(tokens)
}

/// Outside all brackets, a line of numbers is a list of images, and a line of arrows is a map.
fn bare_rows(tokens: &[Token]) -> Vec<Token> {
    let mut bracketed = Vec::new();
    let mut depth = 0isize;
    for whole in tokens.split_inclusive(Token::is_newline) {
        let (line, end) = whole.split_at(whole.iter().take_while(|t| !t.is_newline()).count());
        let only = |also: fn(&Token) -> bool| {
            depth == 0 && line.iter().all(|t| t.number().is_some() || t.is_separator() || also(t))
        };
        if only(|_| false) {
            bracketed.extend(rows(line).iter().flat_map(|row| enclosed(Bracket::Square, row)));
        } else if only(|t| t.is('→') || t.word().is_some()) && line.iter().any(|t| t.is('→')) {
            let maps = line.split(|token| token.is(';')).filter(|map| !map.is_empty());
            bracketed.extend(maps.flat_map(|map| enclosed(Bracket::Round, map)));
        } else {
            bracketed.extend_from_slice(line);
        }
        bracketed.extend_from_slice(end);
        for token in line {
            depth += isize::from(matches!(token.kind, Kind::Open(_)));
            depth -= isize::from(matches!(token.kind, Kind::Close(_)));
        }
    }
    bracketed
}

/// Splits a line of numbers at its strongest separator if it has two kinds, as `2 1 3, 1 3 2` has,
/// or if each number is a row of digits, as in `213, 132`.
fn rows(line: &[Token]) -> Vec<&[Token]> {
    let is_number = |token: &Token| token.number().is_some();
    let (Some(start), Some(end)) =
        (line.iter().position(is_number), line.iter().rposition(is_number))
    else {
        return Vec::new();
    };
    let line = &line[start..=end];
    let spaces = line.windows(2).any(|pair| pair.iter().all(is_number));
    let [commas, semicolons] = [',', ';'].map(|sign| line.iter().any(|token| token.is(sign)));
    let mut parts: Vec<&[Token]> = if line.iter().filter_map(Token::number).all(|n| n.len() > 1) {
        line.chunks(1).collect()
    } else if semicolons && (commas || spaces) {
        line.split(|token| token.is(';')).collect()
    } else if commas && spaces {
        line.split(|token| token.is(',')).collect()
    } else {
        vec![line]
    };
    parts.retain(|part| part.iter().any(is_number));
    parts
}
