//! Lines of output, kept within a width and a size.

use std::fmt::{Display, Write};

use crate::ExportError;

pub(crate) const MAX_OUTPUT_BYTES: usize = 200_000_000;

/// Fortran allows 132 columns, which leaves room for an indent and a last factor.
const WIDTH: usize = 92;

#[derive(Default)]
pub(crate) struct Output(String);

impl Output {
    pub(crate) fn line(&mut self, line: impl Display) -> Result<(), ExportError> {
        let written = writeln!(self.0, "{line}").is_ok();
        if written && self.0.len() <= MAX_OUTPUT_BYTES { Ok(()) } else { Err(ExportError::Size) }
    }

    /// Prose, with `prefix` at the start of each line.
    pub(crate) fn paragraph(&mut self, prefix: &str, text: &str) -> Result<(), ExportError> {
        let mut line = String::new();
        for word in text.split_whitespace() {
            if !line.is_empty() && line.len() + word.len() >= WIDTH {
                self.line(format_args!("{prefix}{}", std::mem::take(&mut line)))?;
            }
            line.extend([if line.is_empty() { "" } else { " " }, word]);
        }
        self.line(format_args!("{prefix}{line}"))
    }
}

impl From<Output> for String {
    fn from(output: Output) -> Self {
        output.0
    }
}

/// Breaks a formula into lines with `line_break`. Each ends in an operator or a comma, so that
/// every language knows that more follows. A product is broken only if it fills a line.
pub(crate) fn wrapped(formula: &str, line_break: &str) -> String {
    let mut lines = Vec::new();
    let mut rest = formula;
    while rest.len() > WIDTH {
        let head = &rest[..rest.floor_char_boundary(WIDTH)];
        let after_sum =
            ["+ ", "- ", ", "].iter().filter_map(|mark| head.rfind(mark)).max().map(|at| at + 2);
        let is_times = |bytes: &[u8]| bytes[1] == b'*' && bytes[0] != b'*' && bytes[2] != b'*';
        let after_product = || head.as_bytes().windows(3).rposition(is_times).map(|at| at + 2);
        let later = || rest.find(", ").into_iter().chain(rest.find("+ ")).min().map(|at| at + 2);
        let Some(end) = after_sum.or_else(after_product).or_else(later) else {
            break;
        };
        lines.push(rest[..end].trim_end());
        rest = &rest[end..];
    }
    lines.push(rest);
    lines.join(line_break)
}

pub(crate) fn listed<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}
