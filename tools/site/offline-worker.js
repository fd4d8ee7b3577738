// Keeps a copy of the whole site. offline.py puts FILES before this: each file's path and checksum.
// The network comes first, so that a corrected rule shows at once. The copy answers when that fails or is slow.

const ROOT = registration.scope;
const STORE = `shiprules ${ROOT}`; // several handbooks may share a host
const PATIENCE_MS = 4000;
const RETRY_MS = 20_000;
const AT_ONCE = 4;

const EVERYTHING = Object.keys(FILES);
const MACHINERY = EVERYTHING.filter((name) => name.startsWith("_static/") || !name.includes("/"));
const keyOf = (name) => `${new URL(name, ROOT)}?${FILES[name]}`;

function nameOf(address) {
  const { origin, pathname } = new URL(address);
  if (!(origin + pathname).startsWith(ROOT)) return undefined;
  const path = decodeURIComponent((origin + pathname).slice(ROOT.length));
  return [path, `${path}index.html`, `${path}.html`].find((name) => Object.hasOwn(FILES, name));
}

// Fetches only what the copy lacks, so an interrupted download goes on where it stopped.
async function save(names, report = () => {}) {
  const store = await caches.open(STORE);
  const kept = new Set((await store.keys()).map((request) => request.url));
  const lacking = [...new Set(names)].filter((name) => !kept.has(keyOf(name)));
  let left = lacking.length;
  const work = async () => {
    for (let name; (name = lacking.shift()); ) {
      const response = await fetch(new URL(name, ROOT), { cache: "no-cache" });
      if (!response.ok) throw new Error(`${name} gave status ${response.status}`);
      // A page may not be answered with a redirected response, and some hosts redirect to drop ".html".
      await store.put(keyOf(name), new Response(response.body, response));
      report(1 - --left / EVERYTHING.length);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}

// A new edition takes over only when all of it is here, so the copy never mixes two.
addEventListener("install", (event) => {
  event.waitUntil(save(registration.active ? EVERYTHING : MACHINERY).then(() => skipWaiting()));
});

addEventListener("activate", (event) => {
  const dropOldFiles = async () => {
    const store = await caches.open(STORE);
    const wanted = new Set(EVERYTHING.map(keyOf));
    for (const request of await store.keys()) if (!wanted.has(request.url)) await store.delete(request);
  };
  event.waitUntil(dropOldFiles().then(() => clients.claim()));
});

// A page asks for the rest, starting with itself and its pictures.
addEventListener("message", (event) => {
  const tell = (news) => event.source.postMessage(news);
  const saving = save([...event.data.first.map(nameOf).filter(Boolean), ...EVERYTHING], (share) => tell({ share }));
  event.waitUntil(saving.then(() => tell({ saved: true }), () => tell({ saved: false })));
});

let failedAt = -Infinity;

async function answer(request, name) {
  const copy = await caches.match(keyOf(name), { cacheName: STORE });
  if (copy && Date.now() - failedAt < RETRY_MS) return copy;
  try {
    const tooSlow = new Promise((_, reject) => copy && setTimeout(reject, PATIENCE_MS));
    const response = await Promise.race([fetch(request), tooSlow]);
    if (!copy || response.status < 500) return response;
  } catch {
    if (!copy) {
      const words = "There is no network, and this page was not saved yet. Open the handbook once more when connected.";
      return request.mode === "navigate" ? new Response(words, { status: 503 }) : Response.error();
    }
  }
  failedAt = Date.now();
  return copy;
}

addEventListener("fetch", (event) => {
  const name = ["GET", "HEAD"].includes(event.request.method) && nameOf(event.request.url);
  if (name) event.respondWith(answer(event.request, name));
});
