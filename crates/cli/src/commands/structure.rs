//! `orbitsum structure`.

use orbitsum_export::Document;
use orbitsum_ring::{generators_through, quick_generators, structure};

use crate::arguments::Common;
use crate::failure::Failure;
use crate::{algebra, progress};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Look for generators at least up to this degree [default: as far as a few seconds go]
    #[arg(long, value_name = "D")]
    max_degree: Option<u32>,

    #[command(flatten)]
    common: Common,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let job = algebra::job(&arguments.common)?;
    let options = job.options(arguments.max_degree);
    let generators = progress::watch(|events| match arguments.max_degree {
        Some(_) => generators_through(&job.ring, &options, events),
        None => quick_generators(&job.ring, &options, events),
    })?;
    let answer = structure(job.ring.group(), &generators);
    job.print(&Document::structure(job.subject(), &generators, &answer))
}
