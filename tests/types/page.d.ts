interface Window {
  "xz-decompress": { XzReadableStream: new (packed: ReadableStream) => ReadableStream };
  /** Called by the page's start-up script in Trunk.toml, and by web/src/workers/program.rs. */
  loadModule(address: string): Promise<WebAssembly.Module>;
}
