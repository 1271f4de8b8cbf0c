// Takes a picture of dist/: node scripts/screenshot.mjs '#g=8T5' out.png [WIDTH] [light|dark]

import { launch } from "../tests/browser/chromium.js";
import { host } from "./static-host.mjs";

const [fragment = "", path = "screenshot.png", width = "1280", theme] = process.argv.slice(2);
const site = await host();
const browser = await launch();
const page = await browser.newPage({
  viewport: { width: Number(width), height: 900 },
  colorScheme: theme === "dark" ? "dark" : "light",
});
page.on("pageerror", console.error);
await page.goto(site.url + fragment);
await page.locator("main:not(.opening):not([data-state=running])").waitFor();
await page.waitForLoadState("networkidle");
await page.screenshot({ path, fullPage: true });
await browser.close();
site.close();
