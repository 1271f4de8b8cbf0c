use gloo::{events::EventListener, utils::document};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::Concept;
use crate::prose::paragraph;
use crate::widgets::Dialog;

/// Shows the definition of whichever term is clicked, anywhere in the document, next to that term.
#[component]
pub fn Definitions() -> Html {
    let open = use_state(|| None::<(Concept, AttrValue)>);
    use_effect_with(open.clone(), |open| {
        let open = open.clone();
        let listener = EventListener::new(&document(), "click", move |event| {
            if let Some((concept, element)) = clicked_term(event) {
                // A term within a definition replaces that definition where it stands.
                let place =
                    open.as_ref().map_or_else(|| beside(&element), |(_, place)| place.clone());
                open.set(Some((concept, place)));
            }
        });
        move || drop(listener)
    });
    let text = use_node_ref();
    use_effect_with(open.as_ref().map(|(concept, _)| *concept), {
        let text = text.clone();
        move |_| drop(text.cast::<web_sys::HtmlElement>().map(|text| text.focus()))
    });
    let Some((concept, style)) = (*open).clone() else {
        return Html::default();
    };
    html! {
        <div class="definition" {style}>
            <Dialog title={concept.title()} onclose={move |()| open.set(None)}>
                <div ref={text} tabindex="-1" aria-live="polite">{paragraph(concept.definition(), &[])}</div>
            </Dialog>
        </div>
    }
}

fn clicked_term(event: &Event) -> Option<(Concept, Element)> {
    let element = event.target()?.dyn_into::<Element>().ok()?.closest("[data-term]").ok()??;
    Some((Concept::named(&element.get_attribute("data-term")?)?, element))
}

/// The style that puts the definition below the term, or above it in the window's lower half.
fn beside(term: &Element) -> AttrValue {
    let height = document().document_element().map_or(0, |root| root.client_height());
    let rectangle = term.get_bounding_client_rect();
    let (left, top, bottom) =
        (rectangle.left() as i32, rectangle.top() as i32, rectangle.bottom() as i32);
    let (side, distance) =
        if 2 * top < height { ("top", bottom) } else { ("bottom", height - top) };
    format!("--left:{left}px;--{side}:{}px;--taken:{distance}px", distance + 6).into()
}
