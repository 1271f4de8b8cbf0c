use yew::prelude::*;

use super::{VIEWS, View};
use crate::address::use_address;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub current: View,
}

/// A link to each view.
#[component]
pub fn Tabs(props: &Props) -> Html {
    let address = use_address();
    let tab = |&(view, name, title): &(View, &'static str, &'static str)| {
        let mut link = address.link().clone();
        link.view = Some(name.into());
        let address = address.clone();
        // Following the link would do the same, but would put the example in an empty field.
        let onclick = move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                address.go(move |link| link.view = Some(name.into()));
            }
        };
        html! {
            <a href={link.to_fragment()} aria-current={(view == props.current).then_some("page")} {onclick}>
                {title}
            </a>
        }
    };
    html! { <nav id="views" tabindex="-1" class="tabs" aria-label="Views">{for VIEWS.iter().map(tab)}</nav> }
}
