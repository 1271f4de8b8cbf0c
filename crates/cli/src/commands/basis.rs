//! `orbitsum basis`.

use orbitsum_export::Document;
use orbitsum_ring::{Refusal, basis};

use crate::algebra;
use crate::arguments::Common;
use crate::failure::Failure;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The degree of the invariants
    #[arg(long, value_name = "D")]
    in_degree: u32,

    /// Leave out the first N orbit sums
    #[arg(long, value_name = "N", default_value_t = 0)]
    skip: u64,

    /// Give at most N orbit sums [default: all]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,

    #[command(flatten)]
    common: Common,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let job = algebra::job(&arguments.common)?;
    let answer =
        basis(&job.ring, arguments.in_degree, arguments.skip, arguments.count, &job.budget)
            .map_err(|refusal| match refusal {
                Refusal::Listed => Failure::from(refusal)
                    .with_hint("Ask for a part of the basis with --count and --skip."),
                _ => refusal.into(),
            })?;
    if answer.orbit_sums.is_empty() {
        return Err(Failure::bad_input(format_args!(
            "--skip {} leaves out the whole basis.",
            arguments.skip
        )));
    }
    job.print(&Document::basis(job.subject(), &answer))
}
