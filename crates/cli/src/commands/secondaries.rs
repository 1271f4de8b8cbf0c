//! `orbitsum secondaries`.

use orbitsum_export::Document;

use crate::arguments::Common;
use crate::failure::Failure;
use crate::job::Job;
use crate::progress;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Method {
    /// In exact arithmetic, on all points; proves minimality, for small cases
    Textbook,
}

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Stop after this degree; the answer is then marked as partial
    #[arg(long, value_name = "D")]
    max_degree: Option<u32>,

    /// How to compute
    #[arg(long, ignore_case = true)]
    method: Method,

    #[command(flatten)]
    common: Common,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let job = Job::new(&arguments.common)?;
    let cap = arguments.max_degree;
    let answer = match arguments.method {
        Method::Textbook => progress::watch(|events| {
            orbitsum_textbook::secondaries(&job.ring, &job.options(cap), events)
        })?,
    };
    job.print(&Document::secondaries(job.subject(), &answer)?)
}
