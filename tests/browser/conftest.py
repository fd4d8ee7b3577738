"""A real browser, the built site and a JupyterLab, all on this computer."""

import os
import shutil
import subprocess
import sys
import sysconfig
import uuid
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.jupyterlab import running_jupyterlab
from tools.chromium import ADVICE, find_chromium
from tools.layout import ROOT
from tools.serve import serving

PATIENCE_MS = 60_000  # Python takes seconds to start in a browser, and much longer on a busy machine.
expect.set_options(timeout=PATIENCE_MS)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    result = yield
    if problems := item.funcargs.get("problems"):
        pytest.fail("The browser met:\n" + "\n".join(problems), pytrace=False)
    return result


@pytest.fixture(scope="session")
def chromium():
    if not (path := find_chromium()):
        under_ci = os.environ.get("CI", "").lower() not in ("", "0", "false")
        (pytest.fail if under_ci else pytest.skip)(f"No browser was found. {ADVICE}")
    return path


# Not for the whole session: Playwright holds the thread's event loop, which papermill wants too.
@pytest.fixture(scope="module")
def browser(chromium):
    loopback_only = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=[loopback_only])


@pytest.fixture
def problems():
    """Console errors and requests to other hosts. Any left here fail the test: clear those you provoke."""
    return []


@pytest.fixture
def service_workers():
    """Blocked, or each test would download the whole site. The offline tests override this."""
    return "block"


@pytest.fixture
def page(browser, problems, service_workers):
    def note_request(request):
        address = urlsplit(request.url)
        if address.scheme in ("http", "https") and address.hostname != "127.0.0.1":
            problems.append(f"a request to another host: {request.url}")

    def note_message(message):
        if message.type == "error":
            problems.append(f"a console error: {message.text} ({message.location.get('url')})")

    def note_error(error):
        if "[anywidget] Failed to initialize model" not in str(error.error):  # a slow start, which widget.js survives
            problems.append(f"an uncaught error: {error.error}")

    context = browser.new_context(viewport={"width": 1400, "height": 1000}, service_workers=service_workers)
    context.set_default_timeout(PATIENCE_MS)
    context.on("request", note_request)
    context.on("console", note_message)
    context.on("weberror", note_error)
    yield context.new_page()
    context.close()


@pytest.fixture(scope="session")
def site_folder(chromium):
    """_build/html, brought up to date unless the caller has just built it."""
    if not os.environ.get("SHIPRULES_SITE_IS_BUILT"):
        done = subprocess.run([sys.executable, "-m", "tools.site"], cwd=ROOT, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
    return ROOT / "_build" / "html"


@pytest.fixture(scope="session")
def site(site_folder):
    """The site's address, under a sub-path and ending in a slash: site + "notebooks/start.html"."""
    with serving(site_folder, prefix="/college/handbook/") as address:
        yield address


@pytest.fixture(scope="session")
def lab_server(chromium, tmp_path_factory):
    home = tmp_path_factory.mktemp("lab")
    with running_jupyterlab([shutil.which("shiprules", path=sysconfig.get_path("scripts"))], home) as server:
        yield server


class Lab:
    def __init__(self, server, page):
        self.server = server
        self.page = page
        self.folder = server.folder

    def open(self, notebook):
        """Open a notebook, such as "vrs/s03_anchors.ipynb", and wait for its kernel. Gives the page."""
        assert (self.folder / notebook).is_file(), f"There is no notebook {notebook}"
        workspace = uuid.uuid4().hex
        self.page.goto(f"{self.server.url}lab/workspaces/{workspace}/tree/{notebook}?token={self.server.token}")
        self.page.wait_for_function("""() => {
            const kernel = window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel;
            return kernel?.status === "idle" && kernel.connectionStatus === "connected";
        }""")
        return self.page

    def run(self, notebook):
        """Open a notebook and run all its cells. Gives the page."""
        self.open(notebook)
        ran = self.page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
        assert ran, self.page.locator(".jp-OutputArea [data-mime-type*='stderr']").all_inner_texts()
        return self.page


@pytest.fixture
def lab(lab_server, page):
    yield Lab(lab_server, page)
    page.close()
    for session in lab_server.api("sessions"):
        lab_server.api(f"sessions/{session['id']}", method="DELETE")
