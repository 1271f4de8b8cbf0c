//! The functions by which algebra systems make permutations and groups.

use super::rows::{self, as_cycle};
use super::tokens::{Bracket, Kind, Token, span_of};
use super::value::{Cycle, Labelled, Meaning, Point, Product, Value};
use super::{Reader, Result, Span, cover, excerpt, names};
use crate::ParseError;

/// The arguments of a call, and the degree if `size=` or `domain=` gives one.
struct Arguments {
    values: Vec<Value>,
    degree: Option<usize>,
    span: Span,
}

const FUNCTIONS: [(&str, Function); 11] = [
    (
        "group permutationgroup permgroup groupwithgenerators groupbygenerators subgroup subgroupnc \
         sub generatepermutationgroup generategroup finiteaction invariantalgebraperm",
        Function::Group,
    ),
    ("permutation perm permlist permutationgroupelement vecsmall", Function::Permutation),
    ("cperm cycle cycles", Function::Cycles),
    ("permutationmatrix", Function::PermutationMatrix),
    ("matrix", Function::Matrix),
    ("list intvec tuple array", Function::List),
    ("directproduct directproductpermgroups innerdirectproduct", Function::Direct),
    ("wreathproduct wreathproductimprimitiveaction", Function::Wreath),
    ("generatorsofgroup generators gens smallgeneratingset tostring print", Function::Same),
    ("id identity one", Function::Identity),
    ("smallgroup primitivegroup atlasgroup", Function::Library),
];

#[derive(Clone, Copy, PartialEq)]
enum Function {
    Group,
    Permutation,
    Cycles,
    PermutationMatrix,
    Matrix,
    List,
    Direct,
    Wreath,
    Same,
    Identity,
    Library,
}

fn function(word: &str) -> Option<Function> {
    let key = names::key(word);
    let found = FUNCTIONS.iter().find(|(words, _)| words.split(' ').any(|known| known == key));
    found.map(|&(_, function)| function)
}

