// Starts the service worker, which keeps the site for use without a network.
{
  const root = document.documentElement;
  /** Caching fetches the whole site, so it waits this long after the first answer. */
  const PAUSE_MILLISECONDS = 1000;

  const firstAnswer = async () => {
    const isShown = () => document.querySelector("main:not(.opening, [data-state=running])");
    // A long run must not put caching off for ever.
    for (let waited = 0; !isShown() && waited < 10; waited += 1) {
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
    }
  };

  const keepOffline = async () => {
    const release = document.querySelector("meta[name=release]")?.getAttribute("content");
    const cacheName = `orbitsum.v1 ${new URL(".", location.href).href} ${release}`;
    // While this tab lives, its release is not deleted.
    void navigator.locks.request(cacheName, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
    const report = async () => {
      if (navigator.serviceWorker.controller && (await caches.has(cacheName))) {
        root.dataset.offline = "ready";
      }
    };
    navigator.serviceWorker.addEventListener("controllerchange", report);
    await report();
    await firstAnswer();
    const registration = await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
    await registration.update();
  };

  // Plain HTTP, private windows and some embedded frames have no service workers; the page works on.
  addEventListener("DOMContentLoaded", () => keepOffline().catch(() => {}));
}
