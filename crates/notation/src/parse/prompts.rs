//! Prompts and bullets at the start of a line, and the parts of a session that they mark.

use super::tokens::{Bracket, Kind, Token};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Prompt {
    Gap,
    /// Sage or SymPy.
    Python,
    /// `>`: Magma, Singular, the continuation of GAP, or quoted mail.
    Bare,
    Other,
}

/// In a pattern, `#` stands for digits. Marks without a prompt are only skipped.
const MARKS: [(&str, Option<Prompt>); 21] = [
    ("gap>", Some(Prompt::Gap)),
    ("brk>", Some(Prompt::Gap)),
    ("sage:", Some(Prompt::Python)),
    ("....:", Some(Prompt::Python)),
    ("...:", Some(Prompt::Python)),
    (">>>", Some(Prompt::Python)),
    ("... ", Some(Prompt::Python)),
    ("In [#]:", Some(Prompt::Other)),
    ("In[#]:=", Some(Prompt::Other)),
    ("julia>", Some(Prompt::Other)),
    ("magma>", Some(Prompt::Other)),
    ("Magma>", Some(Prompt::Other)),
    ("i# :", Some(Prompt::Other)),
    ("o# =", None),
    ("Out[#]:", None),
    ("Out[#]=", None),
    ("#. ", None),
    ("- ", None),
    ("* ", None),
    ("•", None),
    (". ", None),
];

/// How many bytes at the start of a line are not part of the group, and the prompt among them.
pub(super) fn read(line: &str, angle_is_open: bool) -> (usize, Option<Prompt>) {
    let text = line.trim_start_matches(' ');
    let skipped = |rest: &str| line.len() - rest.len();
    // Macaulay2 follows each value by its type.
    if strip("o# :", text).is_some() {
        return (line.trim_end_matches('\n').len(), None);
    }
    for (pattern, prompt) in MARKS {
        if let Some(rest) = strip(pattern, text) {
            return (skipped(rest), prompt);
        }
    }
    match text.strip_prefix('>') {
        Some(rest) if !angle_is_open => (skipped(rest), Some(Prompt::Bare)),
        _ => (0, None),
    }
}

fn strip<'a>(pattern: &str, text: &'a str) -> Option<&'a str> {
    let Some((before, after)) = pattern.split_once('#') else {
        return text.strip_prefix(pattern);
    };
    let digits = text.strip_prefix(before)?;
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    rest.strip_prefix(after).filter(|_| rest.len() < digits.len())
}

/// A pasted session, split into what was typed and what was printed.
#[derive(Default)]
pub(super) struct Session {
    pub input: Vec<Token>,
    pub outputs: Vec<Vec<Token>>,
    /// The first prompt. A text without one is all input.
    pub prompt: Option<Prompt>,
}

impl Session {
    pub(super) fn new(tokens: Vec<Token>) -> Self {
        let prompt = tokens.iter().find_map(prompt_of);
        let mut session = Self { prompt, outputs: vec![Vec::new()], ..Self::default() };
        let mut depth = 0usize;
        for line in tokens.split_inclusive(Token::is_newline) {
            let prompted = prompt_of(&line[0]).is_some();
            let line = &line[usize::from(prompted)..];
            if prompt.is_none() || prompted || depth > 0 || is_assignment(line) {
                depth = line.iter().fold(depth, |depth, token| match token.kind {
                    Kind::Open(_) => depth + 1,
                    Kind::Close(_) => depth.saturating_sub(1),
                    _ => depth,
                });
                session.input.extend_from_slice(line);
                session.outputs.push(Vec::new());
            } else if let Some(output) = session.outputs.last_mut() {
                output.extend_from_slice(line);
            }
        }
        session.outputs.retain(|output| !output.iter().all(Token::is_newline));
        session
    }
}

fn prompt_of(token: &Token) -> Option<Prompt> {
    match token.kind {
        Kind::Prompt(prompt) => Some(prompt),
        _ => None,
    }
}

/// Magma prints `Order = 6`; no system prints a name being given to a bracket or a call.
fn is_assignment(line: &[Token]) -> bool {
    matches!(line, [name, equals, value, ..] if name.word().is_some()
        && equals.is('=')
        && matches!(value.kind, Kind::Word(_) | Kind::Open(Bracket::Round | Bracket::Square)))
}
