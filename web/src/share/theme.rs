use gloo::utils::document_element;
use yew::prelude::*;

use crate::browser;

/// Switches between light and dark. `boot.js` applies the choice before the page is first drawn.
#[component]
pub fn ThemeSwitch() -> Html {
    let onclick = |_| {
        let root = document_element();
        let is_dark = root.get_attribute("data-theme").as_deref() == Some("dark");
        let theme = if is_dark { "light" } else { "dark" };
        let _ = root.set_attribute("data-theme", theme);
        // Going back to the system's theme follows the system again.
        let is_own = root.get_attribute("data-system-theme").as_deref() != Some(theme);
        browser::remember("theme", is_own.then_some(theme));
    };
    html! {
        <button type="button" aria-label="Light or dark" title="Light or dark" {onclick}>
            <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
                <circle cx="8" cy="8" r="7" fill="none" stroke="currentColor" />
                <path d="M8 1a7 7 0 0 1 0 14z" fill="currentColor" />
            </svg>
        </button>
    }
}