impl Reader<'_> {
    /// A word, with its arguments if it takes any. `rest` is what follows it in `tokens`.
    pub(super) fn word(
        &mut self,
        word: &str,
        tokens: &[Token],
        rest: &mut &[Token],
    ) -> Result<Meaning> {
        let span = &tokens[0].span;
        if let Some(value) = self.look_up(word, span)? {
            // Sage's G([2,1,3]) is an element of G.
            let (Some(group), Some(element)) =
                (value.group(), rest.first().filter(|t| t.inside(Bracket::Round).is_some()))
            else {
                return Ok(value.meaning);
            };
            *rest = &rest[1..];
            let element = self.bracketed(element)?;
            return Ok(Meaning::Permutation(self.on_points(element, group.action.degree, span)?));
        }
        let Some(function) = function(word) else {
            return self.name(word, tokens, rest);
        };
        // Macaulay2 and OSCAR's macros need no round brackets: `permutation {2,1}`, `@perm 5 (1,2)`.
        let converter = rest.first().and_then(Token::word) == Some("toString");
        let mut after = &rest[usize::from(converter)..];
        let mut leading = Vec::new();
        if let [degree, Token { kind: Kind::Bracketed(..), .. }, ..] = after
            && degree.number().is_some()
        {
            leading.push(self.expression(&after[..1])?);
            after = &after[1..];
        }
        let [argument @ Token { kind: Kind::Bracketed(..) | Kind::Number(_), .. }, later @ ..] =
            after
        else {
            return self.name(word, tokens, rest);
        };
        *rest = later;
        let span = cover(span, &argument.span);
        if function == Function::Identity {
            return Ok(Meaning::Permutation(Vec::new()));
        }
        let mut arguments = match &argument.kind {
            Kind::Bracketed(Bracket::Angle, inner) => return Ok(self.angles(inner, &span)?.into()),
            Kind::Bracketed(Bracket::Round, inner) if leading.is_empty() => {
                self.arguments(inner, span)?
            }
            // Mathematica calls with square brackets.
            Kind::Bracketed(Bracket::Square, inner)
                if inner.first().is_some_and(|t| t.inside(Bracket::Curly).is_some()) =>
            {
                self.arguments(inner, span)?
            }
            _ => {
                Arguments { values: vec![self.bracketed_or_number(argument)?], degree: None, span }
            }
        };
        arguments.values.splice(0..0, leading);
        self.call(function, word, arguments)
    }

    fn bracketed_or_number(&mut self, token: &Token) -> Result<Value> {
        self.expression(std::slice::from_ref(token))
    }

    /// `G.subgroup([…])` and the like.
    pub(super) fn method(
        &mut self,
        receiver: Value,
        method: &str,
        arguments: &Token,
    ) -> Result<Meaning> {
        let span = cover(&receiver.span, &arguments.span);
        let (Some(function), Some(inner)) = (function(method), arguments.inside(Bracket::Round))
        else {
            return Err(names::unknown(method, &span));
        };
        let mut arguments = self.arguments(inner, span)?;
        arguments.values.insert(0, receiver);
        self.call(function, method, arguments)
    }

    fn arguments(&mut self, tokens: &[Token], span: Span) -> Result<Arguments> {
        let mut arguments = Arguments { values: Vec::new(), degree: None, span };
        for item in tokens.split(Token::is_separator).filter(|item| !item.is_empty()) {
            match item {
                [Token { kind: Kind::Word(key), .. }, equals, value @ ..]
                    if equals.is('=') && !value.is_empty() =>
                {
                    match key.as_str() {
                        "size" | "degree" | "domain" => {
                            let value = self.expression(value)?;
                            arguments.degree = Some(self.degree_of(&value)?);
                        }
                        "canonicalize" | "check" | "maps" | "category" | "dups" => {}
                        _ => arguments.values.push(self.expression(value)?),
                    }
                }
                // Macaulay2's ring, after the generators.
                [ring] if ring.word().is_some_and(|name| self.rings.contains(name)) => {}
                _ => arguments.values.push(self.expression(item)?),
            }
        }
        Ok(arguments)
    }

    /// The number of points that a number, a set of points or an enclosing group stands for.
    pub(super) fn degree_of(&self, value: &Value) -> Result<usize> {
        let degree = match &value.meaning {
            Meaning::Group(group) => Some(group.action.degree),
            Meaning::Row(points) => Some(points.len()),
            _ => value.number(),
        };
        let Some(degree) = degree else {
            let message = "A number of points is needed here, or a group such as Sym(5).";
            return Err(ParseError::new(value.span.clone(), message));
        };
        super::check_degree(degree, &value.span)
    }

    /// `⟨a, b⟩`, or Magma's `<5 | a, b>`.
    pub(super) fn angles(&mut self, tokens: &[Token], span: &Span) -> Result<Labelled> {
        let bar = tokens.iter().position(|token| token.is('|'));
        let (before, after) = tokens.split_at(bar.map_or(0, |bar| bar + 1));
        let mut degree = None;
        if let [domain @ .., _] = before {
            match &self.items(domain).unwrap_or_default()[..] {
                [domain] if domain.atom().is_none_or(|atom| atom.number().is_some()) => {
                    degree = Some(self.degree_of(domain)?)
                }
                _ => {
                    let message = "Before the bar there must be a degree or a group such as Sym(5). \
                                   Generators and relations alone do not say how a group acts.";
                    return Err(ParseError::new(span_of(before), message));
                }
            }
        }
        // Magma's parameters follow a colon.
        let generators = after.split(|token| token.is(':')).next().unwrap_or_default();
        let values = self.items(generators)?;
        self.generated(values, degree, span)
    }

    fn call(
        &mut self,
        function: Function,
        word: &str,
        mut arguments: Arguments,
    ) -> Result<Meaning> {
        let span = arguments.span.clone();
        let shown = excerpt(word);
        let atoms: Option<Vec<Point>> =
            arguments.values.iter().map(|value| value.atom().cloned()).collect();
        let takes_degree = matches!(
            function,
            Function::Group
                | Function::Permutation
                | Function::Cycles
                | Function::PermutationMatrix
        );
        if takes_degree
            && atoms.is_none()
            && let [first, _, ..] = &arguments.values[..]
            && (first.number().is_some() || first.group().is_some())
        {
            arguments.degree = Some(self.degree_of(first)?);
            arguments.values.remove(0);
        }
        let Arguments { mut values, degree, .. } = arguments;
        Ok(match (function, &mut values[..]) {
            (Function::Group | Function::Same, [only])
                if function == Function::Same || only.group().is_some() =>
            {
                only.meaning.clone()
            }
            (Function::Group, _) => {
                // GAP's Group(generators, identity).
                if matches!(&values[..], [Value { meaning: Meaning::List(_), .. }, Value { meaning: Meaning::Permutation(p), .. }] if p.iter().all(|c| c.points.is_empty()))
                {
                    values.pop();
                }
                let mut generators = self.generators(values, &span)?;
                if self.is_printed_by_sympy(word, &span) {
                    generators.iter_mut().flatten().for_each(|cycle| cycle.typed = false);
                    generators.push(vec![Cycle::fixed(0, &span)]);
                }
                self.number_points(generators, degree, &span)?.into()
            }
            (Function::List, _) => match atoms {
                Some(points) if !points.is_empty() => Meaning::Row(points),
                _ if word != "list" && values.len() == 1 => values.remove(0).meaning,
                _ => Meaning::List(values),
            },
            (Function::Matrix, [.., last]) => {
                let rows = match &last.meaning {
                    Meaning::List(rows) => rows::rows_of(rows).unwrap_or_default(),
                    Meaning::Row(entries) => entries.chunks(entries.len().isqrt().max(1)).collect(),
                    _ => {
                        return Err(ParseError::new(
                            span,
                            "The rows of a permutation matrix are needed here.",
                        ));
                    }
                };
                Meaning::Permutation(rows::matrix(&rows, &span)?)
            }
            (Function::Direct, [_, ..]) | (Function::Wreath, [_, _]) => {
                self.product_of(function, values, &span)?.into()
            }
            (Function::Permutation, [Value { meaning: Meaning::List(_), .. }])
                if word == "perm" =>
            {
                values.remove(0).meaning
            }
            (Function::Permutation | Function::Cycles | Function::PermutationMatrix, _) => {
                let product =
                    self.permutation_from(function, word, values, degree.is_some(), &span)?;
                let value = Value { meaning: Meaning::Permutation(product), span: span.clone() };
                match degree {
                    Some(degree) => Meaning::Permutation(self.on_points(value, degree, &span)?),
                    None => value.meaning,
                }
            }
            (Function::Library, _) => {
                let message = format!(
                    "The library behind {shown} is not included. Paste generators as permutations, or give a label such as 8T5."
                );
                return Err(ParseError::new(span, message));
            }
            _ => {
                return Err(ParseError::new(
                    span,
                    format!("{shown} has the wrong number of arguments."),
                ));
            }
        })
    }

    /// SymPy prints its generators counted from 0, one to a line, with spaces within cycles.
    fn is_printed_by_sympy(&self, word: &str, span: &Span) -> bool {
        let text = &self.text[span.clone()];
        let listed = text.strip_prefix("PermutationGroup([").filter(|_| word == "PermutationGroup");
        listed.is_some_and(|list| {
            list.starts_with(['\n', '\r'])
                && list.lines().all(|line| {
                    let cycles = line.trim().trim_end_matches([',', ']', ')']);
                    cycles.bytes().all(|byte| b"0123456789() ".contains(&byte))
                })
        })
    }

    fn product_of(
        &mut self,
        function: Function,
        mut values: Vec<Value>,
        span: &Span,
    ) -> Result<Labelled> {
        if let [Value { meaning: Meaning::List(factors), .. }] = &mut values[..]
            && !factors.is_empty()
        {
            values = std::mem::take(factors);
        }
        let mut product = self.group(values.remove(0))?;
        for value in values {
            let factor = self.group(value)?;
            product = match function {
                Function::Wreath => self.wreath(&product, &factor, span)?,
                _ => self.direct(&product, &factor, span)?,
            };
        }
        Ok(product)
    }

    fn permutation_from(
        &mut self,
        function: Function,
        word: &str,
        values: Vec<Value>,
        has_degree: bool,
        span: &Span,
    ) -> Result<Product> {
        let atoms: Option<Vec<Point>> = values.iter().map(|value| value.atom().cloned()).collect();
        match atoms {
            Some(points) if function == Function::PermutationMatrix => {
                return rows::images(&points, span);
            }
            // SymPy's points count from 0 even where 0 is not among them.
            Some(points)
                if matches!(word, "Permutation" | "Cycle")
                    && points.iter().all(|p| p.number().is_some()) =>
            {
                return Ok(vec![Cycle::fixed(0, span), Cycle::derived(points)]);
            }
            Some(points) => return Ok(vec![Cycle { points, typed: true }]),
            None => {}
        }
        let rows_are_cycles =
            function == Function::Cycles || function == Function::PermutationMatrix && has_degree;
        let mut product = Vec::new();
        for value in values {
            match value.row() {
                Some(row) if rows_are_cycles => product.push(as_cycle(row)),
                _ => {
                    let is_sympy = word == "Permutation"
                        && matches!(&value.meaning, Meaning::List(cycles) if rows::rows_of(cycles).is_some());
                    product.extend(is_sympy.then(|| Cycle::fixed(0, span)));
                    product.extend(self.permutation(value)?);
                }
            }
        }
        Ok(product)
    }
}
