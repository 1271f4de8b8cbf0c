//! Writing to streams whose reader may have gone, as in `orbitsum … | head`.

use std::fmt::Display;
use std::io::{self, Write};

use orbitsum_notation::Suggestion;

use crate::failure::Failure;

/// Writes a result. A reader that stops early has what it wanted.
pub(crate) fn write(text: &str) -> Result<(), Failure> {
    let mut output = io::stdout().lock();
    match output.write_all(text.as_bytes()).and_then(|()| output.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::output(format_args!("The answer could not be written: {error}.")))
        }
        _ => Ok(()),
    }
}

/// Writes a line to standard error, if anyone is listening.
pub(crate) fn say(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub(crate) fn note(note: impl Display) {
    say(format_args!("note: {note}"));
}

/// Another reading, with its text if that fits on a line.
pub(crate) fn offer(suggestion: &Suggestion) -> String {
    let Suggestion { text, meaning, .. } = suggestion;
    let text = text.trim();
    match text.len() <= 200 && !text.contains(char::is_control) {
        true => format!("For {meaning}, write: {text}"),
        false => format!("Another reading is {meaning}."),
    }
}
