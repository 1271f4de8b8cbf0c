import { expect, test } from "./fixtures.js";

// 90,720 secondaries: long enough to be interrupted on any machine.
const LONG = "#g=10T5&view=secondaries";

async function startLongRun(app) {
  await app.open(LONG, "idle");
  await app.button("Compute").click();
  await app.state("running");
}

/** The share of the run that is done. */
const progress = async (page) => Number(await page.getByRole("progressbar").getAttribute("aria-valuenow"));

test("a costly link shows its first degrees and its price, and waits for a click", async ({ app, page }) => {
  await app.open(LONG, "idle");
  await expect(page.locator(".gate")).toContainText(/about \d+ (seconds|minutes).* [\d,]+ MB/);
  await expect(app.headline).toContainText("partial");
  await expect(app.lines.first()).toHaveText("η1=1");
  await expect(page.locator(".quotient")).toBeVisible();
});

for (const workers of ["1", "2"]) {
  test(`Stop keeps the finished degrees, and Resume goes on from there: ${workers} at work`, async ({ app, page }) => {
    await page.addInitScript((workers) => location.host && localStorage.setItem("orbitsum.v1.workers", workers), workers);
    await startLongRun(app);
    await expect(page.locator(".status")).toContainText(/about .* left/);
    await expect.poll(() => progress(page), { timeout: 120_000 }).toBeGreaterThan(0);
    const [before, busy] = [await progress(page), page.workers()];
    await app.button("Stop").click();
    await app.state("stopped");
    await expect(app.headline).toContainText("partial");
    await expect(page.locator(".claim")).toContainText("Partial");
    await app.button("Resume").click();
    await app.state("running");
    expect(await progress(page)).toBeGreaterThanOrEqual(before);
    expect(page.workers().filter((worker) => !busy.includes(worker))).toEqual([]);
    await expect.poll(() => progress(page), { timeout: 120_000 }).toBeGreaterThan(before);
  });
}

/** Presses Stop the moment that it appears, however quick the run. */
const stopAtOnce = (page) =>
  page.evaluate(() => {
    const observer = new MutationObserver(() => {
      const stop = document.querySelector(".status.running button");
      stop?.click();
      if (stop) observer.disconnect();
    });
    observer.observe(document.body, { childList: true, subtree: true });
  });

test("short runs start no worker, whether they end or are stopped and resumed", async ({ app, page }) => {
  await app.open("#g=C2&view=generators");
  const hired = [];
  page.on("worker", (worker) => hired.push(worker));
  await app.type("C5");
  await stopAtOnce(page);
  await app.type("graphs(5)", "stopped");
  await app.button("Resume").click();
  await expect(app.headline).toContainText("Every invariant is a polynomial in these 56.");
  await app.type("C4");
  expect(hired).toEqual([]);
});

test("a worker that was stopped as it finished takes the next runs", async ({ app, page }) => {
  await app.open("#g=C2&view=generators");
  await stopAtOnce(page);
  await app.type("C3", "stopped");
  // It is left while still stopped. The last run is long enough to look for a pause.
  await page.getByRole("textbox", { name: "Group" }).fill("C4");
  await app.state("done");
  await app.type("molecule A4B2CD");
  await expect(app.headline).toContainText("these 750");
});

test("a reload does not restart a stopped run", async ({ app, page }) => {
  await startLongRun(app);
  await app.button("Stop").click();
  await page.reload();
  await app.state("stopped");
  await app.button("Start again").click();
  await expect(page.getByRole("progressbar")).toHaveCount(1);
});

test("a cap accepted for one group does not stick to the next", async ({ app, page }) => {
  await app.open("#g=C16&max=2");
  await page.getByRole("button", { name: /^Go on to degree 3/ }).click();
  await expect(page).toHaveURL(/max=3/);
  await app.type("C5");
  await expect(app.headline).toContainText("Every invariant is a polynomial in these 15.");
  expect(page.url()).not.toContain("max=");
});

