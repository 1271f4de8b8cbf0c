use std::ops::Range;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::address::use_address;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The bytes at fault.
    pub mark: Option<Range<usize>>,
    pub names_a_group: bool,
    pub is_dropping: bool,
}

/// The one field. It grows with its text, and marks the characters at fault.
#[component]
pub fn GroupField(props: &Props) -> Html {
    let address = use_address();
    let text = address.link().group.clone();
    let marked = props.mark.clone().filter(|span| *span != (0..0)).and_then(|span| {
        let (before, inside, after) =
            (text.get(..span.start)?, text.get(span.clone())?, text.get(span.end..)?);
        Some(html! { <>{before}<mark>{inside}</mark>{after}</> })
    });
    let names_a_group = props.names_a_group;
    let oninput = move |event: InputEvent| {
        address.type_group(
            event.target_unchecked_into::<HtmlTextAreaElement>().value(),
            names_a_group,
        );
    };
    html! {
        <>
            <div class="prompt">
                <label for="group">{"Group"}</label>
                <span class="faint">{"as cycles, a name, a label or code"}</span>
            </div>
            <div class={classes!("field", props.is_dropping.then_some("dropping"))}>
                <div>
                    // The zero-width space gives an empty last line its height.
                    <div class="mirror" aria-hidden="true">{marked.unwrap_or_else(|| text.clone().into())}{"\u{200b}"}</div>
                    <textarea id="group" rows="1" value={text} {oninput} spellcheck="false" autocapitalize="off"
                        autocomplete="off" autocorrect="off" aria-describedby="reading"
                        aria-invalid={props.mark.is_some().to_string()} />
                </div>
            </div>
        </>
    }
}
