use std::rc::Rc;

use orbitsum_protocol::lesson::{Lesson, ShowStep};
use orbitsum_textbook::{Action, Candidate};
use yew::prelude::*;

use super::{
    controls::Controls, narration::narration, pseudocode::pseudocode, space::space,
    staircase::staircase,
};
use crate::address::{Address, use_address};
use crate::prose::paragraph;
use crate::state::{PageState, use_page_state};
use crate::table::{definition, eta};
use crate::widgets::{alert, button};
use crate::{math, run::Listing, study::Study, workers::use_question};

/// Groups to offer in place of one that is too large.
const SMALL_GROUPS: [&str; 3] = ["(1,2,3)", "(1,2,3,4)", "(1,2,3,4,5)"];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub study: Study,
}

/// The step that the link names, beside the algorithm.
#[component]
pub fn StepsView(Props { study }: &Props) -> Html {
    let address = use_address();
    let link = address.link();
    let asked = use_question(Some(ShowStep {
        subject: (*study.subject).clone(),
        cap: link.max_degree,
        number: link.step.unwrap_or(1).saturating_sub(1) as usize,
    }));
    use_page_state(match asked.outcome() {
        None => PageState::Running,
        Some(Ok(_)) => PageState::Done,
        Some(Err(_)) => PageState::Error,
    });
    let latest = asked.latest().filter(|(question, _)| question.subject == *study.subject);
    let content = match (asked.refusal(), latest) {
        (Some(refusal), _) => refused(refusal.0, &address),
        (None, Some((_, lesson))) => board(study, lesson),
        (None, None) => {
            html! { <p class="faint" role="status">{"Running the textbook method…"}</p> }
        }
    };
    html! {
        <section class="steps">
            <h2 class="visually-hidden">{"Step by step"}</h2>
            {content}
            <div class="hint faint">
                {paragraph(
                    "This is the [textbook method|Textbook], in exact arithmetic. The arrow keys or a clicker \
                     move a step, or with Shift a degree; Space plays.",
                    &[],
                )}
            </div>
        </section>
    }
}

fn refused(message: String, address: &Address) -> Html {
    let offer = |group: &'static str| {
        let address = address.clone();
        button("", group, move || address.open(group))
    };
    html! {
        <>
            {alert(message)}
            <div class="actions">{"Step through a smaller case:"}{for SMALL_GROUPS.map(offer)}</div>
        </>
    }
}

fn board(study: &Study, lesson: Rc<Lesson>) -> Html {
    let variables = &study.summary.variables;
    let monomial = match &lesson.step.action {
        Action::Try { candidate: Candidate::OrbitSum(exponents), .. } => Some(&exponents[..]),
        _ => None,
    };
    html! {
        <div class="board">
            <Controls lesson={lesson.clone()} />
            <div class="narration" aria-live="polite" aria-atomic="true">{narration(&lesson, variables)}</div>
            <div class="gauges">{space(&lesson.step)}{staircase(variables, &lesson.staircase, monomial)}</div>
            {pseudocode(&lesson)}
            {kept(study, &lesson)}
        </div>
    }
}

/// The secondary invariants found up to this step.
fn kept(study: &Study, lesson: &Lesson) -> Html {
    let listing = Listing::Secondaries(Rc::new(lesson.answer.clone()));
    let places = listing.orbit_sum_places();
    let count = listing.start_of(lesson.step.degree) + lesson.step.found.len();
    let item = |row| {
        let formula = math::inline([
            eta(row),
            math::operator("="),
            definition(study, &listing, &places, row),
        ]);
        math::element("li", [formula])
    };
    html! {
        <div class="kept">
            <h3>{format!("Kept so far: {count} of {}", study.overview.index)}</h3>
            <ul>{for (0..count).map(item)}</ul>
        </div>
    }
}
