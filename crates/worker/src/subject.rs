//! From a [`Subject`] to its group and ring.

use std::{cell::RefCell, rc::Rc};

use orbitsum_invariants::Ring;
use orbitsum_notation::{ParseError, Reading, parse_group};
use orbitsum_protocol::Subject;

/// A subject, understood.
pub struct Resolved {
    pub reading: Reading,
    pub ring: Ring,
}

/// Reads the subject. Most questions are about the same one as the last, so that one is kept.
pub fn resolve(subject: &Subject) -> Result<Rc<Resolved>, ParseError> {
    thread_local!(static LAST: RefCell<Option<(Subject, Rc<Resolved>)>> = RefCell::default());
    LAST.with_borrow_mut(|last| match last {
        Some((known, resolved)) if known == subject => Ok(resolved.clone()),
        _ => {
            let reading = parse_group(&subject.text, subject.degree)?;
            let ring = Ring::new(reading.group.clone(), subject.primaries);
            let resolved = Rc::new(Resolved { reading, ring });
            *last = Some((subject.clone(), resolved.clone()));
            Ok(resolved)
        }
    })
}
