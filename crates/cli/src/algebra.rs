//! What the commands that work inside the ring share.

use orbitsum_export::{Document, Format};
use orbitsum_ring::Refusal;

use crate::arguments::Common;
use crate::failure::Failure;
use crate::job::Job;

/// Reads the group, and refuses at once the formats that none of these answers has.
pub(crate) fn job(common: &Common) -> Result<Job, Failure> {
    let job = Job::new(common)?;
    if matches!(job.format, Format::Csv | Format::Svg) {
        Document::new(job.subject(), "").write(job.format)?;
    }
    Ok(job)
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::NoSuchSecondary { .. } => Self::bad_input(refusal.sentence()),
            _ => Self::limit(refusal.sentence()),
        }
    }
}
