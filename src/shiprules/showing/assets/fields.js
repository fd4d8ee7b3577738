// Reads a form's fields, and puts Python's reply in place.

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
