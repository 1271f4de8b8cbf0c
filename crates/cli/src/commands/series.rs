//! `orbitsum series`.

use orbitsum_export::Document;

use crate::arguments::Common;
use crate::failure::Failure;
use crate::job::Job;

pub(crate) const DEFAULT_TERMS: usize = 12;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// How many dimensions to give, from degree 0
    #[arg(long, value_name = "N", default_value_t = DEFAULT_TERMS)]
    terms: usize,

    #[command(flatten)]
    common: Common,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let job = Job::new(&arguments.common)?;
    job.print(&Document::series(job.subject(), arguments.terms)?)
}
