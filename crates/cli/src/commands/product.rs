//! `orbitsum product`.

use std::num::NonZero;

use orbitsum_export::Document;
use orbitsum_ring::multiply;

use crate::algebra;
use crate::arguments::Common;
use crate::failure::Failure;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The numbers of two secondary invariants, as `orbitsum secondaries` gives them
    #[arg(long, value_name = "I,J", value_parser = pair)]
    factors: [usize; 2],

    #[command(flatten)]
    common: Common,
}

fn pair(text: &str) -> Result<[usize; 2], &'static str> {
    let index = |number: &str| Some(number.trim().parse::<NonZero<usize>>().ok()?.get() - 1);
    let pair = text.split_once(',').and_then(|(i, j)| Some([index(i)?, index(j)?]));
    pair.ok_or("expected two numbers, counted from 1, such as 2,3")
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let job = algebra::job(&arguments.common)?;
    let answer = multiply(&job.ring, arguments.factors, &job.options(None))?;
    job.print(&Document::product(job.subject(), &answer)?)
}
