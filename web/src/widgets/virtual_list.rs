use std::ops::Range;

use web_sys::Element;
use yew::prelude::*;

/// Rows drawn beyond each edge, so that scrolling and the Tab key always find one.
const MARGIN: usize = 6;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub rows: usize,
    /// In rem. Browsers cut an element off near a million of those.
    pub row_height: usize,
    /// The most rows in view at once.
    pub rows_in_view: usize,
    pub row: Callback<usize, Html>,
    /// Hears which rows are drawn, for example to ask a worker for them.
    #[prop_or_default]
    pub onrange: Callback<Range<usize>>,
}

/// A scrolling list of equally tall rows, of which only those in view exist.
#[component]
pub fn VirtualList(props: &Props) -> Html {
    let Props { rows, row_height, rows_in_view, .. } = *props;
    let top = use_state_eq(|| 0_usize);
    let onscroll = {
        let top = top.clone();
        move |event: Event| {
            let list: Element = event.target_unchecked_into();
            let passed = f64::from(list.scroll_top()) / f64::from(list.scroll_height().max(1));
            top.set((passed * rows as f64) as usize);
        }
    };
    let first = (*top).min(rows.saturating_sub(rows_in_view));
    let drawn = first.saturating_sub(MARGIN)..rows.min(first + rows_in_view + MARGIN);
    use_effect_with(drawn.clone(), {
        let onrange = props.onrange.clone();
        move |drawn| onrange.emit(drawn.clone())
    });
    let row = |place: usize| {
        let style = format!("top:{}rem;height:{row_height}rem", place * row_height);
        html! {
            <li key={place} {style} aria-posinset={(place + 1).to_string()} aria-setsize={rows.to_string()}>
                {props.row.emit(place)}
            </li>
        }
    };
    html! {
        <div class="virtual-list" role="region" aria-label={&props.label} tabindex="0" {onscroll}
            style={format!("max-height:{}rem", rows_in_view * row_height)}>
            <ul style={format!("height:{}rem", rows * row_height)}>{for drawn.map(row)}</ul>
        </div>
    }
}
