use orbitsum_protocol::Count;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Counted from 0.
    pub page: usize,
    pub page_size: usize,
    pub items: usize,
    pub onturn: Callback<usize>,
}

/// Turns the pages of a long list. A list of one page needs none.
#[component]
pub fn Pager(props: &Props) -> Html {
    let Props { page, page_size, items, .. } = *props;
    if items <= page_size {
        return Html::default();
    }
    let last = (items - 1) / page_size;
    // Not `disabled`, which would drop the keyboard's focus on reaching either end.
    let turn = |name: &'static str, sign: &'static str, to: usize| {
        html! {
            <button type="button" aria-label={name} title={name} aria-disabled={(to == page).to_string()}
                onclick={props.onturn.reform(move |_| to)}>{sign}</button>
        }
    };
    let [from, to, all] =
        [page * page_size + 1, items.min((page + 1) * page_size), items].map(|n| Count::of(&n));
    html! {
        <div class="pager">
            {turn("First page", "«", 0)}
            {turn("Previous page", "‹", page.saturating_sub(1))}
            <span>{format!("{from}–{to} of {all}")}</span>
            {turn("Next page", "›", last.min(page + 1))}
            {turn("Last page", "»", last)}
        </div>
    }
}
