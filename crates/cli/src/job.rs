//! The ring that a command works on, and the way its answer goes out.

use std::fs::File;
use std::io::{self, Read};
use std::num::NonZero;
use std::path::Path;

use orbitsum_export::{Document, Format, Subject};
use orbitsum_invariants::{Budget, Options, Ring};
use orbitsum_notation::{MAX_FILE_BYTES, Variables, decode_file, parse_group};

use crate::arguments::Common;
use crate::failure::Failure;
use crate::{budget, streams};

pub(crate) struct Job {
    pub ring: Ring,
    pub variables: Variables,
    pub format: Format,
    pub budget: Budget,
    threads: usize,
}

impl Job {
    /// Reads the group, and says on standard error how it was read.
    pub(crate) fn new(common: &Common) -> Result<Self, Failure> {
        let text = match (&common.file, &common.group[..]) {
            (Some(path), _) => read(path)?,
            (None, [dash]) if dash == "-" => read(Path::new("-"))?,
            (None, words) => joined(words),
        };
        let reading =
            parse_group(&text, common.degree).map_err(|error| Failure::in_text(&error, &text))?;
        reading.notes.iter().for_each(streams::note);
        reading.alternatives.iter().map(streams::offer).for_each(streams::note);
        let cores = || std::thread::available_parallelism().map_or(1, NonZero::get);
        Ok(Self {
            ring: Ring::new(reading.group, common.primaries),
            variables: reading.variables,
            format: common.format,
            budget: budget::of(common),
            threads: common.threads.map_or_else(cores, usize::from),
        })
    }

    pub(crate) fn options(&self, max_degree: Option<u32>) -> Options {
        Options { max_degree, threads: self.threads, budget: self.budget }
    }

    pub(crate) fn subject(&self) -> Subject<'_> {
        Subject::new(&self.ring, &self.variables)
    }

    /// Refuses at once a format that this command's answer would be refused in after its run.
    pub(crate) fn refuse_table(&self) -> Result<(), Failure> {
        if self.format == Format::Csv {
            Document::new(self.subject(), "").write(Format::Csv)?;
        }
        Ok(())
    }

    pub(crate) fn print(&self, document: &Document) -> Result<(), Failure> {
        streams::write(&document.write(self.format)?)
    }
}

/// The words of a group that was not quoted as a whole. Two bracketed words are two generators.
fn joined(words: &[String]) -> String {
    let mut text = String::new();
    for word in words {
        if text.ends_with([')', ']']) && word.starts_with(['(', '[']) {
            text.push(',');
        }
        text.extend([if text.is_empty() { "" } else { " " }, word]);
    }
    text
}

fn read(path: &Path) -> Result<String, Failure> {
    let unreadable = |error: io::Error| {
        Failure::bad_input(format_args!("{} cannot be read: {error}.", path.display()))
    };
    let source: Box<dyn Read> = match path == Path::new("-") {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(path).map_err(unreadable)?),
    };
    let mut bytes = Vec::new();
    source.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    let decoded = decode_file(&bytes).map_err(|error| Failure::in_text(&error, ""))?;
    decoded.note.iter().for_each(streams::note);
    Ok(decoded.text)
}
