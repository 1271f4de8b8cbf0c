//! The grammar, evaluated as it is read.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/") signed | power }
//! signed  = { "+" | "-" } power
//! power   = atom [ "^" signed ]
//! atom    = number | variable | "(" sum ")" | "\frac" atom atom | "o" atom
//! ```

use std::ops::Range;

use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};
use orbitsum_groups::Group;
use orbitsum_notation::ParseError;

use super::tokens::{Kind, Token};
use super::{beyond, fault};
use crate::limit::{MAX_NESTING, Refusal};
use crate::polynomial::{Arithmetic, Polynomial};

type Outcome = Result<Polynomial, ParseError>;

/// The value of `tokens`, which end with `End`.
pub(super) fn evaluate(tokens: &[Token], group: &Group) -> Outcome {
    let mut parser =
        Parser { tokens, place: 0, depth: 0, group, arithmetic: Arithmetic::default() };
    if parser.peek().kind == Kind::End {
        return Err(parser.wrong_here("the polynomial is empty"));
    }
    let value = parser.sum()?;
    match parser.peek().kind {
        Kind::End => Ok(value),
        _ => Err(parser.wrong_here("this bracket closes nothing")),
    }
}

struct Parser<'a> {
    tokens: &'a [Token],
    place: usize,
    depth: usize,
    group: &'a Group,
    arithmetic: Arithmetic,
}

impl<'a> Parser<'a> {
    fn sum(&mut self) -> Outcome {
        let start = self.place;
        let mut sum = self.product()?;
        while matches!(self.peek().kind, Kind::Plus | Kind::Minus) {
            let term = self.product()?;
            let added = self.arithmetic.add(&mut sum, term);
            self.within_limits(start, added)?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Outcome {
        let start = self.place;
        let mut product = self.signed()?;
        loop {
            let factor = match self.peek().kind {
                Kind::Times => {
                    self.place += 1;
                    self.signed()?
                }
                Kind::Over => {
                    self.place += 1;
                    self.reciprocal(Self::signed)?
                }
                Kind::Variable(_) | Kind::Open(_) | Kind::Fraction | Kind::Orbit => self.power()?,
                // A PDF often gives x1² as "x1 2", so this is not taken for a product.
                Kind::Number(_) => return Err(self.wrong_here("write * or ^ before this number")),
                _ => return Ok(product),
            };
            let result = self.arithmetic.multiply(product, factor);
            product = self.within_limits(start, result)?;
        }
    }

    fn signed(&mut self) -> Outcome {
        let start = self.place;
        let mut negative = false;
        while let sign @ (Kind::Plus | Kind::Minus) = &self.peek().kind {
            negative ^= *sign == Kind::Minus;
            self.place += 1;
        }
        let value = self.power()?;
        if !negative {
            return Ok(value);
        }
        let result =
            self.arithmetic.multiply(value, Polynomial::constant(self.group, -BigRational::one()));
        self.within_limits(start, result)
    }

    fn power(&mut self) -> Outcome {
        let start = self.place;
        let mut base = self.nested(Self::atom)?;
        if self.peek().kind != Kind::Power {
            return Ok(base);
        }
        self.place += 1;
        let raised = self.place;
        let exponent = self.nested(Self::signed)?.as_constant().filter(BigRational::is_integer);
        let exponent =
            exponent.ok_or_else(|| self.wrong(raised, "an exponent must be a whole number"))?;
        if exponent.is_negative() {
            let value = base.as_constant().filter(|value| !value.is_zero());
            let value =
                value.ok_or_else(|| self.wrong(raised, "a polynomial has no negative powers"))?;
            base = Polynomial::constant(self.group, value.recip());
        }
        let too_high = if base.as_constant().is_some() { Refusal::Digits } else { Refusal::Degree };
        let exponent = exponent.numer().magnitude().to_u32().ok_or(too_high);
        let result = exponent.and_then(|exponent| self.arithmetic.power(base, exponent));
        self.within_limits(start, result)
    }

    fn atom(&mut self) -> Outcome {
        let start = self.place;
        let token = self.peek();
        if token.kind == Kind::End {
            return Err(self
                .wrong_here("the polynomial ends too soon: a number or a variable should follow"));
        }
        self.place += 1;
        match &token.kind {
            Kind::Number(value) => Ok(Polynomial::constant(self.group, value.clone())),
            &Kind::Variable(variable) => {
                let mut exponents = vec![0; self.group.degree()];
                exponents[variable] = 1;
                Ok(Polynomial::term(self.group, BigRational::one(), &exponents))
            }
            &Kind::Open(close) => {
                let inside = self.sum()?;
                match self.peek().kind {
                    Kind::Close(found) if found == close => self.place += 1,
                    Kind::Close(_) => {
                        return Err(self.wrong_here(&format!("expected “{close}” here")));
                    }
                    _ => return Err(fault(token.span.clone(), "this bracket is never closed")),
                }
                Ok(inside)
            }
            Kind::Fraction => {
                let above = self.nested(Self::atom)?;
                let below = self.reciprocal(|parser| parser.nested(Self::atom))?;
                let result = self.arithmetic.multiply(above, below);
                self.within_limits(start, result)
            }
            Kind::Orbit => {
                let inside = self.nested(Self::atom)?;
                if inside.as_term().is_none() {
                    return Err(
                        self.wrong(start, "an orbit sum takes one monomial, as in o(x1^2*x2)")
                    );
                }
                // Finding a canonical monomial costs as much as many products.
                let charged = self.arithmetic.spend(4 * self.group.degree() as u64, 0);
                self.within_limits(start, charged).map(|()| inside.into_orbit_sums())
            }
            _ => Err(self.wrong(start, "expected a number, a variable or an opening bracket here")),
        }
    }

    /// One over what `rule` reads, which must be a number.
    fn reciprocal(&mut self, rule: fn(&mut Self) -> Outcome) -> Outcome {
        let start = self.place;
        match rule(self)?.as_constant() {
            None => Err(self.wrong(start, "a polynomial can be divided only by a number")),
            Some(value) if value.is_zero() => Err(self.wrong(start, "this divides by zero")),
            Some(value) => Ok(Polynomial::constant(self.group, value.recip())),
        }
    }

    fn nested(&mut self, rule: fn(&mut Self) -> Outcome) -> Outcome {
        if self.depth > MAX_NESTING {
            return Err(beyond(self.peek().span.clone(), &Refusal::Nesting));
        }
        self.depth += 1;
        let outcome = rule(self);
        self.depth -= 1;
        outcome
    }

    fn peek(&self) -> &'a Token {
        &self.tokens[self.place]
    }

    /// The bytes from token `start` to the last token read.
    fn span(&self, start: usize) -> Range<usize> {
        self.tokens[start].span.start..self.tokens[self.place - 1].span.end
    }

    fn within_limits<T>(&self, start: usize, result: Result<T, Refusal>) -> Result<T, ParseError> {
        result.map_err(|refusal| beyond(self.span(start), &refusal))
    }

    fn wrong(&self, start: usize, message: &str) -> ParseError {
        fault(self.span(start), message)
    }

    fn wrong_here(&self, message: &str) -> ParseError {
        fault(self.peek().span.clone(), message)
    }
}
