//! Definitions, a click away from the terms they define.

mod concepts;
mod definitions;

pub use concepts::Concept;
pub use definitions::Definitions;

use yew::prelude::*;

/// Words that open the definition of a concept. [`Definitions`] hears the click.
pub fn term(concept: Concept, words: impl Into<Html>) -> Html {
    fn build(name: &'static str, words: Html) -> Html {
        html! { <button type="button" class="term" data-term={name} aria-haspopup="dialog">{words}</button> }
    }
    build(concept.name(), words.into())
}
