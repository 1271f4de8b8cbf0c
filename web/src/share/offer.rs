//! What a view has to export.

use orbitsum_protocol::export::{Content, Format};

use crate::run::{Listing, Run};

#[derive(Clone, PartialEq)]
pub struct Offer {
    /// Its name in the menu and, in lower case, in the file's name.
    pub title: &'static str,
    pub content: Content,
    pub formats: Vec<Format>,
}

impl Offer {
    /// An offer in every format but those named.
    pub fn new(title: &'static str, content: Content, lacking: &[Format]) -> Self {
        let formats = Format::ALL.iter().copied().filter(|format| !lacking.contains(format));
        Self { title, content, formats: formats.collect() }
    }

    /// What a run has found so far, and the series.
    pub fn of_run(run: &Run) -> Vec<Self> {
        let found = run.findings.listing.clone().map(|listing| match listing {
            Listing::Secondaries(found) => {
                Self::new("Secondaries", Content::Secondaries(found), &[])
            }
            Listing::Generators(found) => {
                Self::new("Generators", Content::Generators(found), &[Format::Csv])
            }
        });
        found.into_iter().chain([Self::new("Series", Content::Series, &[Format::Csv])]).collect()
    }
}
