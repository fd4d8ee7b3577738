// Brings the page's forms to life: they ask Python, which runs in a worker, for their results.
// <html data-python> is loading, ready or failed. This is a classic script so that it also runs in a page
// opened as a file, where Python cannot start and the forms must say so.
(() => {
  const here = document.currentScript.src;
  const beside = (name) => new URL(name, here).href;
  const openedAsFile = location.protocol === "file:";
  const forms = () => document.querySelectorAll("form.sr-form");

  const state = document.documentElement.dataset;
  const waiting = new Map();
  let worker, failure, announce;
  const ready = new Promise((resolve) => (announce = resolve));
  let lastId = 0;

  function fail(message) {
    failure = new Error(message);
    state.python = "failed";
    worker?.terminate();
    for (const { reject } of waiting.values()) reject(failure);
    waiting.clear();
  }

  function crashed(reason) {
    fail(
      `The calculator could not start (${reason}). Check your connection and reload the page, ` +
        "or use the same chapter in JupyterLab with “shiprules lab”.",
    );
  }

  function receive({ data }) {
    if (data.ready) {
      state.python = "ready";
      announce();
    } else if (data.fatal) {
      crashed(data.fatal);
    } else {
      const { resolve, reject } = waiting.get(data.id);
      waiting.delete(data.id);
      if (data.error) reject(new Error(`The calculator failed on these inputs (${data.error}).`));
      else resolve(JSON.parse(data.reply));
    }
  }

  function start() {
    if (openedAsFile) {
      fail(
        "A page opened as a file cannot recalculate. Run “make serve”, or “python -m http.server” in the " +
          "site's folder, and open the address that it prints.",
      );
    } else if (typeof WebAssembly !== "object" || typeof Worker !== "function") {
      fail(
        "The calculators need WebAssembly, which this browser lacks or has turned off. Open the page in a " +
          "current Firefox, Chrome, Edge or Safari, or use JupyterLab with “shiprules lab”.",
      );
    } else {
      state.python = "loading";
      worker = new Worker(beside("python-worker.js"), { type: "module" });
      worker.onmessage = receive;
      worker.onerror = (event) => crashed(event.message || "its files did not load");
    }
  }

  function ask(request) {
    if (failure) return Promise.reject(failure);
    return new Promise((resolve, reject) => {
      waiting.set(++lastId, { resolve, reject });
      worker.postMessage({ id: lastId, request: JSON.stringify(request) });
    });
  }

  async function importForms() {
    if (!openedAsFile) return import(beside("forms/forms.js"));
    await new Promise((onload, onerror) => {
      const src = beside("forms/forms-as-text.js");
      document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
    });
    return import(`data:text/javascript;charset=utf-8,${encodeURIComponent(window.shiprulesFormsText)}`);
  }

  // Without their script the forms would keep the example's result beside the reader's own inputs.
  function freeze() {
    crashed("its script did not load");
    for (const form of forms()) {
      for (const control of form.elements) control.disabled = true;
      const note = { className: "sr-error", textContent: failure.message };
      form.prepend(Object.assign(document.createElement("p"), note));
    }
  }

  // Python starts while the page is still being read. The build gives this script only to pages with forms.
  start();
  const script = importForms().catch(() => null);
  const parsed = new Promise((resolve) => {
    if (document.readyState === "loading") document.addEventListener("readystatechange", resolve);
    else resolve();
  });
  Promise.all([script, parsed]).then(([module]) => {
    if (module) forms().forEach((form) => module.mount(form, ask, { links: true, ready }));
    else freeze();
  });
})();
