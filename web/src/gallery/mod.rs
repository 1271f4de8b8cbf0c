//! A gallery of examples, so that nothing needs typing.

mod action;
mod card;
mod examples;
mod layout;

pub use action::generators;
pub use layout::Layout;

use yew::prelude::*;

use crate::prose::paragraph;

pub fn gallery() -> Html {
    html! {
        <section>
            <h2>{"Gallery"}</h2>
            {paragraph("Each picture shows one generator of a [group|Group] at work. Choose a title to open it.", &[])}
            <div class="gallery">{for examples::EXAMPLES.iter().map(|example| html! { <card::Card {example} /> })}</div>
        </section>
    }
}
