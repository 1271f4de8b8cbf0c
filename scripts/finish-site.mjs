// Trunk's last step. It names the workers' files by their content, so that no cache can serve a page
// the workers of another release, it shrinks a release and packs its modules, and it adds the manual.

import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { readFile, readdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import "../web/streams.js";
import { writeCredits } from "./credits.mjs";
import { writeManual } from "./manual.mjs";
import { minify } from "./minify.mjs";
import { writeServiceWorker } from "./offline-site.mjs";
import { ROOT } from "./paths.mjs";

const run = promisify(execFile);
const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const wasmOpt = join(ROOT, "scripts/node_modules/binaryen/bin/wasm-opt");
const features = ["simd", "bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];
const workerFiles = ["worker.js", "engine.js", "engine_bg.wasm", "extras.js", "extras_bg.wasm"];

/**
 * Optimises a module in place, and gives its streams.
 * @param {string} name
 */
async function shrink(name) {
  const path = join(site, name);
  // Optimising the largest module takes minutes, and the first answer does not wait for it.
  // The first kilobyte is the far end of the stack, so small constants may become offsets of loads.
  const level = name.startsWith("extras") ? [] : ["-O1", "--low-memory-unused"];
  const flags = [...level, "--strip-debug", ...features.map((feature) => `--enable-${feature}`)];
  await run(process.execPath, [wasmOpt, ...flags, path, "-o", path]);
  const module = await readFile(path);
  const sorted = Buffer.concat(moduleStreams.sort(module));
  if (!module.equals(moduleStreams.restore(sorted)[0])) throw new Error(`${name} is not restored from its streams`);
  return sorted;
}

/**
 * @param {string} name
 * @param {string[]} modules
 * @returns {Promise<string>} the tag that tells the page what the pack holds
 */
async function pack(name, modules) {
  const sorted = Buffer.concat(await Promise.all(modules.map(shrink)));
  const packing = run("xz", ["--check=crc32", "--lzma2=preset=9e,dict=4MiB,pb=0,lc=2"], { encoding: "buffer", maxBuffer: Infinity });
  packing.child.stdin?.end(sorted);
  await writeFile(join(site, name), (await packing).stdout);
  return `<meta name="pack" content="${name} ${modules.join(" ")}">`;
}

/** @param {Buffer | string} content */
const digest = (content) => createHash("sha256").update(content).digest("hex").slice(0, 16);

/**
 * Renames a file by its content.
 * @param {string} name
 * @returns {Promise<string>} the tag that tells the page its new name
 */
async function stamp(name) {
  const stamped = name.replace(/(_bg)?\.\w+$/, `-${digest(await readFile(join(site, name)))}$&`);
  await rename(join(site, name), join(site, stamped));
  return `<meta name="file:${name}" content="${stamped}">`;
}

const isRelease = process.env.TRUNK_PROFILE === "release";
if (isRelease) await minify(site);
const tags = await Promise.all(workerFiles.map(stamp));
const modules = (await readdir(site)).filter((name) => name.endsWith(".wasm")).sort();
if (isRelease) {
  // The first answer needs the page and the engine. They have much code in common, so they share a pack.
  const first = modules.filter((name) => !name.startsWith("extras"));
  const extras = modules.filter((name) => name.startsWith("extras"));
  const name = `first-${digest(first.join())}.wasm.xz`;
  tags.push(...(await Promise.all([pack(name, first), pack(`${extras[0]}.xz`, extras)])));
  tags.push(`<link rel="preload" href="${name}" as="fetch" crossorigin>`);
}
const index = join(site, "index.html");
await writeFile(index, (await readFile(index, "utf8")).replace("</head>", `${tags.join("")}</head>`));
await writeManual(site, { credits: await writeCredits(site) });
await writeServiceWorker(site);
