use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    pub value: Option<u32>,
    /// What an empty field stands for.
    pub placeholder: AttrValue,
    pub least: u32,
    pub most: u32,
    pub onchange: Callback<Option<u32>>,
}

/// A whole number in a range, or none. Anything else stays in the field, with a message.
#[component]
pub fn NumberField(props: &Props) -> Html {
    let rejected = use_state_eq(|| None::<String>);
    use_effect_with((props.value, props.least), {
        let rejected = rejected.clone();
        move |_| rejected.set(None)
    });
    let Props { least, most, .. } = *props;
    let oninput = {
        let (rejected, onchange) = (rejected.clone(), props.onchange.clone());
        move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlInputElement>().value();
            let value = text.trim().parse().ok().filter(|value| (least..=most).contains(value));
            let is_valid = value.is_some() || text.trim().is_empty();
            rejected.set((!is_valid).then_some(text));
            if is_valid {
                onchange.emit(value);
            }
        }
    };
    let text = (*rejected).clone().or(props.value.map(|value| value.to_string()));
    html! {
        <div class="number-field">
            <label>
                <span>{props.label}</span>
                <input type="text" inputmode="numeric" autocomplete="off" {oninput}
                    value={text.unwrap_or_default()} placeholder={&props.placeholder}
                    aria-invalid={rejected.is_some().to_string()} />
            </label>
            if rejected.is_some() {
                <span role="alert">{format!("A whole number from {least} to {most}")}</span>
            }
        </div>
    }
}
