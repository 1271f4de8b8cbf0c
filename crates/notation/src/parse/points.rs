//! The points inside one pair of brackets: a cycle, a row, a map, or two-line notation.

use orbitsum_groups::MAX_DEGREE;

use super::tokens::{Bracket, Kind, Token, span_of};
use super::value::{Cycle, Point, Product};
use super::{Reader, Result, Span, cover, excerpt, too_many_points};
use crate::ParseError;

/// The index in `x[1]` or `x(1)`.
pub(super) fn index_of(token: &Token) -> Option<&str> {
    match token.inside(Bracket::Square).or(token.inside(Bracket::Round))? {
        [index] => index.number(),
        _ => None,
    }
}

impl Reader<'_> {
    /// Points with any separators between them, and ranges such as `1,2,…,7` written out.
    pub(super) fn points(&mut self, tokens: &[Token]) -> Result<Vec<Point>> {
        let mut points: Vec<Point> = Vec::new();
        let mut range: Option<&Token> = None;
        let mut rest = tokens;
        while let [token, later @ ..] = rest {
            rest = later;
            let point = match (&token.kind, later) {
                (Kind::Number(_), [dot, fraction, ..])
                    if (dot.is('.') || dot.is('/')) && fraction.number().is_some() =>
                {
                    let span = cover(&token.span, &fraction.span);
                    let message = format!(
                        "{} is not a whole number. Points are 1, 2, 3, …, with commas or spaces between.",
                        excerpt(&self.text[span.clone()])
                    );
                    return Err(ParseError::new(span, message));
                }
                (Kind::Sign('-'), [number, ..]) if number.number().is_some() => {
                    return Err(self.dash(token, number, points.last()));
                }
                (Kind::Word(stem), [index, ..]) if index_of(index).is_some() => {
                    rest = &later[1..];
                    let name = format!("{stem}{}", index_of(index).unwrap_or_default());
                    Point::new(name, &cover(&token.span, &index.span))
                }
                (Kind::Number(text) | Kind::Word(text), _) => Point::new(text, &token.span),
                (Kind::Sign('…' | ':'), _) => {
                    range = Some(token);
                    continue;
                }
                _ if token.is_separator() => continue,
                _ => return Err(self.unexpected(token, "a point")),
            };
            if let Some(dots) = range.take() {
                let between = between(&points, &point, dots)?;
                self.spend(between.len(), &dots.span)?;
                points.extend(between);
            }
            points.push(point);
        }
        range.map_or(Ok(points), |dots| Err(open_range(dots)))
    }

    fn dash(&self, dash: &Token, number: &Token, previous: Option<&Point>) -> ParseError {
        if previous.is_some_and(|point| point.span.end == dash.span.start) {
            let message =
                "A dash could separate points or give a range. Use commas, or dots as in (1,…,5).";
            return ParseError::new(dash.span.clone(), message);
        }
        let span = cover(&dash.span, &number.span);
        let shown = excerpt(&self.text[span.clone()]);
        ParseError::new(
            span,
            format!("The point {shown} is negative. Points count from 1, or from 0."),
        )
    }

    /// A permutation in round brackets.
    pub(super) fn cycle(&mut self, tokens: &[Token]) -> Result<Product> {
        if tokens.iter().any(|token| token.is('→')) {
            return self.arrows(tokens);
        }
        let lines = tokens.split(Token::is_newline).filter(|line| !line.is_empty());
        let rows: Option<Vec<Vec<Point>>> = lines.map(|line| self.points(line).ok()).collect();
        if let Some([top, bottom]) = rows.as_deref()
            && top.len() == bottom.len()
            && top.iter().any(|point| point.text == bottom[0].text)
        {
            return mapping(top, bottom, &span_of(tokens));
        }
        match rows {
            Some(rows) if super::rows::is_matrix(&rows) => {
                super::rows::matrix(&rows, &span_of(tokens))
            }
            _ => Ok(vec![Cycle { points: self.points(tokens)?, typed: true }]),
        }
    }

    /// `1→2, 2→3, 3→1`, Python's `{1: 2, 2: 1}`, or the cycle `1→2→3`.
    pub(super) fn arrows(&mut self, tokens: &[Token]) -> Result<Product> {
        let (mut from, mut to) = (Vec::new(), Vec::new());
        let chains: Vec<_> =
            tokens.split(Token::is_separator).filter(|chain| !chain.is_empty()).collect();
        for chain in &chains {
            let mut points = Vec::new();
            for link in chain.split(|token| token.is('→') || token.is(':')) {
                let Ok([point]) = <[Point; 1]>::try_from(self.points(link)?) else {
                    return Err(ParseError::new(
                        span_of(chain),
                        "An arrow needs one point on each side.",
                    ));
                };
                points.push(point);
            }
            let last = points.len() - 1;
            if (chains.len() == 1 || last != 1)
                && (last == 0 || points[0].text != points[last].text)
            {
                points.push(points[0].clone());
            }
            from.extend_from_slice(&points[..points.len() - 1]);
            to.extend_from_slice(&points[1..]);
        }
        mapping(&from, &to, &span_of(tokens))
    }
}

