//! Answers as files.

use std::rc::Rc;

use orbitsum_export::{Document, Subject};
use orbitsum_protocol::{
    Refusal,
    export::{Content, Export},
};

use crate::subject::resolve;

/// As many as the command line gives by default.
const SERIES_TERMS: usize = 12;

/// Writes an answer in a format.
pub fn export(question: Export) -> Result<Rc<str>, Refusal> {
    let resolved = resolve(&question.subject)?;
    let subject =
        Subject::new(&resolved.ring, &resolved.reading.variables).with_link(&question.link);
    let document = match &question.content {
        Content::Series => Document::series(subject, SERIES_TERMS)?,
        Content::Secondaries(found) => Document::secondaries(subject, found)?,
        Content::Generators(found) => Document::fundamental(subject, found),
        Content::Algebra(exported) => crate::algebra::document(subject, &resolved.ring, exported)?,
    };
    Ok(document.write(question.format)?.into())
}
