// Trunk's last step: shrinks the modules of a release, and names the workers' files by their
// content, so that no cache can serve a page the workers of another release.

import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { readFile, readdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { writeServiceWorker } from "./offline-site.mjs";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const wasmOpt = join(import.meta.dirname, "../tests/node_modules/binaryen/bin/wasm-opt");
const features = ["simd", "bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];
const workerFiles = ["worker.js", "engine.js", "engine_bg.wasm", "extras.js", "extras_bg.wasm"];

/** @param {string} name */
async function shrink(name) {
  const path = join(site, name);
  const flags = ["-O1", "--strip-debug", ...features.map((feature) => `--enable-${feature}`)];
  await promisify(execFile)(process.execPath, [wasmOpt, ...flags, path, "-o", path]);
}

/**
 * Renames a file by its content.
 * @param {string} name
 * @returns {Promise<string>} the tag that tells the page its new name
 */
async function stamp(name) {
  const hash = createHash("sha256").update(await readFile(join(site, name)));
  const stamped = name.replace(/(_bg)?\.\w+$/, `-${hash.digest("hex").slice(0, 16)}$&`);
  await rename(join(site, name), join(site, stamped));
  // The first answer needs the engine, so it is fetched beside the page and not after it.
  const preload = `<link rel="preload" href="${stamped}" as="fetch" crossorigin>`;
  return `<meta name="file:${name}" content="${stamped}">${name === "engine_bg.wasm" ? preload : ""}`;
}

if (process.env.TRUNK_PROFILE === "release") {
  const modules = (await readdir(site)).filter((name) => name.endsWith(".wasm"));
  await Promise.all(modules.map(shrink));
}
const tags = await Promise.all(workerFiles.map(stamp));
const index = join(site, "index.html");
await writeFile(index, (await readFile(index, "utf8")).replace("</head>", `${tags.join("")}</head>`));
await writeServiceWorker(site);
