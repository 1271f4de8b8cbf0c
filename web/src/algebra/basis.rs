use orbitsum_protocol::{
    Count,
    algebra::{Exported, ListBasis},
};
use yew::prelude::*;

use super::{Props, legend::Legend, offer, work::use_work};
use crate::{
    address::use_address,
    math,
    prose::{prose, prose_with},
    share::ExportButton,
    state::use_page_state,
    widgets::{NumberField, Pager, note},
};

/// The link's keys for the degree and the page.
const DEGREE: &str = "d";
const PAGE: &str = "page";

const FIRST_DEGREE: u32 = 3;
const PAGE_SIZE: usize = 25;

/// A basis of one degree, as orbit sums.
#[component]
pub fn BasisView(Props { study }: &Props) -> Html {
    let address = use_address();
    let number = |key: &str| address.link().other.get(key)?.parse::<u32>().ok();
    let (value, page) = (number(DEGREE), number(PAGE).unwrap_or(1).saturating_sub(1) as usize);
    let degree = value.unwrap_or(FIRST_DEGREE);
    let work = use_work(|_| {
        Some(ListBasis { subject: (*study.subject).clone(), degree, page, page_size: PAGE_SIZE })
    });
    use_page_state(work.state());

    let onchange = {
        let address = address.clone();
        move |degree: Option<u32>| {
            address.amend(move |link| {
                link.other.retain(|key, _| key != DEGREE && key != PAGE);
                link.other.extend(degree.map(|degree| (DEGREE.into(), degree.to_string())));
            });
        }
    };
    let onturn = move |page: usize| {
        address.amend(move |link| _ = link.other.insert(PAGE.into(), (page + 1).to_string()))
    };
    // The last page stays while the next is on its way, so that the pager keeps the focus.
    let shown = work.asked.latest().filter(|(question, _)| {
        question.subject == *study.subject && work.asked.refusal().is_none()
    });
    let listing = shown.map(|(ListBasis { degree, .. }, found)| {
        let is_listed = found.dimension.as_ref().is_none_or(|all| all.exact() == Some(found.listed as u64));
        let skipped = (found.page * PAGE_SIZE) as u64;
        let mut offers = vec![offer("Basis", Exported::Basis { degree, skipped: 0, count: None })];
        if found.listed > PAGE_SIZE {
            offers.push(offer("This page", Exported::Basis { degree, skipped, count: Some(PAGE_SIZE as u64) }));
        }
        let space = math::subscript(math::letter("R"), math::number(degree));
        html! {
            <div class="basis">
                <p role="status">
                    {prose("The [orbit sums|OrbitSum] of one degree are a basis of its invariants")}
                    {found.dimension.as_ref().map(|all| prose_with(", so @ has dimension @", &[math::inline([space]), all.to_string().into()]))}
                    {". They export as Python or Fortran functions."}
                </p>
                if !is_listed { {note(format!("The pages end at the limit of {} orbit sums.", Count::of(&found.listed)))} }
                <Pager page={found.page} page_size={PAGE_SIZE} items={found.listed} {onturn} />
                <Legend study={study.clone()} named={found.orbit_sums.clone()} />
                <ExportButton study={study.clone()} {offers} />
            </div>
        }
    });
    html! {
        <section>
            <h2>{"A basis of each degree"}</h2>
            <NumberField label="Degree of the invariants" {value} placeholder={FIRST_DEGREE.to_string()} least=0 most=255 {onchange} />
            {work.status("Listing", false)}
            {listing}
        </section>
    }
}