fn open_range(dots: &Token) -> ParseError {
    let message =
        "The dots must stand between two numbers in step with those before, as in (1,2,…,7).";
    ParseError::new(dots.span.clone(), message)
}

/// The points that dots stand for. The two before them give the step, if they can; else it is ±1.
fn between(before: &[Point], end: &Point, dots: &Token) -> Result<Vec<Point>> {
    let stem = end.text.trim_end_matches(|c: char| c.is_ascii_digit());
    let index = |point: &Point| point.text.strip_prefix(stem)?.parse::<u32>().ok().map(i64::from);
    let (Some(first), Some(last)) = (before.last().and_then(index), index(end)) else {
        let huge = end.number().is_some_and(|number| number > MAX_DEGREE);
        return Err(if huge { too_many_points(&end.span) } else { open_range(dots) });
    };
    let earlier = before.len().checked_sub(2).and_then(|at| index(&before[at]));
    let step = earlier.map_or((last - first).signum(), |earlier| first - earlier);
    if step == 0 || (last - first) % step != 0 || (last - first) / step < 1 {
        return Err(open_range(dots));
    }
    let steps = (last - first) / step;
    if steps > MAX_DEGREE as i64 {
        return Err(too_many_points(&end.span));
    }
    let point = |k: i64| Point::new(format!("{stem}{}", first + k * step), &dots.span);
    Ok((1..steps).map(point).collect())
}

/// The cycles of the permutation that sends each point of `from` to its partner in `to`.
pub(super) fn mapping(from: &[Point], to: &[Point], span: &Span) -> Result<Product> {
    if from.len() > MAX_DEGREE {
        return Err(too_many_points(span));
    }
    let place = |points: &[Point], point: &Point| points.iter().position(|p| p.text == point.text);
    for points in [from, to] {
        let stray = |&(at, point): &(usize, &Point)| {
            place(points, point) != Some(at) || place(from, point).is_none()
        };
        if let Some((_, point)) = points.iter().enumerate().find(stray) {
            let fault =
                if place(from, point).is_some() { "appears twice" } else { "is out of range" };
            let missing = from.iter().find(|point| place(to, point).is_none());
            let missing =
                missing.map_or(String::new(), |p| format!(", and {} is missing", excerpt(&p.text)));
            let message =
                format!("This is not a permutation: {} {fault}{missing}.", excerpt(&point.text));
            return Err(ParseError::new(point.span.clone(), message));
        }
    }
    let mut seen = vec![false; from.len()];
    let mut cycles = Vec::new();
    for start in 0..from.len() {
        let mut points = Vec::new();
        let mut at = start;
        while !std::mem::replace(&mut seen[at], true) {
            points.push(to[at].clone());
            at = place(from, &to[at]).unwrap_or(start);
        }
        cycles.extend((!points.is_empty()).then(|| Cycle::derived(points)));
    }
    Ok(cycles)
}
