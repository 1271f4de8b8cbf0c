use orbitsum_protocol::run::{Cost, Goal, Quote, Reach};
use yew::prelude::*;

use crate::{
    address::{Address, use_address},
    run::{Command, Run},
    widgets::{CopyButton, button},
    words::{memory, rough_duration},
};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub run: Run,
}

/// What a run would cost, and the choice between it, a degree cap and the command line.
#[component]
pub fn Gate(Props { run }: &Props) -> Html {
    let address = use_address();
    let Some(cost) = &run.cost else {
        return Html::default();
    };
    let reach = cost.quote.as_ref().map_or(Reach::Beyond, |quote| quote.reach);
    let what = match (run.order.cap, run.order.goal) {
        (Some(cap), _) => format!("Going up to degree {cap}"),
        (None, Goal::Secondaries) => "Finding all the secondary invariants".into(),
        (None, Goal::Generators) => "Finding all the generators".into(),
    };
    let verdict = match reach {
        Reach::Cheap | Reach::Costly => ".",
        Reach::Native => ", which is too much for a browser.",
        Reach::Beyond => ", which is out of reach.",
    };
    let is_possible = reach == Reach::Costly;
    let message = match &cost.quote {
        Ok(Quote { seconds, bytes, .. }) => format!(
            "{what} would take {} on one core and {} of memory{verdict}",
            rough_duration(*seconds),
            memory(*bytes)
        ),
        Err(limit) => format!("{what} is out of reach: {limit}."),
    };
    html! {
        <div class="panel gate">
            <p role="status">{message}</p>
            <div class="actions">
                if is_possible { {start("primary", "Compute".into(), run, &address, run.order.cap)} }
                if let Some(cap) = cost.proposal {
                    {start(if is_possible { "" } else { "primary" }, format!("Go up to degree {cap}"), run, &address, Some(cap))}
                    <span class="faint">{"in a few seconds"}</span>
                }
            </div>
            if reach == Reach::Native || cost.native_cap > cost.proposal { {command_line(cost)} }
        </div>
    }
}

/// A button that starts the run with this cap, at any cost.
pub(super) fn start(
    class: &'static str,
    label: String,
    run: &Run,
    address: &Address,
    cap: Option<u32>,
) -> Html {
    let (command, address) = (run.command.clone(), address.clone());
    button(class, label, move || {
        command.emit(Command::Start(cap));
        address.go(move |link| link.max_degree = cap);
    })
}

pub(super) fn command_line(cost: &Cost) -> Html {
    let lead = match cost.native_cap {
        Some(cap) => format!("The command line can go up to degree {cap}:"),
        None => "The command line is faster, and can use more memory:".into(),
    };
    html! {
        <>
            <p>{lead}</p>
            <div class="command">
                <pre class="code select-all" tabindex="0">{&cost.command}</pre>
                <CopyButton label="Copy command" text={cost.command.clone()} />
            </div>
        </>
    }
}
