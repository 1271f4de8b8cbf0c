//! A text as a sequence of statements, and which of their values is the group.

use super::tokens::{Bracket, Kind, Token, span_of};
use super::value::{Labelled, Meaning, Value};
use super::{Reader, Result, Span, brackets, cover, excerpt, listings, names, phrases};
use crate::{MAX_NESTING, ParseError, catalogue};

/// Words that begin a statement which neither makes nor changes a group.
const ASIDES: &str = "import from using load lib needspackage loadpackage installpackage restart quit \
    exit ring setring setname display size order degree cardinality orbits structuredescription \
    groupname describe nrmovedpoints transitiveidentification elements idgroup molienseries";

/// What a statement gave, and the name it gave it.
pub(super) struct Statement {
    name: Option<String>,
    value: Value,
    /// Whether a later statement used it.
    used: bool,
}

fn is_aside(tokens: &[Token]) -> bool {
    let listed = |token: &Token| {
        token.word().is_some_and(|word| {
            ASIDES.split(' ').any(|aside| aside == names::key(word))
                || word.starts_with("Is")
                || word.starts_with("is_")
        })
    };
    match tokens {
        [_, equals, ..] if equals.is('=') => false,
        [_, dot, method, ..] if dot.is('.') => listed(method),
        [print, argument] if print.word().is_some_and(|word| names::key(word) == "print") => {
            argument.inside(Bracket::Round).is_some_and(is_aside)
        }
        [first, _, ..] => listed(first),
        [only] => matches!(only.word(), Some("quit" | "exit" | "restart")),
        [] => true,
    }
}

/// Splits `G := …`, `def G = …`, `G<a,b> := …` and `σ: …` into the name and the rest.
fn assignment(tokens: &[Token]) -> Option<(&str, &[Token])> {
    let is_type =
        |token: &Token| matches!(token.word(), Some("def" | "list" | "intvec" | "local" | "const"));
    let typed = tokens.len() > 2 && is_type(&tokens[0]) && tokens[1].word().is_some();
    let (name, rest) = tokens[usize::from(typed)..].split_first()?;
    let name = name.word()?;
    match rest {
        [equals, ..] if equals.is('=') => {
            // In `G = D4 = ⟨…⟩` the last side says most.
            let last = rest.iter().rposition(|token| token.is('='))?;
            Some((name, &rest[last + 1..]))
        }
        [colon, value @ ..]
            if colon.is(':')
                && (value.first().is_none_or(|t| t.word().is_none())
                    || !names::is_group_name(name) && names::key(name) != "molecule") =>
        {
            Some((name, value))
        }
        [generators, equals, value @ ..]
            if equals.is('=') && generators.inside(Bracket::Angle).is_some() =>
        {
            Some((name, value))
        }
        _ => None,
    }
}

