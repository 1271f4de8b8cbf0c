//! A text as a whole: a name from the catalogue, or a session with its input and output.

use super::prompts::{Prompt, Session};
use super::tokens::{Kind, Token, span_of, tokenise};
use super::value::Labelled;
use super::{Reader, Result, entry_suggestion, excerpt, members, plain_character};
use crate::{ErrorKind, ParseError, catalogue};

/// How many lines may be skipped as headings, and how many printed blocks are tried.
const ATTEMPTS: usize = 4;

type Read<'a> = Result<(Reader<'a>, Labelled)>;

pub(super) fn read(text: &str) -> Read<'_> {
    match in_catalogue(text) {
        Some(found) if text.contains('=') => found,
        found => read_session(text).or_else(|error| found.unwrap_or(Err(error))),
    }
}

/// The group whose name in the catalogue is the whole text, as GAP prints a transitive group.
fn in_catalogue(text: &str) -> Option<Read<'_>> {
    let squeezed = |text: &str| -> String {
        text.chars().map(plain_character).filter(|c| !" \n;".contains(*c)).collect()
    };
    let name = squeezed(text);
    // No group is named by a number alone, or begins like a cycle; those are spared the search.
    if name.bytes().all(|byte| byte.is_ascii_digit()) || name.starts_with('(') {
        return None;
    }
    let is_named = |entry: &&catalogue::Entry| {
        let full = squeezed(&entry.name);
        full == name || full.split('=').any(|synonym| synonym == name)
    };
    let entries: Vec<_> = catalogue::all().iter().filter(is_named).collect();
    Some(match entries[..] {
        [] => return None,
        [entry] => members::from_generators(&entry.generators).map(|group| {
            let mut reader = Reader::new(text);
            reader.note(format!("The name was found in the catalogue, as {}.", entry.label));
            (reader, group)
        }),
        _ => {
            let mut error = ParseError::new(
                0..text.len(),
                "This name is ambiguous: several groups in the catalogue have it. Give a label.",
            );
            error.suggestions.extend(entries.into_iter().map(entry_suggestion));
            Err(error)
        }
    })
}

/// Reads what was typed. If that makes a group in a way we cannot follow, reads what was printed.
fn read_session(text: &str) -> Read<'_> {
    let session = Session::new(tokenise(text));
    let prompt = session.prompt.or(text.contains("sympy").then_some(Prompt::Python));
    let error = match below_headings(text, prompt, &session.input) {
        Ok((mut reader, group)) => {
            if !session.outputs.is_empty() {
                reader.note("Lines without a prompt were taken for output, and were not read.");
            }
            return Ok((reader, group));
        }
        Err(error) if error.kind == ErrorKind::Limit => return Err(error),
        Err(error) => error,
    };
    // Output from before the statement at fault describes some other group.
    let later = session.outputs.iter().filter(|output| output[0].span.start >= error.span.end);
    let bracketed = later.filter(|output| output.iter().any(|t| matches!(t.kind, Kind::Open(_))));
    let mut printed = bracketed.rev().take(ATTEMPTS);
    let found = printed.find_map(|output| read_lines(text, prompt, output).ok());
    let (mut reader, group) = found.ok_or(error)?;
    reader.note("The group was read from what the session printed last, not from its commands.");
    Ok((reader, group))
}

/// Skips first lines of prose that cannot be read, such as the heading of a file.
fn below_headings<'a>(text: &'a str, prompt: Option<Prompt>, mut tokens: &[Token]) -> Read<'a> {
    let mut headings = Vec::new();
    loop {
        tokens = &tokens[tokens.iter().take_while(|token| token.is_separator()).count()..];
        let (line, rest) = tokens.split_at(tokens.iter().take_while(|t| !t.is_newline()).count());
        let skippable =
            headings.len() < ATTEMPTS && is_prose(line) && !rest.iter().all(Token::is_separator);
        match read_lines(text, prompt, tokens) {
            Ok((mut reader, group)) => {
                for heading in headings {
                    reader.note(format!("“{}” was skipped as a heading.", excerpt(heading)));
                }
                return Ok((reader, group));
            }
            Err(error)
                if skippable
                    && error.kind == ErrorKind::BadInput
                    && error.span.start < span_of(line).end =>
            {
                headings.push(&text[span_of(line)]);
                tokens = rest;
            }
            Err(error) => return Err(error),
        }
    }
}

/// Whether a line is mostly words, and holds no assignment and no bracket of numbers.
fn is_prose(line: &[Token]) -> bool {
    let is_word = |word: &str| word.len() > 2 && word.chars().all(char::is_alphabetic);
    let opens_numbers = |pair: &[Token]| {
        matches!(pair[0].kind, Kind::Open(_)) && pair[1].word().is_none_or(|word| !is_word(word))
    };
    line.first().and_then(Token::word).is_some_and(is_word)
        && line.iter().filter_map(Token::number).count()
            <= line.iter().filter_map(Token::word).count()
        && !line.iter().any(|token| token.is('='))
        && !line.windows(2).any(opens_numbers)
}

fn read_lines<'a>(text: &'a str, prompt: Option<Prompt>, tokens: &[Token]) -> Read<'a> {
    let mut reader = Reader { prompt, ..Reader::new(text) };
    reader.read_block(tokens).map(|group| (reader, group))
}
