// Every worker starts here. The page's first message names the bindings to load and brings the
// compiled module, whose `main` then takes over the messages.

/** @param {MessageEvent<[string, WebAssembly.Module]>} message */
self.onmessage = ({ data: [script, module] }) => {
  importScripts(script);
  wasm_bindgen.initSync({ module });
};
