// Makes a form live. It knows no rule: it sends the fields to Python and puts the reply in place.
// The website and the JupyterLab widget both use it, each with its own `ask`.
// markup.forms_script joins it to the scripts beside it, since a widget must be one module.

export function mount(form, ask, { links = false, ready } = {}) {
  const request = (fields) => ask({ form: form.dataset.form, subject: JSON.parse(form.dataset.subject), fields });
  const isShip = form.dataset.form === "ship";
  const status = form.querySelector(".sr-status");
  const opening = readFields(form, openingText);
  let busy = false;
  let changed = false;

  const chart = chartOf(form, request);

  // One request at a time. A reply to inputs that have changed since is dropped, never shown as current.
  async function refresh({ dim = true } = {}) {
    changed = true;
    chart?.hold(dim);
    if (dim) form.setAttribute("aria-busy", "true");
    if (busy) return;
    busy = true;
    const slow = setTimeout(() => (status.textContent = "Waiting for Python…"), SLOW_MS);
    try {
      let fields, reply;
      while (changed) {
        changed = false;
        fields = readFields(form);
        for (const fold of all(form, "[data-asks]")) fields[fold.dataset.asks] = fold.open;
        reply = await request(withoutChart(fields));
      }
      show(form, reply);
      chart?.follow(fields);
    } catch (error) {
      chart?.put("");
      showFailure(form, error.message);
    }
    clearTimeout(slow);
    status.textContent = "";
    form.removeAttribute("aria-busy");
    busy = false;
  }

  let linkTimer;
  function edited() {
    refresh();
    clearTimeout(linkTimer); // browsers limit how often the address may change
    if (links && !isShip) linkTimer = setTimeout(() => keepInLink(form, readFields(form)), 50);
  }

  function startAfresh() {
    for (const box of controls(form)) if (box.name.startsWith(FIGURE)) box.value = "";
    for (const fold of all(form, "[data-asks]")) fold.open = false;
    form.querySelector("[data-part=solution]")?.replaceChildren();
  }

  async function share() {
    keepInLink(form, readFields(form));
    try {
      await navigator.clipboard.writeText(location.href);
      status.textContent = "Link copied.";
    } catch {
      status.textContent = "Copy the link from the address bar: it holds these inputs.";
    }
  }

  form.addEventListener("input", ({ target }) => {
    if (target.dataset.slides) {
      const box = controls(form).find((control) => control.name === target.dataset.slides);
      box.value = Number(Number(target.value).toPrecision(12));
    } else if (!target.name) return;
    else if (target.name.startsWith(FIGURE)) {
      form.querySelector("[data-part=findings]").replaceChildren();
      return;
    } else if ("seed" in target.dataset) startAfresh();
    else moveSlider(form, target);
    edited();
  });

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    refresh();
  });

  // JupyterLab cancels the browser's own submission on Enter.
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input[name]")) return;
    event.preventDefault();
    refresh();
  });

  for (const fold of all(form, "[data-asks]")) {
    const isWanting = () => !fold.querySelector("[data-part=solution] > *");
    fold.addEventListener("toggle", () => fold.open && isWanting() && refresh({ dim: false }));
  }

  form.addEventListener("click", ({ target }) => {
    if ("share" in target.dataset) return share();
    if ("add" in target.dataset) addRow(target.closest("[data-lists]")).querySelector("input, select").focus();
    else if ("remove" in target.dataset) target.closest("tr").remove();
    else if ("reset" in target.dataset) writeFields(form, (name) => [opening[name] ?? ""].flat());
    else if ("reseed" in target.dataset) {
      form.querySelector("[data-seed]").value = Math.ceil(Math.random() * 99999);
      startAfresh();
    } else return;
    edited();
  });

  all(form, SCROLLERS).forEach((box) => widths.observe(box));
  // On a slow connection the reader may have typed before this script came.
  if (controls(form).some((control) => textOf(control) !== openingText(control))) refresh();

  // A first answer must load its rules. Once Python is `ready`, that is done as the form comes into view.
  const inView = new IntersectionObserver((changes) => {
    if (!changes.at(-1).isIntersecting) return;
    inView.disconnect();
    if (!busy) request(withoutChart(opening)).catch(() => {});
  });
  if (form.dataset.calculation || form.dataset.comparison) ready?.then(() => inView.observe(form));

  if (isShip) mountShipFile(form, request, refresh);
  else if (links) {
    form.id ||= linkKey(form);
    all(form, "[data-share]").forEach((button) => (button.hidden = false));
    const follow = () => {
      if (restoreFromLink(form)) refresh();
      if (linked().get("show") === form.id) form.scrollIntoView();
    };
    follow();
    addEventListener("hashchange", follow);
  }
}
