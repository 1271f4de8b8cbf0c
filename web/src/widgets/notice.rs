//! Messages and plain buttons.

use yew::prelude::*;

/// An error, which screen readers announce at once.
pub fn alert(message: impl Into<Html>) -> Html {
    html! { <p class="notice fault" role="alert">{message.into()}</p> }
}

/// A remark beside the main text.
pub fn note(message: impl Into<Html>) -> Html {
    html! { <p class="notice">{message.into()}</p> }
}

/// A button. `class` is "", "primary", or "plain" for one that looks like a link.
pub fn button(class: &'static str, label: impl Into<Html>, action: impl Fn() + 'static) -> Html {
    fn build(class: &'static str, label: Html, onclick: Callback<MouseEvent>) -> Html {
        html! { <button type="button" {class} {onclick}>{label}</button> }
    }
    build(class, label.into(), Callback::from(move |_| action()))
}
