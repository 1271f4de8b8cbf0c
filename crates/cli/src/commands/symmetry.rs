//! `orbitsum symmetry`.

use orbitsum_export::Document;
use orbitsum_ring::symmetry_polynomial;

use crate::algebra;
use crate::arguments::Common;
use crate::failure::Failure;

/// The search has no estimate, so unless asked it gives up long before the usual limit.
const DEFAULT_SECONDS: f64 = 60.0;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    common: Common,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let mut job = algebra::job(&arguments.common)?;
    job.budget.seconds = arguments.common.time_limit.unwrap_or(DEFAULT_SECONDS);
    let answer = symmetry_polynomial(job.ring.group(), &job.budget)?;
    job.print(&Document::symmetry(job.subject(), &answer))
}
