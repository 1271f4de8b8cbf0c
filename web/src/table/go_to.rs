use orbitsum_protocol::Count;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::stretch::Stretch;
use crate::widgets::button;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub stretch: Stretch,
    pub count: Count,
    /// Hears a stretch and a column in it.
    pub ongo: Callback<(Stretch, usize)>,
}

/// Jumps to any point by its number, and from one stretch of a very wide table to the next.
#[component]
pub fn GoToPoint(Props { stretch, count, ongo }: &Props) -> Html {
    let typed = use_state_eq(String::new);
    let oninput = {
        let (typed, stretch, ongo) = (typed.clone(), stretch.clone(), ongo.clone());
        move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlInputElement>().value();
            if let Some(place) = stretch.find(&text) {
                ongo.emit(place);
            }
            typed.set(text);
        }
    };
    let is_wrong = !typed.trim().is_empty() && stretch.find(&typed).is_none();
    let onward = |direction, label: &'static str| {
        let (next, ongo) = (stretch.neighbour(direction)?, ongo.clone());
        Some(button("", label, move || ongo.emit((next.clone(), 0))))
    };
    html! {
        <>
            <label class="go-to">
                {"Go to point "}
                <input type="text" inputmode="numeric" autocomplete="off" value={(*typed).clone()} {oninput}
                    aria-invalid={is_wrong.to_string()} />
            </label>
            {onward(-1, "Earlier points")}
            {onward(1, "Later points")}
            if is_wrong { <span role="alert">{format!("The points are numbered from 1 to {count}.")}</span> }
        </>
    }
}
