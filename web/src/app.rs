use yew::prelude::*;

use crate::{
    address::{Address, use_window_address},
    glossary::Definitions,
    share::Masthead,
    workbench::Workbench,
};

/// The whole page.
#[component]
pub fn App() -> Html {
    let address = use_window_address();
    use_effect_with(address.link().group.clone(), |group| {
        let name: String = group.trim().chars().take(60).collect();
        let title =
            if name.is_empty() { "Orbitsum".into() } else { format!("{name} – Orbitsum") };
        gloo::utils::document().set_title(&title);
    });
    html! {
        <ContextProvider<Address> context={address}>
            <Masthead />
            <Workbench />
            <Definitions />
            <footer class="colophon">
                <p>
                    {"Orbitsum follows Nicolas Borie and Nicolas M. Thiéry, "}
                    <cite>{"An evaluation approach to computing invariants rings of permutation groups"}</cite>
                    {". Everything is computed in this browser, and nothing is sent anywhere."}
                    <span class="offline">{" This page is stored, and works without a network."}</span>
                </p>
            </footer>
        </ContextProvider<Address>>
    }
}
