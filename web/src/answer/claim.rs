//! What is proved, what only confirmed, and what partial.

use orbitsum_invariants::Minimality;
use yew::prelude::*;

use crate::prose::prose;
use crate::run::{Listing, Run, Stage};

/// Marks an answer that lacks its higher degrees.
pub fn partial_badge(run: &Run) -> Html {
    html! { if run.is_partial() { <span class="badge">{prose("[partial|DegreeCap]")}</span> } }
}

/// How far the invariants of a run that has ended can be trusted.
pub fn claim(run: &Run) -> Html {
    let Some(listing) = run.findings.listing.as_ref().filter(|_| run.stage != Stage::Running)
    else {
        return Html::default();
    };
    let (proved, minimal, minimality) = match listing {
        Listing::Secondaries(found) => (
            "These are [proved|Minimality] to be secondary invariants over ℚ",
            "That the [irreducible|Irreducible] ones are as few as possible",
            found.minimality,
        ),
        Listing::Generators(found) => (
            "These are [proved|Minimality] to generate the invariants over ℚ",
            "That none can be left out",
            found.minimality,
        ),
    };
    let extent = match listing.is_complete() {
        true => String::new(),
        false => format!(" up to degree {}; the list is partial", listing.through_degree()),
    };
    let certainty = match minimality {
        Minimality::Proved => "is proved too",
        Minimality::Confirmed => "is confirmed modulo two primes, not proved",
        _ => "holds modulo one prime, and has not been confirmed",
    };
    html! { <p class="faint claim">{prose(&format!("{proved}{extent}. {minimal} {certainty}."))}</p> }
}
