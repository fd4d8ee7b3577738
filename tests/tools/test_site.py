import json
import shutil
import subprocess
import sys

import pytest

from tools.chapter import from_text
from tools.layout import ROOT
from tools.site.assets import install_node_modules
from tools.site.pages import WIDGET_VIEW, page_source

FORM = {"text/html": '<form class="sr-form"></form>'}


def page_cells(data, tags=(), **metadata):
    cell = {"cell_type": "code", "metadata": {"tags": list(tags), **metadata}, "outputs": [{"data": data}]}
    return json.loads(page_source({"metadata": {"kernelspec": {}, "language_info": {}}, "cells": [cell]}))["cells"]


@pytest.mark.parametrize(
    ("data", "tags", "hidden"),
    [
        (FORM, [], True),
        ({"image/png": ""}, [], True),
        (FORM, ["parameters"], False),
        ({"text/plain": "94.2"}, [], False),
        ({"text/html": '<table class="dataframe">'}, [], False),
    ],
)
def test_code_is_hidden_behind_a_form_or_picture(data, tags, hidden):
    assert ("remove-input" in page_cells(data, tags)[0]["metadata"]["tags"]) is hidden


def test_a_page_keeps_no_trace_of_the_run():
    assert page_cells({}, ["injected-parameters"]) == []
    assert page_cells(FORM | {WIDGET_VIEW: {"model_id": "1"}}, papermill={"duration": 1}) == page_cells(FORM)


@pytest.fixture
def small_book(tmp_path):
    """This checkout's machinery and settings around a few pages."""
    install_node_modules()
    for folder in ("tools", "book/_static", "book/_templates", "src/shiprules"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for file in ("_config.yml", "package-lock.json"):
        shutil.copy(ROOT / file, tmp_path)
    (tmp_path / "node_modules").symlink_to(ROOT / "node_modules")
    (tmp_path / "_toc.yml").write_text("format: jb-book\nroot: notebooks/start\nchapters:\n- glob: notebooks/vrs/*")
    (tmp_path / "notebooks" / "vrs").mkdir(parents=True)
    (tmp_path / "notebooks" / "start.ipynb").write_text(from_text("# %% [markdown]\n# # Start\n# %%\n6 * 707"))
    (tmp_path / "notebooks" / "vrs" / "s07_2.md").write_text("# Scuttles\n\n$x^2$")
    return tmp_path


def test_builds_what_changed_and_stops_at_a_warning(small_book):
    def build():
        return subprocess.run([sys.executable, "-m", "tools.site"], cwd=small_book, capture_output=True, text=True)

    chapters = small_book / "notebooks" / "vrs"
    html = small_book / "_build" / "html"
    start, scuttles = html / "notebooks" / "start.html", html / "notebooks" / "vrs" / "s07_2.html"
    assert (done := build()).returncode == 0, done.stderr
    assert "notebooks/start.html" in (html / "index.html").read_text()
    assert "4242" in start.read_text(encoding="utf-8")
    assert "vendor/mathjax" not in start.read_text(encoding="utf-8")
    assert "vendor/mathjax" in scuttles.read_text(encoding="utf-8")

    written = scuttles.stat().st_mtime_ns
    assert "ran notebooks" not in build().stdout
    assert scuttles.stat().st_mtime_ns == written

    (chapters / "s07_10.md").write_text("# Hatches\n\n```{no-such-directive}\n```")
    for _ in range(2):
        assert (done := build()).returncode == 1
        assert "no-such-directive" in done.stderr
    contents = scuttles.read_text(encoding="utf-8")
    assert contents.index(">Scuttles</a>") < contents.index(">Hatches</a>")
