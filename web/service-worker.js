// Keeps one whole release in a cache, so that the site opens with no network.
//
// Releases cannot mix. The page names its code and styles by their content, so a name means the same
// bytes in any cache or on the network. A release is cached whole or not at all, each file checked
// against its hash, and an older one stays for as long as a tab holds its lock (see offline.js).

/**
 * Written in by scripts/offline-site.mjs: the release's name, and each file's integrity hash.
 * @type {{ name: string, files: Record<string, string> }}
 */
const release = { name: "", files: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const scope = worker.registration.scope;
// Several copies of the site may share an origin, and so its caches and locks.
const prefix = `orbitsum.v1 ${scope} `;
const ownCache = prefix + release.name;

/** How long a slow network may keep the page waiting before the cached one is shown. */
const PATIENCE_MILLISECONDS = 2500;

async function install() {
  const download = async (/** @type {[string, string]} */ [name, integrity]) => {
    // Hosts add to pages, so the page is known by its release's name and not by its hash.
    const response = await (name === "index.html"
      ? fetch(name, { cache: "reload" })
      : fetch(name, { integrity }).catch(() => fetch(name, { integrity, cache: "reload" })));
    const body = await response.arrayBuffer();
    if (!response.ok || (name === "index.html" && !new TextDecoder().decode(body).includes(release.name))) {
      throw new Error(`${name} does not belong to release ${release.name}`);
    }
    const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
    // A fresh response forgets any redirect, which a navigation would refuse.
    return { name, response: new Response(body, { headers }) };
  };
  const files = await Promise.all(Object.entries(release.files).map(download));
  const cache = await caches.open(ownCache);
  await Promise.all(files.map(({ name, response }) => cache.put(name, response)));
  await worker.skipWaiting();
}

/** Deletes the releases that no tab uses, unless a newer one is being cached. */
async function prune() {
  const { held = [] } = await navigator.locks.query();
  const names = await caches.keys();
  if (worker.registration.installing || worker.registration.waiting) return;
  const isUnused = (/** @type {string} */ name) =>
    name.startsWith(prefix) && name !== ownCache && !held.some((lock) => lock.name === name);
  await Promise.all(names.filter(isUnused).map((name) => caches.delete(name)));
}

/**
 * The newest page if the network has it in time, or else this release's.
 * @param {Request} request
 */
async function page(request) {
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = await Promise.race([fresh, late]).catch(() => undefined);
  if (response instanceof Response && (response.ok || response.type === "opaqueredirect")) {
    return response;
  }
  return (await caches.match("index.html", { cacheName: ownCache })) ?? fresh;
}

/** @param {Request} request */
async function file(request) {
  const names = (await caches.keys()).filter((name) => name.startsWith(prefix));
  for (const cacheName of [ownCache, ...names]) {
    const response = await caches.match(request.url, { cacheName });
    if (response) return response;
  }
  return fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim().then(prune)));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  if (request.mode !== "navigate") {
    event.respondWith(file(request));
  } else if (/^(index\.html)?([?#]|$)/.test(request.url.slice(scope.length))) {
    event.respondWith(page(request));
    event.waitUntil(prune());
  }
});
