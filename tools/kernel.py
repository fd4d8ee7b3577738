"""A papermill engine that runs one notebook in this process's own IPython, and notes the files that it reads.

Starting a Jupyter kernel and importing its libraries takes longer than most chapters do. So `tools.runs` imports this
module once, and forks a fresh process from it for each run. The browser tests use a real kernel.
"""

import faulthandler
import gc
import io
import json
import logging
import os
import sys
import tempfile
from base64 import b64encode
from collections.abc import Mapping
from contextlib import redirect_stderr, redirect_stdout
from importlib import import_module
from pathlib import Path
from traceback import format_exception
from typing import Any

import nbformat
import papermill
from IPython.core.displayhook import DisplayHook
from IPython.core.displaypub import DisplayPublisher
from IPython.core.interactiveshell import InteractiveShell
from matplotlib import pyplot
from matplotlib.figure import Figure
from matplotlib_inline.backend_inline import set_matplotlib_formats
from papermill.engines import Engine, papermill_engines
from traitlets.config import Config

from shiprules.core.index import whole_index
from tools.layout import BOOKS

TIMEOUT_SECONDS = 600

_outputs: list[dict[str, Any]] = []
_read: set[str] = set()


def _show(kind: str, data: Mapping[str, Any], metadata: Any, **more: Any) -> None:
    texts = {mime: b64encode(each).decode() if isinstance(each, bytes) else each for mime, each in data.items()}
    _outputs.append({"output_type": kind, "data": texts, "metadata": metadata or {}, **more})


class _Stream(io.TextIOBase):
    def __init__(self, name: str) -> None:
        self.name = name

    def write(self, text: str) -> int:
        if _outputs and _outputs[-1].get("name") == self.name:
            _outputs[-1]["text"] += text
        elif text:
            _outputs.append({"output_type": "stream", "name": self.name, "text": text})
        return len(text)


class _Displays(DisplayPublisher):
    def publish(self, data: Any, metadata: Any = None, *_: Any, **__: Any) -> None:
        _show("display_data", data, metadata)


class _Results(DisplayHook):
    def write_output_prompt(self) -> None:
        pass

    def write_format_data(self, format_dict: Any, md_dict: Any = None) -> None:
        _show("execute_result", format_dict, md_dict, execution_count=self.prompt_count)


class _Shell(InteractiveShell):
    def enable_gui(self, gui: str | None = None) -> None:
        """Inline pictures need no event loop."""

    def showtraceback(self, *_: Any, **__: Any) -> None:
        """The engine records the error."""


def _start_shell() -> Any:
    config = Config({"HistoryManager": {"enabled": False}})
    shell: Any = _Shell.instance(config=config, display_pub_class=_Displays, displayhook_class=_Results)
    shell.display_formatter.active_types = shell.display_formatter.format_types
    shell.enable_matplotlib("inline")
    pyplot.switch_backend(pyplot.get_backend())
    pyplot.uninstall_repl_displayhook()  # it would draw each picture once more, for a window that is not there
    return shell


class _InProcess(Engine):  # type: ignore[misc]
    @classmethod
    def execute_managed_notebook(cls, nb_man: Any, kernel_name: str, **_: Any) -> None:
        for number, cell in enumerate(nb_man.nb.cells):
            if cell.cell_type != "code":
                continue
            nb_man.cell_start(cell, number)
            _outputs.clear()
            with redirect_stdout(_Stream("stdout")), redirect_stderr(_Stream("stderr")):
                done = _shell.run_cell(cell.source, store_history=True)
            if error := done.error_before_exec or done.error_in_exec:
                about = {"ename": type(error).__name__, "evalue": str(error), "traceback": format_exception(error)}
                _outputs.append({"output_type": "error", **about})
            cell.outputs, cell.execution_count = nbformat.from_dict(_outputs), done.execution_count
            nb_man.cell_complete(cell, number)
            if error:
                return


def _note_reading(event: str, arguments: tuple[Any, ...]) -> None:
    if event in ("open", "os.scandir", "os.listdir") and isinstance(arguments[0], (str, os.PathLike)):
        _read.add(os.fspath(arguments[0]))


def execute(notebook: Path, parameters: Mapping[str, Any], answer: Path) -> None:
    """Write to `answer` the run and all that it read, or else why it failed. Call it once in a process."""
    faulthandler.dump_traceback_later(TIMEOUT_SECONDS, exit=True)
    # Only a chapter's own run is published. The others make their pictures, but need not paint them.
    set_matplotlib_formats(*([] if parameters else ["retina"]))
    # An empty folder, so that a report that a chapter writes stays out of the checkout.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        try:
            run = papermill.execute_notebook(
                notebook, None, dict(parameters), engine_name="in-process", cwd=folder, progress_bar=False
            )
        except papermill.PapermillExecutionError as error:
            found: dict[str, Any] = {"failure": str(error)}
        else:
            _read.update(vars(module).get("__file__") or "" for module in list(sys.modules.values()) if module)
            found = {"run": run, "read": sorted(_read)}
    answer.write_text(json.dumps(found), encoding="utf-8")


def _warm_up() -> None:
    """Do once what every run would do. The index comes first, or every run would seem to read every source."""
    whole_index(BOOKS)
    import_module("pandas")
    sys.addaudithook(_note_reading)
    import_module("shiprules.notebook")
    figure = Figure()
    figure.subplots().set_title("$x_1$ loads the fonts")
    figure.savefig(io.BytesIO())
    nbformat.validate(nbformat.v4.new_notebook())
    gc.freeze()


logging.getLogger("papermill").setLevel(logging.ERROR)
papermill_engines.register("in-process", _InProcess)
_shell = _start_shell()
_warm_up()
