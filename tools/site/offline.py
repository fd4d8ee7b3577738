"""Write the service worker that keeps a copy of the site in the browser."""

import hashlib
import json
from pathlib import Path

from tools.layout import files_under, write_if_changed

# It must lie at the root of the site, since a service worker sees only what is below it.
WORKER = "offline-worker.js"


def _is_read(name: str) -> bool:
    """Whether a browser asks for it while someone reads the handbook."""
    return not name.endswith((WORKER, ".map", ".ttf", ".inv", "fontawesome.js")) and "_static/locales/" not in name


def write_worker(site: Path) -> None:
    paths = {path.relative_to(site).as_posix(): path for path in files_under(site)}
    files = {name: hashlib.sha256(path.read_bytes()).hexdigest()[:16] for name, path in paths.items() if _is_read(name)}
    script = Path(__file__).with_name(WORKER).read_text(encoding="utf-8")
    write_if_changed(site / WORKER, f"const FILES = {json.dumps(files, indent=0)};\n{script}".encode())
