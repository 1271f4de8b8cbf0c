//! The worker for everything that the first answer does not need.

use orbitsum_protocol::{Refusal, Topic, run::FindByTextbook};
use orbitsum_worker::{answer, answer_with_events, export, run, serve, subject::resolve};

fn main() {
    serve(|topic, body| match topic {
        Topic::FindByTextbook => answer_with_events(body, |question: FindByTextbook, tell| {
            let (ring, options) = (&resolve(&question.subject)?.ring, run::options(question.cap));
            Ok(orbitsum_textbook::secondaries(ring, &options, &mut run::paced(tell))?)
        }),
        Topic::Export => answer(body, export::export),
        _ => Err(Refusal::garbled()),
    });
}
