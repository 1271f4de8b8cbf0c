//! `orbitsum fundamental`.

use orbitsum_export::Document;

use crate::arguments::Common;
use crate::failure::Failure;
use crate::job::Job;
use crate::search::{self, Search};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Stop after this degree; the answer is partial unless it is proved complete by then
    #[arg(long, value_name = "D")]
    max_degree: Option<u32>,

    /// Give the expected time and memory, and do not run
    #[arg(long)]
    estimate: bool,

    #[command(flatten)]
    common: Common,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let job = Job::new(&arguments.common)?;
    job.refuse_table()?;
    if arguments.estimate {
        return job.print_estimate(Search::Generators, arguments.max_degree);
    }
    let answer = job.fundamental(arguments.max_degree)?;
    job.print(&Document::fundamental(job.subject(), &answer))?;
    search::ending(answer.limit)
}
