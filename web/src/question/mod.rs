//! The group field, and what stands around it.

mod catalogue;
mod examples;
mod facts;
mod field;
mod files;
mod options;

use std::rc::Rc;

use orbitsum_notation::Suggestion;
use orbitsum_protocol::reading::Summary;
use yew::prelude::*;

use crate::{
    address::{Address, use_address},
    study::Understanding,
    widgets::{alert, button, note},
};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub understanding: Understanding,
}

#[component]
pub fn Question(Props { understanding }: &Props) -> Html {
    let address = use_address();
    let files = files::use_files(&address);
    let last = use_mut_ref(|| None::<Rc<Summary>>);
    let summary = match understanding {
        Understanding::Reading => last.borrow().clone(),
        Understanding::Surveying(summary) => Some(summary.clone()),
        Understanding::Understood(study) => Some(study.summary.clone()),
        _ => None,
    };
    last.replace(summary.clone());

    let mut mark = None;
    let remark = match understanding {
        Understanding::Blank => {
            note("Type the generators of a permutation group, or try an example.")
        }
        Understanding::Fault(message) => {
            let accepted = address.clone();
            html! {
                <>
                    {alert(message.clone())}
                    if address.fault().is_some() && !address.link().group.is_empty() {
                        <div class="actions">{button("", "Use the text as it stands", move || accepted.amend(|_| ()))}</div>
                    }
                </>
            }
        }
        Understanding::Misread(error) => {
            mark = Some(error.span.clone());
            html! { <>{alert(error.message.clone())}{offers("Did you mean", &error.suggestions, &address)}</> }
        }
        _ => summary.clone().map_or_else(Html::default, |summary| {
            html! {
                <>
                    <facts::Facts summary={summary.clone()} />
                    {for summary.notes.iter().cloned().map(note)}
                    {offers("Or read it as", &summary.alternatives, &address)}
                </>
            }
        }),
    };
    let names_a_group =
        matches!(understanding, Understanding::Surveying(_) | Understanding::Understood(_));
    html! {
        <div class="question">
            <field::GroupField {mark} {names_a_group} is_dropping={files.is_dropping} />
            <examples::Examples onfile={files.open} />
            <div id="reading">{files.remark}{remark}</div>
            <options::Options {summary} />
        </div>
    }
}

/// A button for each other reading of the text.
fn offers(lead: &'static str, suggestions: &[Suggestion], address: &Address) -> Html {
    let offer = |suggestion: &Suggestion| {
        let (address, text) = (address.clone(), suggestion.text.clone());
        button("", suggestion.meaning.clone(), move || {
            let text = text.clone();
            address.go(move |link| link.group = text);
        })
    };
    html! {
        if !suggestions.is_empty() {
            <div class="actions offers"><span class="faint">{lead}</span>{for suggestions.iter().map(offer)}</div>
        }
    }
}
