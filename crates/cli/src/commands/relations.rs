//! `orbitsum relations`.

use std::ops::ControlFlow;

use orbitsum_export::Document;
use orbitsum_ring::{Relation, generators_through, relation_reach, relations};

use crate::arguments::Common;
use crate::failure::Failure;
use crate::{algebra, interrupt, progress};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Stop after this degree; the answer is marked as partial unless no relation is proved to lie beyond
    #[arg(long, value_name = "D")]
    max_degree: Option<u32>,

    #[command(flatten)]
    common: Common,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let (job, cap) = (algebra::job(&arguments.common)?, arguments.max_degree);
    if let Some(reach) = relation_reach(&job.ring, &job.budget)
        && cap.is_none_or(|cap| cap > reach.degree)
    {
        let message = format!(
            "The relations can be found only up to degree {}. {}",
            reach.degree,
            reach.limit.sentence()
        );
        return Err(Failure::limit(message)
            .with_hint(format_args!("Add --max-degree {}, or less.", reach.degree)));
    }
    let generators =
        progress::watch(|events| generators_through(&job.ring, &job.options(cap), events))?;
    let mut go_on = |_, _: &[Relation]| match interrupt::is_requested() {
        true => ControlFlow::Break(()),
        false => ControlFlow::Continue(()),
    };
    let answer = interrupt::deferring(|| {
        relations(job.ring.group(), &generators, cap, &job.budget, &mut go_on)
    })?;
    job.print(&Document::relations(job.subject(), &generators, &answer))?;
    answer.limit.map_or(Ok(()), |limit| {
        Err(Failure::from(limit).with_hint("The finished degrees were written, marked as partial."))
    })
}
