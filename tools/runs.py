"""Run notebooks with papermill, and keep each run until something that it read changes."""

import hashlib
import json
import multiprocessing
import os
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from filelock import FileLock

from tools.layout import ROOT

Notebook = dict[str, Any]

LIBRARIES = ("anywidget", "ipython", "ipywidgets", "matplotlib", "numpy", "pandas", "papermill")


class NotebookError(Exception):
    """A cell raised an exception, or its process died."""


def read(path: Path) -> Notebook:
    notebook: Notebook = json.loads(path.read_bytes())
    return notebook


def text(value: str | list[str]) -> str:
    """A cell's source or an output's content, which the file may hold whole or line by line."""
    return "".join(value)


def run(notebook: Path, parameters: Mapping[str, Any] | None = None, root: Path = ROOT) -> Notebook:
    """The notebook with its outputs, from the cache if that is current."""
    kept = _place(notebook, parameters, root)
    kept.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(kept.with_suffix(".lock")):
        if not _is_current(kept, root):
            _renew(kept, notebook, parameters or {}, root)
        return read(kept)


def run_all(notebooks: Sequence[Path], root: Path = ROOT) -> Iterator[tuple[Path, Notebook]]:
    """Each notebook's own run, as it finishes. All are tried before their failures are raised."""
    stale = [notebook for notebook in notebooks if not _is_current(_place(notebook, None, root), root)]
    yield from ((notebook, run(notebook, root=root)) for notebook in notebooks if notebook not in stale)
    failures = []
    with ThreadPoolExecutor(min(os.cpu_count() or 1, 8)) as pool:
        running = {pool.submit(run, notebook, None, root): notebook for notebook in stale}
        for count, future in enumerate(as_completed(running), start=1):
            print(f"[{count}/{len(stale)}] ran {running[future].relative_to(root).as_posix()}", flush=True)
            try:
                yield running[future], future.result()
            except NotebookError as error:
                failures.append(str(error))
    if failures:
        raise NotebookError("\n\n".join(failures))


def _place(notebook: Path, parameters: Mapping[str, Any] | None, root: Path) -> Path:
    label = hashlib.sha256(repr(sorted(parameters.items())).encode()).hexdigest()[:12] if parameters else "own"
    chapter = notebook.relative_to(root / "notebooks").with_suffix("")
    return root / "_build" / "runs" / chapter / f"{label}.ipynb"


@cache
def _toolchain() -> str:
    sources = [Path(__file__).with_name(name).read_bytes() for name in ("runs.py", "kernel.py")]
    return hashlib.sha256(repr([sys.version, *map(version, LIBRARIES), *sources]).encode()).hexdigest()


def _digest(path: Path) -> str:
    """Of a file's content, or of the names in a folder."""
    if path.is_dir():
        names = sorted(each.name for each in path.glob("[!.]*") if each.name != "__pycache__")
        return hashlib.sha256(repr(names).encode()).hexdigest()
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else "absent"


def _is_current(kept: Path, root: Path) -> bool:
    try:
        stamp = json.loads(kept.with_suffix(".key").read_bytes())
    except (OSError, ValueError):
        return False
    unchanged = (_digest(root / name) == digest for name, digest in stamp["read"].items())
    return kept.is_file() and stamp["toolchain"] == _toolchain() and all(unchanged)


def _execute(notebook: Path, parameters: Mapping[str, Any], answer: Path) -> None:
    from tools import kernel

    kernel.execute(notebook, parameters, answer)


@cache
def _processes() -> Any:
    """Forks from one process that has imported the libraries. Windows cannot fork, and imports them each time."""
    if "forkserver" not in multiprocessing.get_all_start_methods():
        return multiprocessing.get_context("spawn")
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["tools.runs", "tools.kernel"])
    return context


def _renew(kept: Path, notebook: Path, parameters: Mapping[str, Any], root: Path) -> None:
    stamp, answer = kept.with_suffix(".key"), kept.with_suffix(".answer")
    stamp.unlink(missing_ok=True)
    started = time.time()
    process = _processes().Process(target=_execute, args=(notebook, parameters, answer))
    process.start()
    process.join()
    if process.exitcode:
        raise NotebookError(f"{notebook} failed: its process died or ran out of time")
    found = json.loads(answer.read_bytes())
    answer.unlink()
    if "failure" in found:
        raise NotebookError(f"{notebook} failed:{found['failure']}")
    kept.write_text(json.dumps(found["run"]), encoding="utf-8")
    ours = (f"{root / 'src'}{os.sep}", f"{root / 'data'}{os.sep}")
    used = [notebook, *(Path(name) for name in found["read"] if name.startswith(ours) and "__pycache__" not in name)]
    # A file saved during the run may have been read before or after, so that run is not kept.
    if not any(path.is_file() and path.stat().st_mtime > started for path in used):
        digests = {path.relative_to(root).as_posix(): _digest(path) for path in used}
        stamp.write_text(json.dumps({"toolchain": _toolchain(), "read": digests}), encoding="utf-8")
