// Opens and saves the ship file. It stays in the browser throughout.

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
