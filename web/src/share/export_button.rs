use gloo::utils::document;
use yew::prelude::*;

use super::{ExportDialog, Offer, masthead::EXPORT_SLOT};
use crate::{study::Study, widgets::button};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub study: Study,
    /// The first is the one shown on opening.
    pub offers: Vec<Offer>,
}

/// A view's Export button. Wherever the view puts it, it appears in the bar at the top.
#[component]
pub fn ExportButton(Props { study, offers }: &Props) -> Html {
    // The offers as they were on opening, so that a run does not change the text being read.
    let opened = use_state(|| None::<(Study, Vec<Offer>)>);
    let Some(slot) = document().get_element_by_id(EXPORT_SLOT).filter(|_| !offers.is_empty())
    else {
        return Html::default();
    };
    let (open, close, present) =
        (opened.setter(), opened.setter(), (study.clone(), offers.clone()));
    html! {
        <>
            {create_portal(button("", "Export", move || open.set(Some(present.clone()))), slot)}
            if let Some((study, offers)) = (*opened).clone() {
                <ExportDialog {study} {offers} onclose={move |()| close.set(None)} />
            }
        </>
    }
}
