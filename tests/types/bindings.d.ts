/** Defined by the script that wasm-bindgen writes for each worker. */
declare const wasm_bindgen: { initSync(options: { module: WebAssembly.Module }): unknown };
