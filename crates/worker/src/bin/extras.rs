//! The worker for everything that the first answer does not need.

use orbitsum_protocol::{Refusal, Topic};
use orbitsum_worker::{algebra, answer, answer_with_events, export, lesson, qr, serve, table};

fn main() {
    serve(|topic, body| match topic {
        Topic::FindByTextbook => answer_with_events(body, lesson::find),
        Topic::ShowStep => answer(body, lesson::show_step),
        Topic::Tabulate => answer(body, table::tabulate),
        Topic::Explain => answer(body, table::explain),
        Topic::EncodeQr => answer(body, qr::encode),
        Topic::Export => answer(body, export::export),
        Topic::Decompose => answer(body, algebra::decompose),
        Topic::FindRelations => answer_with_events(body, algebra::relations),
        Topic::Multiply => answer(body, algebra::multiply),
        Topic::FindSymmetry => answer(body, algebra::symmetry),
        Topic::Describe => answer(body, algebra::structure),
        Topic::ListBasis => answer(body, algebra::basis),
        _ => Err(Refusal::garbled()),
    });
}
