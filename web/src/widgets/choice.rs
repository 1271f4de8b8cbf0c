use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub legend: &'static str,
    pub options: Vec<&'static str>,
    pub selected: usize,
    pub onselect: Callback<usize>,
}

/// A switch between a few options: radio buttons, drawn as one strip.
#[component]
pub fn Choice(props: &Props) -> Html {
    let option = |(place, label): (usize, &&str)| {
        let onchange = props.onselect.reform(move |_| place);
        html! {
            <label>
                <input type="radio" name={props.legend} checked={place == props.selected} {onchange} />
                <span>{*label}</span>
            </label>
        }
    };
    html! {
        <fieldset class="choice">
            <legend>{props.legend}</legend>
            <div>{for props.options.iter().enumerate().map(option)}</div>
        </fieldset>
    }
}
