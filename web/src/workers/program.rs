//! The workers' binaries. Each is fetched and compiled once, however many workers run it, so that
//! replacing a stopped worker takes milliseconds.

use std::cell::RefCell;

use gloo::utils::document;
use js_sys::Promise;
use orbitsum_protocol::Program;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

#[wasm_bindgen]
extern "C" {
    /// Defined in `web/modules.js`.
    #[wasm_bindgen(js_name = loadModule)]
    fn load_module(address: &str) -> Promise;
}

thread_local! {
    static MODULES: RefCell<[Option<Promise>; 2]> = RefCell::default();
}

/// Starts fetching a program.
pub fn preload(program: Program) -> Promise {
    MODULES.with_borrow_mut(|modules| {
        modules[program as usize]
            .get_or_insert_with(|| load_module(&address(&format!("{}_bg.wasm", program.name()))))
            .clone()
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
