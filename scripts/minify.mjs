// Takes comments, spaces and long local names out of the scripts and styles of a built site.

import { readFile, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { transformSync } from "esbuild";

/** @param {string} code */
const script = (code) => transformSync(code, { minify: true, target: "es2022" }).code;

/** @param {string} code */
const style = (code) => transformSync(code, { loader: "css", minifyWhitespace: true, charset: "utf8" }).code;

/**
 * @param {string} path
 * @param {(text: string) => string} change
 */
const rewrite = async (path, change) => writeFile(path, change(await readFile(path, "utf8")));

/** @param {string} site the directory of the built site */
export async function minify(site) {
  // The unpacker comes minified, with its licence.
  const scripts = (await readdir(site)).filter((name) => name.endsWith(".js") && !name.includes(".min"));
  await Promise.all(scripts.map((name) => rewrite(join(site, name), script)));
  await rewrite(join(site, "index.html"), (page) =>
    page.replace(/(?<=<script>).*?(?=<\/script>)/gs, script).replace(/(?<=<style>).*?(?=<\/style>)/gs, style),
  );
}
