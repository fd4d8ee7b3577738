// Makes a form live. It knows no rule: it sends the fields to Python and puts the reply in place.
// The website and the JupyterLab widget both use it, each with its own `ask`.

const FIGURE = "mine:";
const FOLDS = "[data-part=working] details"; // these stay as the reader left them
const CHART = "chart:";
const SLOW_MS = 400;

const all = (root, selector) => [...root.querySelectorAll(selector)];
const controls = (form) => all(form, "input[name], select[name], textarea[name]");
const textOf = (control) => (control.type === "checkbox" ? String(control.checked) : control.value);
const isBlank = (row) => {
  const boxes = all(row, "input:not([type=checkbox])");
  return boxes.length > 0 && boxes.every((box) => !box.value.trim());
};

const openingText = (control) => {
  if (control.type === "checkbox") return String(control.defaultChecked);
  if (control.tagName !== "SELECT") return control.defaultValue;
  return (control.querySelector("option[selected]") ?? control.options[0])?.value ?? "";
};

// A formula wider than the screen scrolls sideways, so the keyboard must be able to reach it.
const SCROLLERS = ".sr-formula, .sr-reasons, pre";
const widths = new ResizeObserver((changes) => {
  for (const { target } of changes) {
    if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    else target.removeAttribute("tabindex");
  }
});

function readFields(form, read = textOf) {
  const fields = {};
  for (const list of all(form, "[data-lists]")) {
    for (const name of list.dataset.lists.split(" ")) fields[name] = [];
  }
  for (const control of controls(form)) {
    if (!Array.isArray(fields[control.name])) fields[control.name] = read(control);
    else if (!isBlank(control.closest("tr"))) fields[control.name].push(read(control));
  }
  return fields;
}

const withoutChart = (fields) => Object.fromEntries(Object.entries(fields).filter(([name]) => !name.startsWith(CHART)));

function addRow(list) {
  const row = list.querySelector("template").content.firstElementChild.cloneNode(true);
  return list.querySelector("tbody").appendChild(row);
}

function writeFields(form, valuesOf) {
  for (const list of all(form, "[data-lists]")) {
    list.querySelector("tbody").replaceChildren();
    const count = Math.max(...list.dataset.lists.split(" ").map((name) => valuesOf(name).length));
    for (let row = 0; row < count; row++) addRow(list);
  }
  const seen = {};
  for (const control of controls(form)) {
    const place = (seen[control.name] = (seen[control.name] ?? -1) + 1);
    const text = valuesOf(control.name)[place];
    if (text === undefined) continue;
    if (control.type === "checkbox") control.checked = text === "true";
    else if (control.tagName === "SELECT" && ![...control.options].some((option) => option.value === text)) {
      control.add(new Option(text, text, false, true)); // Python refuses it, where a blank would pass as the default
    } else control.value = text;
  }
  controls(form).forEach((control) => moveSlider(form, control));
}

function moveSlider(form, box) {
  const slider = all(form, "[data-slides]").find((each) => each.dataset.slides === box.name);
  const number = Number(box.value.replace(",", "."));
  if (slider && box.value.trim() && Number.isFinite(number)) slider.value = number;
}

function replacePart(part, html) {
  const unfolded = all(part, FOLDS).map((details) => details.open);
  const typed = new Map(controls(part).map((box) => [box.name, box.value]));
  const active = part.contains(document.activeElement) ? document.activeElement.name : null;
  all(part, SCROLLERS).forEach((box) => widths.unobserve(box));
  part.innerHTML = html;
  all(part, SCROLLERS).forEach((box) => widths.observe(box));
  all(part, FOLDS).forEach((details, place) => (details.open = Boolean(unfolded[place])));
  for (const box of controls(part)) {
    box.value = typed.get(box.name) ?? box.value; // the reader may have typed on while Python worked
    if (box.name === active) box.focus();
  }
}

function showErrors(form, errors) {
  for (const slot of all(form, "[data-error]")) {
    slot.textContent = errors[slot.dataset.error] ?? "";
    const fold = slot.textContent && slot.closest("details");
    if (fold) fold.open = true;
  }
  for (const control of controls(form)) control.setAttribute("aria-invalid", control.name in errors);
}

function show(form, reply) {
  for (const part of all(form, "[data-part]")) {
    if (part.dataset.part in reply.parts) replacePart(part, reply.parts[part.dataset.part]);
  }
  showErrors(form, reply.errors);
}

function showFailure(form, message) {
  for (const output of all(form, "output")) {
    output.textContent = "—";
    output.removeAttribute("data-value");
    output.closest(".sr-output")?.classList.remove("sr-right", "sr-wrong");
  }
  for (const part of all(form, "[data-part]")) {
    if (!part.querySelector("output, input")) part.replaceChildren();
  }
  showErrors(form, { "": message });
}

// A page may hold one calculation twice, so a form's key in a link counts its twins.
function linkKey(form) {
  const nameOf = (each) => each.dataset.calculation ?? each.dataset.exercise ?? each.dataset.comparison;
  const place = all(document, "form.sr-form").filter((each) => nameOf(each) === nameOf(form)).indexOf(form);
  return nameOf(form) + (place ? `~${place + 1}` : "");
}

