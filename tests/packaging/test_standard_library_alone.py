"""Pyodide has the standard library and no more, so that is all the website's Python may import."""

import subprocess
import sys

from tools.layout import write_if_changed
from tools.site.browser_python import ON_THE_WEBSITE, package_files

# Loaded only when an array arrives.
NEED_NUMPY = ("shiprules.core.sweep", "shiprules.core.columns")

PROGRAM = f"""
import importlib, pathlib, sys

sys.path.insert(0, str(pathlib.Path.cwd()))
for path in sorted(pathlib.Path("shiprules").rglob("*.py")):
    parts = path.with_suffix("").parts
    name = ".".join(parts).removesuffix(".__init__")
    if parts[1] in {ON_THE_WEBSITE!r} and name not in {NEED_NUMPY!r}:
        importlib.import_module(name)
        print(name)

from shiprules import catalogue

for calculation in catalogue.calculations():
    str(calculation(**calculation.example))
"""


def test_the_websites_copy_imports_and_calculates_without_site_packages(tmp_path):
    for name, content in package_files().items():
        write_if_changed(tmp_path / name, content)
    done = subprocess.run([sys.executable, "-I", "-S", "-c", PROGRAM], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert {name.split(".")[1] for name in done.stdout.split()} == set(ON_THE_WEBSITE)
    assert not list(tmp_path.rglob("*.ipynb"))
