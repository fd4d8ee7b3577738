"""How soon the command and the website answer."""

import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright

from tools.chromium import ADVICE, find_chromium
from tools.layout import ROOT
from tools.serve import serving
from tools.site.assets import NODE_MODULES

from .timing import Outcome, best_times, duration

SITE = ROOT / "_build" / "html"
ROUNDS = 5
SLOWEST = "bki.hull_girder_ultimate_moments"  # a progressive collapse analysis

BARE_PAGE = """<!doctype html><script>
window.answered = new Promise((done) => (new Worker("worker.js", { type: "module" }).onmessage = done))
  .then(() => performance.now());
</script>"""
BARE_WORKER = 'import { loadPyodide } from "./pyodide.mjs"; postMessage((await loadPyodide()).runPython("1 + 1"));'

# Nudges a form's first number, and gives the time at which the form has its answer.
NUDGE = """window.nudge = (form) => new Promise((done) => {
  const watcher = new MutationObserver(() => form.ariaBusy || done(performance.now(), watcher.disconnect()));
  watcher.observe(form, { attributeFilter: ["aria-busy"] });
  const box = form.querySelector("input[name]:not([type])") ?? form.querySelector("[name]");
  const isCount = box.closest(".sr-field")?.querySelector("[step='1']") && box.value < 20;
  if (Number(box.value) && !isCount) box.value = (box.value * 0.999).toPrecision(6);
  box.dispatchEvent(new Event("input", { bubbles: true }));
});"""
AT_ONCE = """window.answered ??= new Promise((done) => addEventListener("DOMContentLoaded", done))
  .then(() => document.querySelector("form[data-calculation]")).then((form) => form && nudge(form));"""
EACH_IN_TURN = """async () => {
  const times = [];
  for (const form of document.querySelectorAll("form[data-calculation]")) {
    form.scrollIntoView({ behavior: "instant" });
    do await new Promise((done) => setTimeout(done, 400)); // as a reader looks before typing
    while (document.querySelector("[aria-busy]"));
    const start = performance.now();
    times.push([(await nudge(form)) - start, form.dataset.calculation]);
  }
  return times;
}"""


def _command() -> Outcome:
    script = shutil.which("shiprules", path=sysconfig.get_path("scripts"))
    commands = [script, "calc", "bki.bottom_load", "--example"], [sys.executable, "-c", "import pandas"]
    ours, pandas = best_times(*(partial(subprocess.run, each, check=True, capture_output=True) for each in commands))
    detail = f"{duration(ours)}; import pandas {duration(pandas)}"
    return Outcome("shiprules calc", detail, f"{ours / pandas:.2f} times pandas", "under 1", ours < pandas)


def _visit(browser: Browser, address: str, later: bool = False) -> tuple[float, list[tuple[float, str]]]:
    """With an empty cache: seconds to the first result, and milliseconds to each calculator's after that."""
    with browser.new_context(service_workers="block") as context:
        context.add_init_script(NUDGE + AT_ONCE)
        page = context.new_page()
        page.goto(address, wait_until="commit")
        page.wait_for_function("document.readyState !== 'loading'", polling=200)
        return page.evaluate("answered") / 1000, page.evaluate(EACH_IN_TURN) if later else []


def _website(browser: Browser, site: str, bare: str) -> Iterator[Outcome]:
    sizes = {path.relative_to(SITE).as_posix(): path.stat().st_size for path in SITE.rglob("*.html")}
    largest = max(sizes, key=sizes.__getitem__)
    yield Outcome("Largest page", largest, f"{sizes[largest] / 1000:.0f} KB", "at most 500", sizes[largest] <= 500_000)

    counts = {name: (SITE / name).read_bytes().count(b"data-calculation=") for name in sizes}
    heaviest = max(filter(counts.__getitem__, sizes), key=sizes.__getitem__)
    laps = [[_visit(browser, address)[0] for address in (site + heaviest, bare)] for _ in range(ROUNDS)]
    ours, python = map(median, zip(*laps, strict=True))
    detail = f"{duration(ours)} on {heaviest}; bare Pyodide {duration(python)}"
    yield Outcome(
        "First live result", detail, f"{ours / python:.2f} times Pyodide", "at most 1.3", ours <= 1.3 * python
    )

    slow = next(name for name in sizes if f'data-calculation="{SLOWEST}"'.encode() in (SITE / name).read_bytes())
    for page in dict.fromkeys([heaviest, max(counts, key=counts.__getitem__), slow]):
        visits = [_visit(browser, site + page, later=True)[1] for _ in range(3)]
        times = [min(each) for each in zip(*visits, strict=True)]
        slowest, name = max(times)
        detail = f"{len(times)} calculators on {page}; median {median(ms for ms, _ in times):.0f} ms; slowest {name}"
        yield Outcome("Later results", detail, f"at most {slowest:.0f} ms", "at most 100", slowest <= 100)


def run() -> Iterator[Outcome]:
    yield _command()
    if not (chromium := find_chromium()):
        yield Outcome("The website", ADVICE, "not measured", "a browser", False)
        return
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(NODE_MODULES / "pyodide", folder, dirs_exist_ok=True)
        (Path(folder) / "index.html").write_text(BARE_PAGE, encoding="utf-8")
        (Path(folder) / "worker.js").write_text(BARE_WORKER, encoding="utf-8")
        with serving(SITE) as site, serving(Path(folder)) as bare, sync_playwright() as playwright:
            yield from _website(playwright.chromium.launch(executable_path=chromium), site, bare)
