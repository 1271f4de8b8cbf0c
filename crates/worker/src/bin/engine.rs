//! The worker for the first answer. Whatever is added here counts against the first download.

use orbitsum_notation::catalogue;
use orbitsum_protocol::{Refusal, Topic, catalogue::Search};
use orbitsum_worker::{answer, expansion, overview, reading, serve};

fn main() {
    serve(|topic, body| match topic {
        Topic::Read => answer(body, |question| Ok(reading::read(question))),
        Topic::Survey => answer(body, overview::survey),
        Topic::CountTerms => answer(body, expansion::count_terms),
        Topic::Expand => answer(body, expansion::expand),
        Topic::Search => answer(body, |Search(words)| {
            Ok(catalogue::search(&words).into_iter().cloned().collect())
        }),
        _ => Err(Refusal::garbled()),
    });
}
