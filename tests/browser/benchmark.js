// Times runs in the built page, and prints them as tab-separated values:
//
//   node tests/browser/benchmark.js [--view secondaries|generators|relations] [--workers N]
//                                   [--max D] [--limit SECONDS] [--beside SITE --rounds N] GROUP...
//
// `seconds` runs from the start of the job to its answer, as the page reports it, and
// `seconds_on_page` from typing the group to the drawn answer. `megabytes` is the peak WebAssembly
// memory of those workers together. `kernel_gmacs` is the elimination kernel's peak rate in one
// worker, in billions of multiply-adds a second. Each group gets a fresh page.
//
// With `--beside`, this site and the one in that folder take turns. It prints the medians of both
// times for each, and of their ratios round by round.

import { parseArgs } from "node:util";
import { host } from "../../scripts/static-host.mjs";
import { launch } from "./chromium.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    view: { type: "string", default: "secondaries" },
    workers: { type: "string", default: "" },
    max: { type: "string" },
    limit: { type: "string", default: "1800" },
    beside: { type: "string" },
    rounds: { type: "string", default: "7" },
  },
});

const site = await host();
const browser = await launch();

/** The page's state once it stops running. A locator would look only twice a second. */
async function settled(page) {
  const state = () => document.querySelector("main:not(.opening):not([data-state=running])")?.dataset.state;
  return (await page.waitForFunction(state, null, { polling: 20 })).jsonValue();
}

async function open({ url }) {
  const page = await browser.newPage();
  await page.addInitScript((workers) => localStorage.setItem("orbitsum.v1.workers", workers), values.workers);
  page.setDefaultTimeout(1000 * Number(values.limit));
  await page.goto(`${url}#g=C2&view=${values.view}`);
  await settled(page);
  await page.waitForLoadState("networkidle");
  return page;
}

/** Runs in a worker. The best of several rounds counts, since the first run unoptimised code. */
async function exercise({ data: [script, module] }) {
  self.importScripts(script);
  const bindings = (0, eval)("wasm_bindgen");
  await bindings({ module_or_path: module });
  let [best, rounds] = [0, 1];
  for (const end = performance.now() + 2000; performance.now() < end; ) {
    const start = performance.now();
    const multiplyAdds = bindings.exercise_kernel(rounds);
    const milliseconds = performance.now() - start;
    if (milliseconds < 100) rounds *= 2;
    else best = Math.max(best, multiplyAdds / milliseconds / 1e6);
  }
  self.postMessage(best);
}

async function kernelRate() {
  const page = await open(site);
  const rate = await page.evaluate((source) => {
    const address = (file) => new URL(document.querySelector(`meta[name="file:${file}"]`).content, location).href;
    const worker = new Worker(URL.createObjectURL(new Blob([`onmessage = ${source}`])));
    worker.postMessage([address("engine.js"), address("engine_bg.wasm")]);
    return new Promise((resolve) => (worker.onmessage = ({ data }) => typeof data === "number" && resolve(data)));
  }, String(exercise));
  await page.close();
  return rate;
}

async function measure(site, group) {
  const page = await open(site);
  if (values.max) await page.getByRole("button", { name: /^Options/ }).click();
  const start = performance.now();
  try {
    await page.getByRole("textbox", { name: "Group" }).fill(group);
    if (values.max) await page.getByLabel("Degree cap").fill(values.max);
    await settled(page);
    const compute = page.getByRole("button", { name: "Compute", exact: true });
    if (await compute.count()) await compute.click();
    const state = await settled(page);
    const onPage = ((performance.now() - start) / 1000).toFixed(3);
    if (state !== "done") return [state === "idle" ? "refused" : state, "", "", "", ""];
    const outcome = (await page.locator(".headline :is(.badge, .partial)").count()) ? "partial" : "complete";
    // That view reports no figures of its own.
    if (values.view === "relations") return [outcome, "", "", onPage, ""];
    const { workers, milliseconds, bytes } = await page.locator(".verdict").evaluate(({ dataset }) => ({ ...dataset }));
    return [outcome, workers, (milliseconds / 1000).toFixed(3), onPage, (bytes / 1e6).toFixed(1)];
  } catch (error) {
    if (error.name !== "TimeoutError") throw error;
    return ["timeout", "", "", "", ""];
  } finally {
    await page.close();
  }
}

async function tabulate() {
  const rate = (await kernelRate()).toFixed(1);
  console.log("group\tview\toutcome\tworkers\tseconds\tseconds_on_page\tmegabytes\tkernel_gmacs");
  for (const group of positionals) {
    console.log([group, values.view, ...(await measure(site, group)), rate].join("\t"));
  }
}

const median = (numbers) => numbers.sort((a, b) => a - b)[numbers.length >> 1].toFixed(3);

async function compare(folder) {
  const other = await host({ folder });
  console.log("group\tseconds_there\tseconds\tratio\ton_page_there\ton_page\tratio");
  for (const group of positionals) {
    const rounds = [];
    while (rounds.length < Number(values.rounds)) rounds.push([await measure(other, group), await measure(site, group)]);
    if (rounds.flat().some(([outcome]) => outcome !== "complete")) throw new Error(`${group} was not finished`);
    const summary = (column) => {
      const times = rounds.map((round) => round.map((row) => Number(row[column])));
      return [([there]) => there, ([, here]) => here, ([there, here]) => here / there].map((of) => median(times.map(of)));
    };
    console.log([group, ...summary(2), ...summary(3)].join("\t"));
  }
  other.close();
}

await (values.beside ? compare(values.beside) : tabulate());
await browser.close();
site.close();
