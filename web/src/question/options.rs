use std::rc::Rc;

use orbitsum_groups::MAX_DEGREE;
use orbitsum_notation::Link;
use orbitsum_protocol::reading::Summary;
use yew::prelude::*;

use crate::{
    address::use_address,
    browser,
    run::{MOST_WORKERS, WORKERS_KEY, cores},
    widgets::{Choice, NumberField},
};

/// No secondary invariant or generator has a higher degree.
const HIGHEST_CAP: usize = MAX_DEGREE * (MAX_DEGREE - 1) / 2;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub summary: Option<Rc<Summary>>,
}

/// The choices besides the group. They unfold by themselves when a link has made one.
#[component]
pub fn Options(Props { summary }: &Props) -> Html {
    let address = use_address();
    let link = address.link();
    let has_unfolded = use_mut_ref(|| false);
    *has_unfolded.borrow_mut() |= link.degree.is_some()
        || link.max_degree.is_some()
        || link.symmetric_primaries
        || link.textbook;
    let workers =
        use_state_eq(|| browser::recall(WORKERS_KEY).and_then(|text| text.parse::<u32>().ok()));

    let number = |set: fn(&mut Link, Option<u32>)| {
        let address = address.clone();
        Callback::from(move |value| address.go(move |link| set(link, value)))
    };
    let switch = |set: fn(&mut Link, bool)| {
        let address = address.clone();
        Callback::from(move |place: usize| address.go(move |link| set(link, place == 1)))
    };
    let choose_workers = {
        let workers = workers.setter();
        move |count: Option<u32>| {
            browser::remember(WORKERS_KEY, count.map(|count| count.to_string()).as_deref());
            workers.set(count);
        }
    };
    let least = summary.as_ref().map(|summary| summary.least_degree.to_string());
    html! {
        <details class="options" open={*has_unfolded.borrow()}>
            <summary>{"Options: variables, degree cap, method"}</summary>
            <div>
                <NumberField label="Variables" value={link.degree.map(|degree| degree as u32)}
                    placeholder={least.unwrap_or_default()} least=1 most={MAX_DEGREE as u32}
                    onchange={number(|link, value| link.degree = value.map(|degree| degree as usize))} />
                <NumberField label="Degree cap" value={link.max_degree} placeholder="none" least=0 most={HIGHEST_CAP as u32}
                    onchange={number(|link, value| link.max_degree = value)} />
                <Choice legend="Primaries" options={vec!["per orbit", "symmetric"]} selected={usize::from(link.symmetric_primaries)}
                    onselect={switch(|link, is_on| link.symmetric_primaries = is_on)} />
                <Choice legend="Method" options={vec!["fast", "textbook"]} selected={usize::from(link.textbook)}
                    onselect={switch(|link, is_on| link.textbook = is_on)} />
                <NumberField label="Workers" value={*workers} placeholder={format!("up to {}", cores())} least=1 most={MOST_WORKERS as u32}
                    onchange={choose_workers} />
            </div>
        </details>
    }
}
