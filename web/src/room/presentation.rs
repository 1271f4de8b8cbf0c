use gloo::events::EventListener;
use gloo::utils::{document, document_element};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::address::use_address;

/// Turns presentation mode on and off; Escape also turns it off. The style sheet does the rest.
#[component]
pub fn PresentationSwitch() -> Html {
    let address = use_address();
    let is_on = address.link().presentation;
    use_effect_with(is_on, {
        let address = address.clone();
        move |&is_on| {
            let _ = document_element().toggle_attribute_with_force("data-presentation", is_on);
            let listener = is_on.then(|| {
                EventListener::new(&document(), "keydown", move |event| {
                    let is_escape = event
                        .dyn_ref::<KeyboardEvent>()
                        .is_some_and(|event| event.key() == "Escape");
                    if is_escape && matches!(document().query_selector("dialog[open]"), Ok(None)) {
                        address.amend(|link| link.presentation = false);
                    }
                })
            });
            move || drop(listener)
        }
    });
    let onclick = move |_| address.amend(move |link| link.presentation = !is_on);
    html! {
        <button type="button" class="present" aria-pressed={is_on.to_string()} {onclick}>{"Present"}</button>
    }
}
