"""The package's public functions and classes, from their own signatures and docstrings."""

import inspect
import re
from collections.abc import Iterator
from functools import cached_property
from importlib import import_module
from typing import Any

from tools.site.sections import Places

_CATALOGUE = ("calculations", "entries", "identifiers")
_RETURNED = ("core.result.Results", "core.working.Working", "core.working.Step", "core.working.Notice")
_OUTCOMES = ("study.review.Review", "study.review.Finding", "study.comparison.Compared", "ships.findings.Check")
_INTERNAL = """attempt check check_names check_one function groups html_view is_column is_equality
key outlines sides term unlinked""".split()
"""Members that serve the package itself."""
_ONE_LINE = 80


def _groups() -> dict[str, list[str]]:
    """A function or class of the package or of `shiprules.notebook` needs no entry here."""
    package, notebook = import_module("shiprules"), import_module("shiprules.notebook")
    offered = [name for name in dir(package) if callable(getattr(package, name))]
    return {
        "Functions": [name for name in offered if name.islower()] + [f"catalogue.{name}" for name in _CATALOGUE],
        "Classes": [name for name in offered if not name.islower()],
        "What they give back": [*_RETURNED, *_OUTCOMES, "ships.findings.Item"],
        "In a notebook": [f"notebook.{name}" for name in notebook.__all__],
    }


def _find(path: str) -> Any:
    module, _, name = f"shiprules.{path}".rpartition(".")
    return getattr(import_module(module.replace("shiprules.catalogue", "shiprules.core.catalogue")), name)


class _Written(str):
    """An annotation as its source has it, without the modules that its names come from."""

    def __new__(cls, annotation: Any) -> "_Written":
        text = annotation if isinstance(annotation, str) else inspect.formatannotation(annotation)
        text = re.sub(r"\b(?:[a-z_]+\.)+(?=[A-Za-z])", "", text).replace("Calculation[...]", "Calculation")
        return super().__new__(cls, re.sub(r"Union\[([\w, ]+)\]", lambda union: union[1].replace(", ", " | "), text))

    def __repr__(self) -> str:
        return str(self)


def signature(name: str, function: Any) -> str:
    found = inspect.signature(function)
    given = [each for each in found.parameters.values() if each.name != "self"]
    given = [
        each if each.annotation is each.empty else each.replace(annotation=_Written(each.annotation)) for each in given
    ]
    gives = "" if found.return_annotation in (found.empty, None) else f" -> {_Written(found.return_annotation)}"
    listed = str(inspect.Signature(given))[1:-1].replace("= Ellipsis", "= ...")
    if len(name + listed + gives) < _ONE_LINE:
        return f"{name}({listed}){gives}"
    lines = re.split(r", (?![^\[]*\])(?=[*/]|\w+:)", listed)
    return f"{name}(\n" + "".join(f"    {line},\n" for line in lines) + f"){gives}"


def _is_public(name: str) -> bool:
    return not name.startswith("_") and name not in _INTERNAL


def _members(kind: type) -> Iterator[str]:
    annotations = inspect.get_annotations(kind)
    if not annotations and "__init__" in vars(kind):
        assigned = re.findall(r"self\.(\w+)(?=[^=\n]* = )", inspect.getsource(vars(kind)["__init__"]))
        yield "- " + ", ".join(f"`{name}`" for name in dict.fromkeys(assigned) if _is_public(name))
    yield from (f"- `{name}: {_Written(hint)}`" for name, hint in annotations.items() if _is_public(name))
    for name, member in vars(kind).items():
        function = member.fget if isinstance(member, property) else getattr(member, "func", member)
        if not _is_public(name) or not inspect.isfunction(function):
            continue
        if isinstance(member, property | cached_property):
            written = f"{name}: {_Written(function.__annotations__['return'])}"
        else:
            written = " ".join(signature(name, function).split())
        yield f"- `{written}` {' '.join((function.__doc__ or '').split())}".rstrip()


def _described(path: str) -> Iterator[str]:
    found = _find(path)
    yield f"### {path.removeprefix('notebook.') if path.count('.') < 2 else found.__name__}"
    if not inspect.isclass(found) or issubclass(found, Exception):
        yield f"```python\n{signature(f'shiprules.{path}', found)}\n```"
    if (words := inspect.getdoc(found)) and not words.startswith(f"{found.__name__}("):  # a dataclass makes one up
        yield words
    if inspect.isclass(found):
        yield "\n".join(_members(found))


def api(_: str, places: Places) -> Iterator[str]:
    for heading, paths in _groups().items():
        yield f"## {heading}"
        for path in paths:
            yield from _described(path)
