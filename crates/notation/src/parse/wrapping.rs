//! Decides whether a line break between two cycles ends a permutation.
//!
//! People write one generator per line, but GAP, Magma and typeset pages break a long permutation
//! wherever the line is full. Only cycles with no point in common can be parts of one.

use orbitsum_groups::MAX_DEGREE;

use super::Reader;
use super::tokens::{Bracket, Kind, Token};

/// No system breaks a line that is shorter than this.
const FULL_LINE: usize = 55;

/// The most columns that GAP fills.
const SCREEN: usize = 78;

fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind(['\n', '\r']).map_or(0, |end| end + 1)
}

/// The number of spaces that begin the line holding the byte `at`.
pub(super) fn indent(text: &str, at: usize) -> usize {
    text[line_start(text, at)..].chars().take_while(|&c| c == ' ' || c == '\t').count()
}

fn is_cycle(token: &Token) -> bool {
    token.inside(Bracket::Round).is_some()
}

/// The points of the cycles at the front of `tokens`.
fn points<'a>(tokens: impl Iterator<Item = &'a Token>) -> Vec<&'a str> {
    // Disjoint cycles are no more numerous than points.
    let cycles = tokens.take(MAX_DEGREE).map_while(|token| token.inside(Bracket::Round));
    cycles.flatten().filter_map(|token| token.number().or(token.word())).take(MAX_DEGREE).collect()
}

impl Reader<'_> {
    /// Drops the line breaks that separate nothing. `enclosed` tells whether a bracket is open.
    pub(super) fn join_lines(&mut self, tokens: Vec<Token>, enclosed: bool) -> Vec<Token> {
        let commas = tokens.windows(2).any(|pair| is_cycle(&pair[0]) && pair[1].is(','));
        let mut joined: Vec<Token> = Vec::new();
        let mut after = tokens.into_iter();
        while let Some(Token { kind, span }) = after.next() {
            let kind = match kind {
                Kind::Bracketed(bracket, inner) => {
                    Kind::Bracketed(bracket, self.join_lines(inner, true))
                }
                Kind::Newline if self.continues(&joined, after.as_slice(), enclosed, commas) => {
                    continue;
                }
                other => other,
            };
            joined.push(Token::new(kind, span));
        }
        joined
    }

    fn continues(
        &mut self,
        before: &[Token],
        after: &[Token],
        enclosed: bool,
        commas: bool,
    ) -> bool {
        let (Some(last), Some(next)) = (before.last(), after.first()) else {
            return false;
        };
        let is_operator =
            |token: &Token| ['=', '×', '≀', '*', '∘', '|'].iter().any(|&sign| token.is(sign));
        let is_import = matches!(before, [.., word, _] if word.word() == Some("import"));
        if is_operator(last) && !is_import || is_operator(next) {
            return true;
        }
        let between_cycles = is_cycle(last) && is_cycle(next) && last.span.end <= next.span.start;
        let earlier = points(before.iter().rev());
        if !between_cycles || points(after.iter()).iter().any(|point| earlier.contains(point)) {
            return false;
        }
        let (text, gap) = (self.text, last.span.end..next.span.start);
        let length = gap.start - line_start(text, gap.start);
        let full = length >= FULL_LINE;
        // GAP breaks a lone permutation, without an indent, where its next cycle would not fit.
        let by_gap = (SCREEN - next.span.len().min(SCREEN)..=SCREEN).contains(&length)
            && indent(text, gap.end) == 0;
        let indented = indent(text, gap.end) > indent(text, gap.start);
        let continues = full && (enclosed || commas || indented || by_gap) || enclosed && commas;
        if continues {
            let note =
                "A line break between disjoint cycles was taken to continue one permutation.";
            self.offer(note, &gap, ", ", "a new generator after the line break");
        } else if commas || full || enclosed {
            let note = "A line break between disjoint cycles was taken to begin a new generator.";
            self.offer(note, &gap, "", "one permutation across the line break");
        }
        continues
    }
}
