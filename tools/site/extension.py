"""The Sphinx extension that _config.yml loads: it runs the notebooks, and adds the site's assets."""

import hashlib
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.errors import SphinxError
from sphinx.util.typing import ExtensionMetadata

from tools import runs
from tools.layout import ROOT, files_under
from tools.outputs import calculators
from tools.site import finding
from tools.site.assets import FORMS, write_assets
from tools.site.finishing import drop_idle_scripts, mend_access
from tools.site.offline import write_worker
from tools.site.pages import page_source
from tools.site.reference import filled
from tools.site.sidebar import add_contents, order_chapters

_sources: dict[str, str] = {}


class BuildError(SphinxError):
    category = "The site was not built"


def _remembered(env: BuildEnvironment) -> dict[str, Any]:
    """What the last build saw. Sphinx keeps it with its environment."""
    memory: dict[str, Any] = vars(env).setdefault("shiprules_memory", {})
    return memory


def add_assets(app: Sphinx) -> None:
    if app.builder.format == "html":
        try:
            write_assets(Path(app.outdir) / "_static")
        except OSError as error:
            raise BuildError(str(error)) from None


def add_offline_worker(app: Sphinx, failure: Exception | None) -> None:
    if app.builder.format == "html" and not failure:
        write_worker(Path(app.outdir))


def run_notebooks(
    app: Sphinx, env: BuildEnvironment, added: set[str], changed: set[str], removed: set[str]
) -> list[str]:
    """Name the pages whose run, or generated part, now shows something else."""
    for name in removed:
        (Path(app.outdir) / f"{name}.html").unlink(missing_ok=True)
    paths = {ROOT / env.doc2path(name, base=False): name for name in sorted(env.found_docs)}
    notebooks = [path for path in paths if path.suffix == ".ipynb"]
    _sources.clear()
    try:
        done = dict(runs.run_all(notebooks))
    except runs.NotebookError as error:
        raise BuildError(str(error)) from None
    _sources.update((paths[path], page_source(run)) for path, run in done.items())
    # In reverse, so that a calculation shown twice is linked to its first page, and never to the start page.
    places = {shown: paths[path] for path in notebooks[::-1] for shown in calculators(done[path])}
    finding.publish(app, places, {paths[path]: done[path] for path in notebooks})
    for path in paths.keys() - done.keys():
        _sources[paths[path]] = filled(path.read_text(encoding="utf-8"), places)
    before = _remembered(env).get("runs", {})
    now = {name: hashlib.sha256(source.encode()).hexdigest() for name, source in _sources.items()}
    _remembered(env)["runs"] = now
    return [name for name in now if now[name] != before.get(name)]


def substitute_run(app: Sphinx, name: str, source: list[str]) -> None:
    source[0] = _sources.get(name, source[0])


def pages_with_stale_frame(app: Sphinx, env: BuildEnvironment) -> list[str]:
    """Every page depends on the table of contents, the styles and these tools, which Sphinx overlooks."""
    styles = [*files_under(ROOT / "book" / "_static"), *files_under(FORMS), *files_under(ROOT / "tools" / "site")]
    frame = (
        {name: title.astext() for name, title in env.titles.items()},
        env.toctree_includes.get(app.config.root_doc),
        hashlib.sha256(b"".join(path.read_bytes() for path in styles)).hexdigest(),
    )
    unchanged = _remembered(env).get("frame") == frame
    _remembered(env)["frame"] = frame
    return [] if unchanged else sorted(env.found_docs)


def setup(app: Sphinx) -> ExtensionMetadata:
    app.setup_extension("tools.site.finding")
    app.connect("builder-inited", add_assets)
    app.connect("env-get-outdated", run_notebooks)
    app.connect("source-read", substitute_run)
    app.connect("doctree-read", order_chapters, priority=400)  # before Sphinx collects the contents
    app.connect("env-updated", pages_with_stale_frame)
    app.connect("html-page-context", drop_idle_scripts, priority=900)  # after MathJax is added
    app.connect("html-page-context", add_contents, priority=400)  # before the theme tries its templates
    app.connect("html-page-context", mend_access)
    app.connect("build-finished", add_offline_worker, priority=999)  # once every other file is written
    return {"parallel_read_safe": True, "parallel_write_safe": True}
