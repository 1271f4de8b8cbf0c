// Smoke tests in Debian's Firefox and WebKitGTK, which Playwright cannot drive. Each opens a course
// page that embeds dist/ and runs scenario.js.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cp, mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { test } from "node:test";
import { DIST, host } from "../../scripts/static-host.mjs";

/** Firefox would otherwise call home, and open pages of its own. */
const FIREFOX_PREFERENCES = {
  "browser.aboutwelcome.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "network.proxy.type": 0,
};

const COMMANDS = {
  async Firefox(profile) {
    const lines = Object.entries(FIREFOX_PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
    await writeFile(join(profile, "user.js"), lines.join(""));
    return ["firefox-esr", "--headless", "--no-remote", "--profile", profile];
  },
  async WebKitGTK() {
    const found = execFileSync("find", ["/usr/lib", "-maxdepth", "3", "-name", "MiniBrowser"], { encoding: "utf8" });
    return ["xvfb-run", "--auto-servernum", found.split("\n")[0]];
  },
};

for (const [name, command] of Object.entries(COMMANDS)) {
  test(name, { timeout: 300_000 }, async (context) => {
    const folder = await mkdtemp(join(tmpdir(), "orbitsum-smoke-"));
    const profile = join(folder, "profile");
    await cp(import.meta.dirname, join(folder, "site"), { recursive: true });
    await cp(DIST, join(folder, "site/orbitsum"), { recursive: true });
    await mkdir(profile);
    const site = await host({ folder: join(folder, "site") });
    const listener = createServer().listen(0, "127.0.0.1");
    await once(listener, "listening");

    const [program, ...words] = await command(profile);
    const address = `${site.url}course.html#http://127.0.0.1:${listener.address().port}/`;
    const browser = spawn(program, [...words, address], { detached: true, stdio: "ignore", env: { ...process.env, HOME: profile } });
    const exit = once(browser, "exit");
    context.after(async () => {
      // The negative number names the process group that `detached` made.
      if (browser.pid && browser.exitCode === null) process.kill(-browser.pid);
      await exit;
      site.close();
      listener.close().closeAllConnections();
      await rm(folder, { recursive: true, force: true, maxRetries: 10 });
    });

    const [request] = await Promise.race([once(listener, "request"), exit.then(() => [])]);
    assert.ok(request, `${program} ended before it reported`);
    const report = await json(request);
    context.diagnostic(`${report.browser} showed ${report.passed.join(", ")}`);
    assert.equal(report.error, undefined);
  });
}
