use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::{timers::callback::Timeout, utils::document};
use orbitsum_protocol::lesson::Lesson;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::keys::Move;
use crate::address::use_address;

/// How long Play rests on each step.
const REST_MILLISECONDS: u32 = 1800;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub lesson: Rc<Lesson>,
}

/// Buttons, a slider and keys that change the step in the link, where steps count from 1.
#[component]
pub fn Controls(Props { lesson }: &Props) -> Html {
    let address = use_address();
    let is_presenting = address.link().presentation;
    let last = lesson.milestones.last().copied().unwrap_or(0);
    let number = (address.link().step.unwrap_or(1).saturating_sub(1) as usize).min(last);
    let go = {
        let lesson = lesson.clone();
        Callback::from(move |to: Move| {
            let lesson = lesson.clone();
            address.amend(move |link| {
                let from = link.step.unwrap_or(1).saturating_sub(1);
                link.step = Some(to.from(from as usize, &lesson.milestones) as u32 + 1);
            });
        })
    };

    let is_playing = use_state_eq(|| false);
    use_effect_with((is_playing.clone(), number, last), {
        let go = go.clone();
        move |(is_playing, number, last)| {
            if number == last && **is_playing {
                is_playing.set(false);
            }
            let timer =
                is_playing.then(|| Timeout::new(REST_MILLISECONDS, move || go.emit(Move::Next)));
            move || drop(timer)
        }
    });
    let act = {
        let is_playing = is_playing.clone();
        Callback::from(move |to| {
            go.emit(to);
            is_playing.set(to == Move::PlayOrPause && !*is_playing);
        })
    };
    use_effect({
        let act = act.clone();
        move || {
            let options = EventListenerOptions::enable_prevent_default();
            let listener =
                EventListener::new_with_options(&document(), "keydown", options, move |event| {
                    if let Some(to) =
                        event.dyn_ref().and_then(|event| Move::of_key(event, is_presenting))
                    {
                        event.prevent_default();
                        act.emit(to);
                    }
                });
            move || drop(listener)
        }
    });

    // A disabled button would lose the focus, so one that can do nothing only says so.
    let button = |class: &'static str, label: &'static str, keys: &'static str, to: Move| {
        let is_idle = to != Move::PlayOrPause && to.from(number, &lesson.milestones) == number;
        html! {
            <button type="button" class={if is_idle { "" } else { class }} aria-keyshortcuts={keys}
                aria-disabled={is_idle.to_string()} onclick={act.reform(move |_| to)}>{label}</button>
        }
    };
    let oninput = act.reform(|event: InputEvent| {
        Move::To(
            (event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize)
                .saturating_sub(1),
        )
    });
    html! {
        <div class="stepper" role="group" aria-label="Steps">
            <div>
                {button("", "Back", "ArrowLeft PageUp", Move::Back)}
                {button("primary", "Next", "ArrowRight PageDown", Move::Next)}
                {button("play", if *is_playing { "Pause" } else { "Play" }, "Space", Move::PlayOrPause)}
                {button("", "Next degree", "Shift+ArrowRight", Move::NextDegree)}
            </div>
            <input type="range" aria-label="Step" min="1" max={(last + 1).to_string()} value={(number + 1).to_string()} {oninput} />
            <span class="faint">{format!("Step {} of {}", lesson.number + 1, last + 1)}</span>
        </div>
    }
}
