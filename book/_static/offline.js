// Has the browser keep the whole handbook, and says how far that has got. <html data-offline> holds the state.
(() => {
  const worker = new URL("../offline-worker.js", document.currentScript.src);
  const DELAY_MS = 3000; // the page and its Python come first
  const line = Object.assign(document.createElement("p"), { className: "handbook-offline" });

  function say(state, ...words) {
    document.documentElement.dataset.offline = state;
    line.replaceChildren(...words);
  }

  function stopped() {
    const again = Object.assign(document.createElement("button"), { textContent: "Save it now", onclick: save });
    say("unsaved", "Not yet saved for use offline. ", again);
  }

  async function save() {
    say("saving", "Saving for use offline…");
    try {
      const { installing } = await navigator.serviceWorker.register(worker);
      installing?.addEventListener("statechange", () => {
        if (installing.state === "redundant" && !navigator.serviceWorker.controller) stopped();
      });
    } catch {
      if (!navigator.serviceWorker.controller) return stopped();
    }
    const { active } = await navigator.serviceWorker.ready;
    active.postMessage({ first: [location.href, ...[...document.images].map((image) => image.src)] });
  }

  function hear({ data: { share, saved } }) {
    if (saved) say("saved", "✓ Saved for use offline");
    else if (saved === false) stopped();
    else if (document.documentElement.dataset.offline === "saving") {
      say("saving", `Saving for use offline: ${Math.floor(100 * share)} %`);
    }
  }

  function start() {
    if (document.documentElement.dataset.python === "loading") setTimeout(start, DELAY_MS);
    else if (navigator.connection?.saveData && !navigator.serviceWorker.controller) stopped();
    else save();
  }

  if (location.protocol === "file:") return;
  document.querySelector("nav.bd-links")?.before(line);
  if (!navigator.serviceWorker) return say("impossible", "Use offline needs an https address.");
  navigator.serviceWorker.onmessage = hear;
  addEventListener("load", () => setTimeout(start, navigator.serviceWorker.controller ? 0 : DELAY_MS));
})();
