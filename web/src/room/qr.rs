use gloo::utils::window;
use orbitsum_protocol::qr::{EncodeQr, QrCode};
use yew::prelude::*;

use crate::widgets::{Dialog, alert, note};
use crate::{address::use_address, workers::use_question};

/// The blank margin that the standard asks for, in modules.
const MARGIN: i32 = 4;

/// Shows the link as a QR code. The code opens the same page, but not in presentation mode.
#[component]
pub fn QrButton() -> Html {
    let address = use_address();
    let is_open = use_state_eq(|| false);
    let mut link = address.link().clone();
    link.presentation = false;
    let url =
        format!("{}{}", address.url().split('#').next().unwrap_or_default(), link.to_fragment());
    let asked = use_question(is_open.then(|| EncodeQr(url.clone())));
    let host = window().location().hostname().unwrap_or_default();
    let is_local = matches!(host.as_str(), "localhost" | "127.0.0.1" | "[::1]");
    let set = |open| {
        let is_open = is_open.setter();
        Callback::from(move |()| is_open.set(open))
    };
    html! {
        <>
            <button type="button" aria-label="QR code" title="QR code" onclick={set(true).reform(|_| ())}>
                <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
                    <path d="M1 1h5v5h-5zM10 1h5v5h-5zM1 10h5v5h-5z" fill="none" stroke="currentColor" stroke-width="1.3" />
                    <path d="M9 9h2.4v2.4h-2.4zM13.4 9h2.4v2.4h-2.4zM11.2 11.2h2.4v2.4h-2.4zM9 13.4h2.4v2.4h-2.4zM13.4 13.4h2.4v2.4h-2.4z" fill="currentColor" />
                </svg>
            </button>
            if *is_open {
                <span class="qr">
                    <Dialog title="Scan to open" onclose={set(false)}>
                        {match asked.outcome() {
                            Some(Ok(code)) => html! { <>{picture(&code)}<p class="faint select-all">{url}</p></> },
                            Some(Err(refusal)) => alert(refusal.0),
                            None => html! { <div class="code-square" /> },
                        }}
                        if is_local { {note("This address works only on this computer. Phones need the site on a host that they can reach.")} }
                    </Dialog>
                </span>
            }
        </>
    }
}

/// Black on white in either theme, which every scanner reads.
fn picture(code: &QrCode) -> Html {
    let side = (code.size + 2 * MARGIN).to_string();
    let corner = (-MARGIN).to_string();
    html! {
        <svg class="code-square" role="img" aria-label="QR code of the link" shape-rendering="crispEdges"
            viewBox={format!("{corner} {corner} {side} {side}")}>
            <rect x={corner.clone()} y={corner} width={side.clone()} height={side} fill="#fff" />
            <path d={code.path.clone()} fill="#000" />
        </svg>
    }
}