impl Reader<'_> {
    /// The group that some lines describe.
    pub(super) fn read_block(&mut self, tokens: Vec<Token>) -> Result<Labelled> {
        let span = span_of(&tokens);
        let tokens = listings::bracket(phrases::rewrite(&tokens), self.text);
        let mut tokens = self.join_lines(brackets::nest(tokens)?, false);
        // "⟨a, b⟩, where a = …" uses names before it gives them.
        if let Some(at) =
            tokens.iter().position(|token| matches!(token.word(), Some("where" | "with")))
        {
            tokens[at].kind = Kind::Newline;
            tokens.push(tokens[at].clone());
            tokens.rotate_left(at);
        }
        for line in tokens.split(|token| token.is(';') || token.is_newline()) {
            let ends = |token: &&Token| token.is('.') || token.is(',');
            self.statement(&line[..line.len() - line.iter().rev().take_while(ends).count()])?;
        }
        let mut group = self.chosen(&span)?;
        if let Some((degree, span)) = self.stated_degree.take() {
            self.on_stated_degree(&mut group, degree, &span)?;
        }
        Ok(group)
    }

    fn statement(&mut self, tokens: &[Token]) -> Result<()> {
        if let Some(at) = tokens.iter().position(|token| token.word() == Some("within")) {
            return self.within(&tokens[..at], &tokens[at..]);
        }
        match tokens {
            [word, Token { kind: Kind::Bracketed(_, inner), span }]
                if inner.len() == 1
                    && inner[0].number().is_some()
                    && matches!(word.word(), Some("degree" | "order")) =>
            {
                if word.word() == Some("order") {
                    self.stated_order =
                        inner[0].number().map(|digits| (digits.to_owned(), span.clone()));
                } else {
                    let degree = self.expression(inner)?;
                    self.stated_degree = Some((self.degree_of(&degree)?, span.clone()));
                }
                return Ok(());
            }
            [name, equals, value @ ..]
                if equals.is('=')
                    && value
                        .iter()
                        .take(1)
                        .any(|t| matches!(t.word(), Some("QQ" | "ZZ" | "PolynomialRing"))) =>
            {
                self.rings.extend(name.word().map(str::to_owned));
                return Ok(());
            }
            // OSCAR's `H, emb = sub(…)`.
            [name, comma, _, equals, value @ ..]
                if comma.is(',')
                    && equals.is('=')
                    && name.word().is_some()
                    && !value.is_empty() =>
            {
                return self.record(name.word(), value);
            }
            _ if is_aside(tokens) || self.is_title(tokens) => return Ok(()),
            _ => {}
        }
        let parts: Vec<&[Token]> =
            tokens.split(|token| token.is(',')).filter(|part| !part.is_empty()).collect();
        let assignments = parts.iter().filter(|part| assignment(part).is_some()).count();
        if let Some((name, value)) = assignment(tokens).filter(|_| assignments == 1) {
            return self.record(Some(name), value);
        }
        parts.into_iter().try_for_each(|part| match assignment(part) {
            Some((name, value)) => self.record(Some(name), value),
            None => self.record(None, part),
        })
    }

    /// `≤ S5` after the generators, or "subgroup of S5" before them, gives the degree.
    fn within(&mut self, before: &[Token], from: &[Token]) -> Result<()> {
        let mut rest = &from[1..];
        if rest.is_empty() || rest.iter().any(|token| token.word() == Some("within")) {
            return Err(ParseError::new(
                from[0].span.clone(),
                "A group such as S5 is needed after this.",
            ));
        }
        self.statement(before)?;
        let parent = self.operand(&mut rest)?;
        if parent.group().is_none() {
            return Err(self.unexpected(&from[0], "a group such as S5"));
        }
        self.stated_degree = Some((self.degree_of(&parent)?, parent.span));
        self.statement(rest)
    }

    /// Skips a line of plain words, such as the heading of a file, if a later line has the group.
    fn is_title(&mut self, tokens: &[Token]) -> bool {
        let is_plain = |word: &str| {
            word.len() > 2
                && word.chars().all(char::is_alphabetic)
                && word.chars().skip(1).all(char::is_lowercase)
        };
        let known = |word: &str| {
            self.bindings.contains_key(word)
                || names::is_identity(word)
                || names::is_group_name(word)
                || names::key(word) == "molecule"
        };
        let span = span_of(tokens);
        let is_title =
            tokens.first().and_then(Token::word).is_some_and(|word| is_plain(word) && !known(word))
                && tokens.iter().all(|token| {
                    token.is(':')
                        || token.is(',')
                        || token.word().is_some_and(|word| word.chars().all(char::is_alphabetic))
                });
        if is_title {
            self.title.get_or_insert(span);
        }
        is_title
    }

    fn record(&mut self, name: Option<&str>, tokens: &[Token]) -> Result<()> {
        let mut values = self.items(tokens)?;
        let span = span_of(tokens);
        let atoms: Option<Vec<_>> = values.iter().map(|value| value.atom().cloned()).collect();
        let value = match (values.len(), atoms) {
            (0, _) => return Ok(()),
            (1, _) => values.remove(0),
            (_, Some(points)) => Value { meaning: Meaning::Row(points), span },
            _ => Value { meaning: Meaning::List(values), span },
        };
        if value.depth() > MAX_NESTING {
            return Err(ParseError::limit(
                value.span,
                format!("Lists nest beyond the limit of {MAX_NESTING} levels."),
            ));
        }
        let name = name.map(str::to_owned);
        self.bindings.extend(name.clone().map(|name| (name, self.statements.len())));
        self.statements.push(Statement { name, value, used: false });
        Ok(())
    }

    /// The value that an earlier statement gave this name.
    pub(super) fn look_up(&mut self, name: &str, span: &Span) -> Result<Option<Value>> {
        let Some(&index) = self.bindings.get(name) else {
            return Ok(None);
        };
        self.spend(self.statements[index].value.size(), span)?;
        self.statements[index].used = true;
        Ok(Some(self.statements[index].value.clone()))
    }

    /// The last group that was made, or else the group that all the permutations generate.
    fn chosen(&mut self, span: &Span) -> Result<Labelled> {
        let statements = std::mem::take(&mut self.statements);
        let (groups, others): (Vec<_>, Vec<_>) = statements
            .into_iter()
            .filter(|s| !s.used || matches!(s.value.meaning, Meaning::Permutation(_)))
            .partition(|s| s.value.group().is_some());
        let is_generator =
            |s: &Statement| s.name.is_none() || groups.is_empty() && s.value.number().is_none();
        let generators: Vec<Value> =
            others.into_iter().filter(is_generator).map(|s| s.value).collect();
        let Some((last, earlier)) = groups.split_last() else {
            if generators.is_empty() {
                return Err(self.nothing_found(span));
            }
            self.note_lists_of_cycles(&generators);
            let degree = self.stated_degree.as_ref().map(|(degree, _)| *degree);
            return self.generated(generators, degree, span);
        };
        let group = self.group(last.value.clone())?;
        if let Some(other) = earlier
            .iter()
            .rfind(|other| other.value.group().map(|g| &g.action) != Some(&group.action))
        {
            let between = other.value.span.end..last.value.span.start.max(other.value.span.end);
            if other.name.is_none() && last.name.is_none() && self.prompt.is_none() {
                let error = ParseError::new(
                    last.value.span.clone(),
                    "This is a second group. Give one group, or join them in a product.",
                );
                return Err(error.suggest(self.suggestion(
                    &between,
                    " x ",
                    "their direct product",
                )));
            }
            self.note(format!(
                "The text makes several groups; the last, {}, was taken.",
                excerpt(last.name.as_deref().unwrap_or(&self.text[last.value.span.clone()]))
            ));
        }
        let Some(first) = generators.first().map(|value| value.span.clone()) else {
            return Ok(group);
        };
        // Magma prints a name and then generators of the same group.
        let listed = self.generated(generators, None, span)?;
        if listed.action.degree <= group.action.degree
            && super::built(&listed.action, span)?.order()
                == super::built(&group.action, span)?.order()
        {
            return Ok(Labelled { named: false, ..listed });
        }
        Err(ParseError::new(
            cover(&first, &last.value.span),
            "This gives both a group and further permutations. Keep one or the other.",
        ))
    }

    fn nothing_found(&self, span: &Span) -> ParseError {
        match (&self.title, self.stated_degree.is_some() || self.stated_order.is_some()) {
            (_, true) => ParseError::new(
                span.clone(),
                "This describes a group but does not list its generators. Paste those too.",
            ),
            (Some(title), _) => names::unknown(&self.text[title.clone()], title),
            _ => super::nothing_entered(),
        }
    }

    /// Outside Sage, `[(1,2),(3,4)], [(1,3)]` could be two generators or three.
    fn note_lists_of_cycles(&mut self, values: &[Value]) {
        let is_list = |value: &Value| matches!(&value.meaning, Meaning::List(inner) if inner.len() > 1 && inner.iter().all(|v| matches!(v.meaning, Meaning::Permutation(_))));
        let inner = match values {
            [Value { meaning: Meaning::List(inner), .. }] => inner,
            _ => values,
        };
        if let Some(list) = inner.iter().find(|value| is_list(value)) {
            self.note(format!(
                "A list of cycles such as {} was read as one permutation, as Sage does.",
                excerpt(&self.text[list.span.clone()])
            ));
        }
    }

    /// A name fixes its action, so "S4 on 6 points" must not become S4 with two fixed points.
    fn on_stated_degree(&mut self, group: &mut Labelled, degree: usize, span: &Span) -> Result<()> {
        let own = group.action.degree;
        if degree < own || degree > own && group.named {
            let mut error = ParseError::new(
                span.clone(),
                format!(
                    "The group acts on {own} points, but the stated degree is {degree}. Give generators, or a label."
                ),
            );
            let order = super::built(&group.action, span)?.order().clone();
            let alike =
                catalogue::of_degree(degree).iter().filter(|entry| order == entry.order.into());
            error.suggestions.extend(alike.take(4).map(super::entry_suggestion));
            return Err(error);
        }
        group.action = group.action.times(&crate::construct::Action::trivial(degree - own));
        group.variables.extend_to(degree);
        Ok(())
    }
}