// The inputs go after the #, which a browser never sends to the server.
const linked = () => new URLSearchParams(location.hash.includes("=") ? location.hash.slice(1) : "");

function keepInLink(form, fields) {
  const query = linked();
  const prefix = `${linkKey(form)}.`;
  for (const name of new Set(query.keys())) if (name.startsWith(prefix)) query.delete(name);
  for (const [name, value] of Object.entries(fields)) {
    if (!name.startsWith(FIGURE)) [value].flat().forEach((text) => query.append(prefix + name, text));
  }
  query.set("show", form.id);
  history.replaceState(null, "", `#${query}`);
}

function restoreFromLink(form) {
  const query = linked();
  const prefix = `${linkKey(form)}.`;
  if (![...query.keys()].some((name) => name.startsWith(prefix))) return false;
  const before = readFields(form);
  writeFields(form, (name) => query.getAll(prefix + name));
  const after = readFields(form);
  for (const control of controls(form)) {
    const fold = String(before[control.name]) !== String(after[control.name]) && control.closest("details");
    if (fold) fold.open = true; // an input that the link changes must be in view
  }
  return true;
}

function download(name, text, type) {
  const link = Object.assign(document.createElement("a"), { download: name });
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// Gives the text, and whether the code page had to be used.
function decode(bytes, codePage) {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return [new TextDecoder("utf-16le").decode(bytes), false];
  if (first === 0xfe || first === 0) return [new TextDecoder("utf-16be").decode(bytes), false];
  try {
    return [new TextDecoder("utf-8", { fatal: true }).decode(bytes), false];
  } catch {
    return [new TextDecoder(codePage).decode(bytes), true];
  }
}

// Opening and saving the ship file. It stays in the browser throughout.
function mountShipFile(form, request, refresh) {
  const editor = form.querySelector("textarea");
  const remark = form.querySelector("[data-remark]");
  const codePage = form.querySelector("[data-code-page]");
  let saved = editor.value;
  let fileName = "ship.toml";
  let bytes;
  const mayReplace = () => editor.value === saved || confirm("Replace the ship file? Your changes are not saved.");
  const replace = (text, name, guessed = false) => {
    editor.value = text;
    [saved, fileName] = [editor.value, name];
    codePage.closest("label").hidden = !guessed;
    remark.textContent = guessed ? "This file does not name its encoding. If letters look wrong, choose another." : "";
    refresh();
  };
  const open = (name) => {
    const [text, guessed] = decode(bytes, codePage.value);
    replace(text, name, guessed);
  };
  const attempt = (action) => (event) => action(event).catch((error) => (remark.textContent = error.message));

  form.addEventListener("change", attempt(async ({ target }) => {
    if (target.type === "file") {
      const [file] = target.files;
      if (file?.size > Number(target.dataset.largest)) remark.textContent = "That is too large to be a ship file.";
      else if (file && mayReplace()) {
        bytes = new Uint8Array(await file.arrayBuffer());
        open(file.name);
      }
      target.value = "";
    } else if (target === codePage && mayReplace()) open(fileName);
    else if ("example" in target.dataset) {
      const name = target.value;
      target.value = "";
      if (name && mayReplace()) replace((await request({ example: name })).parts.file, `${name}.toml`);
    }
  }));
  form.addEventListener("click", attempt(async ({ target }) => {
    if ("open" in target.dataset) form.querySelector("[type=file]").click();
    else if ("save" in target.dataset) download(fileName, (saved = editor.value), "application/toml");
    else if ("report" in target.dataset) {
      const { file } = (await request({ text: editor.value, report: true })).parts;
      remark.textContent = file ? "" : "Put the mistakes right first.";
      if (file) download(`${fileName.replace(/\.toml$/i, "")}.html`, file, "text/html");
    }
  }));
  addEventListener("beforeunload", (event) => form.isConnected && editor.value !== saved && event.preventDefault());
}

// A chart takes sixty cases or more, and Python can do nothing else meanwhile. So it follows the result: at once if
// it is quick, when the reader pauses if it is slow, and on request if it takes seconds.
function chartOf(form, request) {
  const part = form.querySelector("[data-part=chart]");
  let timer;
  let tookMs = 0;

  function put(html) {
    replacePart(part, html);
    part.removeAttribute("aria-busy");
  }

  function hold(dim) {
    timer = clearTimeout(timer);
    if (dim) part.setAttribute("aria-busy", "true");
  }

  function drawAfter(delay, fields) {
    const own = (timer = setTimeout(async () => {
      const start = performance.now();
      const reply = await request(fields).catch(() => null);
      tookMs = performance.now() - start;
      if (own !== timer) return;
      put(reply?.parts.chart ?? "");
      if (Object.keys(reply?.errors ?? {}).length) showErrors(form, reply.errors);
    }, delay));
  }

  function follow(fields) {
    if (tookMs < 2000) return drawAfter(tookMs > 50 ? SLOW_MS : 0, fields);
    put('<button type="button">Draw the chart (some seconds)</button>');
    part.firstChild.onclick = () => {
      hold(true);
      drawAfter(0, fields);
    };
  }

  return part && { put, hold, follow };
}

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
