"""Runs in Pyodide, started by browser_python.py, in a folder that holds the package's sources and data."""

import marshal
import sys
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path

JOB = Path(__file__).parent
UNCHECKED = b"\x01" + bytes(11)  # the rest of a .pyc's header, for one that is never held against a source


def bytecode(name: str, source: bytes) -> bytes:
    return MAGIC_NUMBER + UNCHECKED + marshal.dumps(compile(source, name, "exec", dont_inherit=True))


def standard_modules_in_use() -> set[str]:
    """The files that Python's own start and the forms import."""
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(JOB))
    for form in import_module("shiprules.live").FORMS:
        import_module(f"shiprules.live.{form}")
    return {getattr(module, "__file__", None) or "" for module in list(sys.modules.values())}


def write_standard_library(in_use: set[str]) -> None:
    import zipfile

    path = next(entry for entry in sys.path if entry.endswith(".zip"))
    with zipfile.ZipFile(path) as sources, zipfile.ZipFile(JOB / "python_stdlib.zip", "w") as archive:
        for entry in sources.infolist():
            content = sources.read(entry)
            if f"{path}/{entry.filename}" in in_use:
                content = bytecode(entry.filename, content)
                entry = zipfile.ZipInfo(f"{entry.filename}c")
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)


def write_package() -> None:
    """One line of JSON with each file's name and size, then their contents, gzipped."""
    import gzip
    import json

    files: dict[str, bytes] = {}
    for path in sorted(path for path in (JOB / "shiprules").rglob("*") if path.is_file()):
        name, content = path.relative_to(JOB).as_posix(), path.read_bytes()
        files |= {f"{name}c": bytecode(name, content)} if path.suffix == ".py" else {name: content}
    heading = json.dumps([[name, len(content)] for name, content in files.items()]).encode()
    (JOB / "shiprules.bin").write_bytes(gzip.compress(b"".join([heading, b"\n", *files.values()]), 6, mtime=0))


if __name__ == "__main__":
    write_standard_library(standard_modules_in_use())
    write_package()
