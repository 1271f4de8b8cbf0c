//! `orbitsum secondaries`.

use orbitsum_export::Document;

use crate::arguments::Common;
use crate::failure::Failure;
use crate::job::Job;
use crate::progress;
use crate::search::{self, Search};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Method {
    /// Modulo a prime, on few points
    Fast,
    /// In exact arithmetic, on all points; proves minimality, for small cases
    Textbook,
}

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Stop after this degree; the answer is then marked as partial
    #[arg(long, value_name = "D")]
    max_degree: Option<u32>,

    /// How to compute
    #[arg(long, default_value = "fast", ignore_case = true)]
    method: Method,

    /// Give the expected time and memory of the fast method, and do not run
    #[arg(long)]
    estimate: bool,

    #[command(flatten)]
    common: Common,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let job = Job::new(&arguments.common)?;
    let cap = arguments.max_degree;
    if arguments.estimate {
        return job.print_estimate(Search::Secondaries, cap);
    }
    let answer = match arguments.method {
        Method::Fast => job.secondaries(cap)?,
        Method::Textbook => progress::watch(|events| {
            orbitsum_textbook::secondaries(&job.ring, &job.options(cap), events)
        })?,
    };
    job.print(&Document::secondaries(job.subject(), &answer)?)?;
    search::ending(answer.limit)
}
