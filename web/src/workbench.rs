use orbitsum_protocol::run::Goal;
use yew::prelude::*;

use crate::{
    address::use_address,
    question::Question,
    run::{Order, use_run},
    state::{PageState, StateSetter},
    study::{Understanding, use_understanding},
    views::{Tabs, View},
};

/// The question and the chosen view of its answer. The runs live here, so they outlast a change of view.
#[component]
pub fn Workbench() -> Html {
    let address = use_address();
    let link = address.link();
    let understanding = use_understanding(&address);
    let study = match &understanding {
        Understanding::Understood(study) => Some(study),
        _ => None,
    };
    let is_pending = matches!(understanding, Understanding::Reading | Understanding::Surveying(_));
    let shown = use_mut_ref(|| (View::Secondaries, Html::default()));
    let view = match View::named(link) {
        Some(view) => view,
        None if is_pending => shown.borrow().0,
        None => View::leading(link, study),
    };

    let order = |goal| study.map(|study| Order::new(study, link, goal));
    let secondaries = use_run(order(Goal::Secondaries), view.goal() == Some(Goal::Secondaries));
    let generators = use_run(order(Goal::Generators), view.goal() == Some(Goal::Generators));
    let run = view.goal().and_then(|goal| match goal {
        Goal::Secondaries => secondaries,
        Goal::Generators => generators,
    });

    let reported = use_state_eq(|| None::<PageState>);
    let state = match &understanding {
        Understanding::Blank => PageState::Idle,
        Understanding::Fault(_) | Understanding::Misread(_) => PageState::Error,
        Understanding::Reading | Understanding::Surveying(_) => PageState::Running,
        Understanding::Understood(_) => match &run {
            Some(run) => run.page_state(),
            None => reported.unwrap_or(PageState::Done),
        },
    };

    // While a new text is read, the last view stays, so that the page does not jump at each key.
    if !is_pending {
        *shown.borrow_mut() = (view, view.render(study, run));
    }
    let content = shown.borrow().1.clone();
    html! {
        <main data-state={state.name()}>
            <Question {understanding} />
            <Tabs current={view} />
            <ContextProvider<StateSetter> context={reported.setter()}>
                <div class="view" inert={is_pending}>{content}</div>
            </ContextProvider<StateSetter>>
        </main>
    }
}
