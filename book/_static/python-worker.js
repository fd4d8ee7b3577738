// Runs the shiprules package in Pyodide, off the page's own thread. calculators.js sends the requests.
import { loadPyodide } from "./vendor/pyodide/pyodide.mjs";

const beside = (name) => new URL(name, import.meta.url).href;

async function fetchOrFail(name, options) {
  const response = await fetch(beside(name), options);
  if (!response.ok) throw new Error(`${name} gave status ${response.status}`);
  return response;
}

async function fetchPackage() {
  // Always revalidated: an old package beside new pages would give other numbers than the page shows.
  const { body } = await fetchOrFail("shiprules.bin", { cache: "no-cache" });
  return new Uint8Array(await new Response(body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
}

// tools/site/packing.py writes the format. Python's own unpacking would take as long as its start.
function unpack(bytes, { FS }, folder) {
  let start = bytes.indexOf(10) + 1;
  const made = new Set();
  for (const [name, size] of JSON.parse(new TextDecoder().decode(bytes.subarray(0, start)))) {
    const parent = `${folder}/${name.slice(0, name.lastIndexOf("/"))}`;
    if (!made.has(parent)) FS.mkdirTree(parent);
    made.add(parent);
    FS.writeFile(`${folder}/${name}`, bytes.subarray(start, (start += size)), { canOwn: true });
  }
}

async function startPython() {
  const [pyodide, bytes] = await Promise.all([
    loadPyodide({ indexURL: beside("vendor/pyodide/"), env: { PYTHONPATH: "/handbook" } }),
    fetchPackage(),
    // Pyodide waits for ever on WebAssembly that fails to download, so see that it is there.
    fetchOrFail("vendor/pyodide/pyodide.asm.wasm", { method: "HEAD" }),
  ]);
  unpack(bytes, pyodide, "/handbook");
  return pyodide.runPython("import importlib; importlib.invalidate_caches()\nimport shiprules.live.calculator\nshiprules.live");
}

// A Python error's message is its whole traceback.
const lastLine = (error) => String(error.message ?? error).trim().split("\n").at(-1);

const python = startPython();
python.then(
  () => postMessage({ ready: true }),
  (error) => postMessage({ fatal: lastLine(error) }),
);

onmessage = async ({ data: { id, request } }) => {
  const live = await python.catch(() => null);
  if (!live) return;
  try {
    postMessage({ id, reply: live.respond(request) });
  } catch (error) {
    console.error(error);
    postMessage({ id, error: lastLine(error) });
  }
};
