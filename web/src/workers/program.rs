//! The workers' binaries. Each is fetched and compiled once, however many workers run it, so that
//! replacing a stopped worker takes milliseconds.

use std::cell::RefCell;

use gloo::utils::{document, window};
use js_sys::{Promise, WebAssembly};
use orbitsum_protocol::Program;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::Response;

thread_local! {
    static MODULES: RefCell<[Option<Promise>; 2]> = RefCell::default();
}

/// Starts fetching a program.
pub fn preload(program: Program) -> Promise {
    MODULES.with_borrow_mut(|modules| {
        modules[program as usize].get_or_insert_with(|| future_to_promise(compile(program))).clone()
    })
}

/// The compiled `WebAssembly.Module`. A failure is not remembered: the network may come back.
pub(super) async fn module(program: Program) -> Option<JsValue> {
    let module = JsFuture::from(preload(program)).await.ok();
    if module.is_none() {
        MODULES.with_borrow_mut(|modules| modules[program as usize] = None);
    }
    module
}

/// The address of a file whose name `scripts/finish-site.mjs` has written into the page.
pub(super) fn address(file: &str) -> String {
    let selector = format!("meta[name='file:{file}']");
    let meta = document().query_selector(&selector).ok().flatten();
    meta.and_then(|meta| meta.get_attribute("content")).unwrap_or_else(|| file.to_owned())
}

async fn compile(program: Program) -> Result<JsValue, JsValue> {
    let address = address(&format!("{}_bg.wasm", program.name()));
    let response: Response =
        JsFuture::from(window().fetch_with_str(&address)).await?.unchecked_into();
    // Streaming compilation would insist on a media type that not every host sends.
    let bytes = JsFuture::from(response.array_buffer()?).await?;
    JsFuture::from(WebAssembly::compile(&bytes)).await
}
