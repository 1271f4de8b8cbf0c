import { defineConfig } from "@playwright/test";
import { launchOptions } from "./browser/chromium.js";

export default defineConfig({
  testDir: "browser",
  outputDir: "../target/browser-tests",
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // Generous, since no test measures speed.
  timeout: 180_000,
  expect: { timeout: 60_000 },
  use: { launchOptions, serviceWorkers: "block", screenshot: "only-on-failure" },
});
