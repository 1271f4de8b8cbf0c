use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::Dialog;
use crate::browser;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    pub text: AttrValue,
}

/// Copies a text and says so. Where the browser forbids that, it shows the text to copy by hand.
#[component]
pub fn CopyButton(props: &Props) -> Html {
    let copied = use_state_eq(|| None::<bool>);
    use_effect_with(copied.clone(), |copied| {
        let reset = copied.setter();
        let timer = (**copied == Some(true)).then(|| Timeout::new(1600, move || reset.set(None)));
        move || drop(timer)
    });
    let onclick = {
        let (copied, text) = (copied.setter(), props.text.clone());
        move |_| {
            let (copied, text) = (copied.clone(), text.clone());
            yew::platform::spawn_local(async move { copied.set(Some(browser::copy(&text).await)) });
        }
    };
    let dismiss = copied.setter();
    html! {
        <span class="copy">
            <button type="button" {onclick}>{props.label}</button>
            <span role="status">if *copied == Some(true) { <span>{"Copied"}</span> }</span>
            if *copied == Some(false) {
                <Dialog title={props.label} onclose={move |()| dismiss.set(None)}>
                    <p>{"The browser does not let this page use the clipboard. Copy from here:"}</p>
                    <pre class="code select-all" tabindex="0">{&props.text}</pre>
                </Dialog>
            }
        </span>
    }
}
