//! `orbitsum decompose`.

use orbitsum_export::Document;
use orbitsum_ring::{decompose, parse_polynomial};

use crate::arguments::Common;
use crate::failure::Failure;
use crate::{algebra, streams};

/// A longer average is not written into a message.
const LONGEST_HINT: usize = 400;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Such as 'x1^2*x2 + x2^2*x3 + x3^2*x1', 'o(x_1^2 x_2)^2' or '(x1+...+x5)^3/2'
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    polynomial: String,

    /// Decompose its Reynolds average, if it is not invariant
    #[arg(long)]
    average: bool,

    #[command(flatten)]
    common: Common,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let (job, text) = (algebra::job(&arguments.common)?, &arguments.polynomial);
    let names = job.variables.names();
    let polynomial = parse_polynomial(text, job.ring.group(), &names)
        .map_err(|error| Failure::in_text(&error, text))?;
    let invariant = match polynomial.invariant() {
        Ok(invariant) => invariant,
        Err(_) if arguments.average => {
            streams::note("The polynomial is not invariant. This is its Reynolds average.");
            polynomial.average()
        }
        Err(witness) => {
            let average = polynomial.average().text(&names);
            let shown =
                if average.len() <= LONGEST_HINT { format!(", {average}") } else { String::new() };
            let hint = format!("Add --average to decompose its Reynolds average{shown}.");
            return Err(Failure::bad_input(witness.text(&job.variables)).with_hint(hint));
        }
    };
    let answer = decompose(&job.ring, invariant, &job.options(None))?;
    job.print(&Document::decomposition(job.subject(), &answer)?)
}
