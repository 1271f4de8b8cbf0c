//! Answers to export.

use std::ops::ControlFlow;

use orbitsum_export::{Document, ExportError, Format, Subject};
use orbitsum_invariants::{Options, Primaries, Ring};
use orbitsum_notation::{Variables, parse_group};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Answer {
    Series,
    Secondaries(Option<u32>),
    Fundamental(Option<u32>),
}

pub(crate) struct Case {
    pub ring: Ring,
    variables: Variables,
    answer: Answer,
}

/// Tries to end a comment in every language.
const LINK: &str = "https://example.org/#v=1&g=--><b>\nquit;\\";

impl Case {
    pub(crate) fn new(text: &str, answer: Answer) -> Self {
        let reading = parse_group(text, None).unwrap();
        Self {
            ring: Ring::new(reading.group, Primaries::Orbits),
            variables: reading.variables,
            answer,
        }
    }

    pub(crate) fn document(&self) -> Document<'_> {
        let subject = Subject::new(&self.ring, &self.variables).with_link(LINK);
        let options = |max_degree| Options { max_degree, ..Options::default() };
        let events = &mut |_| ControlFlow::Continue(());
        match self.answer {
            Answer::Series => Document::series(subject, 6).unwrap(),
            Answer::Secondaries(cap) => Document::secondaries(
                subject,
                &self.ring.secondaries(&options(cap), events).unwrap(),
            )
            .unwrap(),
            Answer::Fundamental(cap) => Document::fundamental(
                subject,
                &self.ring.fundamental(&options(cap), events).unwrap(),
            ),
        }
    }

    pub(crate) fn write(&self, format: Format) -> Result<String, ExportError> {
        self.document().write(format)
    }
}