test("progress is drawn without transitions, which would repaint the page at every frame", async ({ app, page }) => {
  await startLongRun(app);
  await page.evaluate(() => {
    window.glides = [];
    document.addEventListener("transitionrun", ({ propertyName }) => window.glides.push(propertyName));
  });
  const bar = page.getByRole("progressbar");
  const before = Number(await bar.getAttribute("aria-valuenow"));
  await expect.poll(async () => Number(await bar.getAttribute("aria-valuenow")), { timeout: 60_000 }).toBeGreaterThan(before + 1);
  expect(await page.evaluate(() => window.glides)).toEqual([]);
});

test("orbit sums are written out during a run, and a new group replaces the run", async ({ app, page }) => {
  await startLongRun(app);
  await app.button("Next page").click();
  await expect(app.invariants.first()).toContainText("x1");
  await app.state("running");
  await app.type("C5");
  await expect(app.headline).toContainText("24 secondary invariants");
  await page.goBack();
  await app.state("idle");
});

test("a worker that dies leaves a message and the finished degrees", async ({ app, page }) => {
  // The workers' memory refuses to grow past 24 MB, as it would on a full machine.
  await page.route(/first-.*\.xz$/, (route) => route.fulfill({ status: 404 }));
  await page.route(/\/engine-\w+_bg\.wasm$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ body: withMemoryLimit(await response.body(), 384), contentType: "application/wasm" });
  });
  await app.open(LONG, /idle|error/);
  if (await app.button("Compute").isVisible()) await app.button("Compute").click();
  await app.state("error");
  await expect(app.alert).toContainText(/memory.*The degrees up to \d+ are finished and kept/);
  await expect(app.headline).toContainText("partial");
  await expect(page.locator(".command")).toContainText("orbitsum secondaries '10T5'");
  await app.type("C5");
});

/** The same module, with a maximum on its memory, in pages of 64 KB (128 to 16,383). */
function withMemoryLimit(module, pages) {
  for (let place = 8; ; ) {
    const start = place;
    const section = module[place++];
    let length = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      length |= (module[place] & 127) << shift;
      more = module[place++] > 127;
    }
    if (section === 5) {
      const content = [1, 1, ...module.subarray(place + 2, place + length), (pages & 127) | 128, pages >> 7];
      const parts = [module.subarray(0, start), Buffer.from([5, content.length, ...content]), module.subarray(place + length)];
      return Buffer.concat(parts);
    }
    place += length;
  }
}

test("a job beyond the browser shows its first degrees, and offers the command line", async ({ app, page }) => {
  await app.open("#g=10T1&view=secondaries");
  await expect(page.locator(".gate")).toContainText("too much for a browser");
  await expect(app.button("Compute")).toHaveCount(0);
  await page.getByText("Command line", { exact: true }).click();
  await expect(page.locator(".command pre")).toHaveText("orbitsum secondaries '10T1'");
  await expect(app.headline).toContainText("partial");
});

test("a capped run is partial, and goes on a degree at a time", async ({ app, page }) => {
  await app.open("#g=graphs(6)&max=4&view=generators");
  await expect(app.headline).toContainText("Up to degree 4, every invariant is a polynomial in these 18. partial");
  await page.getByRole("button", { name: /^Go on to degree 5/ }).click();
  await expect(app.headline).toContainText("Up to degree 5, every invariant is a polynomial in these 39. partial");
  await expect(page.locator(".chart .total")).toHaveText(["1", "2", "5", "10", "21"]);
});

test("a cap above the top degree cuts nothing", async ({ app }) => {
  await app.open("#g=C4&max=30");
  await expect(app.headline).not.toContainText("partial");
  await expect(app.button("Remove the cap")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ userAgent: "Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) Mobile/15E148 Safari/604.1" });

  test("a run that fits a desktop's memory is too much", async ({ app, page }) => {
    await app.open(LONG);
    await expect(page.locator(".gate")).toContainText("too much for a browser");
    await expect(app.button("Compute")).toHaveCount(0);
  });
});
