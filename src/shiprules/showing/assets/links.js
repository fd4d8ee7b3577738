// Keeps a form's inputs in the page's address, and restores them from it.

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
