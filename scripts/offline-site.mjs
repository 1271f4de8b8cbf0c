// Names a built site by its content, and writes the service worker that lists its files.

import { createHash } from "node:crypto";
import { readFile, readdir, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";

const source = join(import.meta.dirname, "../web/service-worker.js");
const WORKER = "service-worker.js";

/** @param {string} site the directory of the built site */
export async function writeServiceWorker(site) {
  const entries = await readdir(site, { recursive: true, withFileTypes: true });
  // A module that is also there packed is only a fallback, and is not kept.
  const isFallback = (/** @type {string} */ name) => entries.some((entry) => entry.name === `${name}.xz`);
  const names = entries
    .filter((entry) => !isFallback(entry.name))
    .filter((entry) => entry.isFile() && entry.name !== WORKER && !entry.name.endsWith(".txt"))
    .map((entry) => relative(site, join(entry.parentPath, entry.name)).replaceAll("\\", "/"));
  /** @type {Record<string, string>} */
  const files = {};
  for (const name of names.sort()) {
    files[name] = `sha256-${createHash("sha256").update(await readFile(join(site, name))).digest("base64")}`;
  }
  const name = createHash("sha256").update(JSON.stringify(files)).digest("hex").slice(0, 16);

  const index = join(site, "index.html");
  const page = (await readFile(index, "utf8")).replace(/<meta name="release"[^>]*>/, "");
  await writeFile(index, page.replace("</head>", `<meta name="release" content="${name}"></head>`));
  const worker = await readFile(source, "utf8");
  await writeFile(join(site, WORKER), worker.replace('{ name: "", files: {} }', JSON.stringify({ name, files })));
}
