//! Why a command ends early, and with what exit status.

use std::fmt::{Display, Write};
use std::process::ExitCode;

use orbitsum_export::ExportError;
use orbitsum_invariants::Limit;
use orbitsum_notation::{ErrorKind, ParseError};
use orbitsum_textbook::TextbookLimit;

use crate::streams;

pub(crate) struct Failure {
    status: u8,
    message: String,
}

impl Failure {
    pub(crate) fn output(message: impl Display) -> Self {
        Self { status: 1, message: message.to_string() }
    }

    pub(crate) fn bad_input(message: impl Display) -> Self {
        Self { status: 2, message: message.to_string() }
    }

    pub(crate) fn limit(message: impl Display) -> Self {
        Self { status: 3, message: message.to_string() }
    }

    /// An error in `text`, shown under the line at fault.
    pub(crate) fn in_text(error: &ParseError, text: &str) -> Self {
        let mut message = error.message.clone();
        if !error.span.is_empty() {
            message += &marked(text, error.span.start, error.span.end);
        }
        let failure = if error.kind == ErrorKind::Limit {
            Self::limit(message)
        } else {
            Self::bad_input(message)
        };
        error
            .suggestions
            .iter()
            .fold(failure, |failure, suggestion| failure.with_hint(streams::offer(suggestion)))
    }

    pub(crate) fn with_hint(mut self, hint: impl Display) -> Self {
        let _ = write!(self.message, "\nhint: {hint}");
        self
    }

    pub(crate) fn report(&self) -> ExitCode {
        streams::say(format_args!("error: {}", self.message));
        ExitCode::from(self.status)
    }
}

/// The place of some bytes, and the part of their line around them, with carets below.
fn marked(text: &str, start: usize, end: usize) -> String {
    const CONTEXT: usize = 36;
    let is_break = |c: char| c == '\n' || c == '\r';
    let before: Vec<char> =
        text[..start].rsplit(is_break).next().unwrap_or_default().chars().collect();
    let rest = text[start..].split(is_break).next().unwrap_or_default();
    let width = text[start..end].chars().take_while(|&c| !is_break(c)).take(CONTEXT).count();
    let lead = &before[before.len().saturating_sub(CONTEXT)..];
    let shown: String = lead.iter().copied().chain(rest.chars().take(width + CONTEXT)).collect();
    format!(
        "\n  at line {}, column {}:\n    {}\n    {}{}",
        text[..start].matches('\n').count() + 1,
        before.len() + 1,
        shown.replace(char::is_control, " "),
        " ".repeat(lead.len()),
        "^".repeat(width.max(1))
    )
}

impl From<Limit> for Failure {
    fn from(limit: Limit) -> Self {
        Self::limit(format_args!("The job is beyond a limit: {limit}."))
    }
}

impl From<TextbookLimit> for Failure {
    fn from(limit: TextbookLimit) -> Self {
        Self::limit(limit)
    }
}

impl From<ExportError> for Failure {
    fn from(error: ExportError) -> Self {
        match error {
            ExportError::Unsupported(_) => Self::bad_input(error),
            _ => Self::limit(error),
        }
    }
}
