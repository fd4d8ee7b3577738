import base64
import json

import pytest

from tools import runs
from tools.chapter import from_text
from tools.layout import ROOT

CHAPTER = """# %% tags=["parameters"]
length = 110

# %%
import uuid

print(1100 / length, uuid.uuid4())
"""


def write(root, name, content):
    (root / name).parent.mkdir(parents=True, exist_ok=True)
    (root / name).write_text(content, encoding="utf-8")
    return root / name


def printed(run):
    return runs.text(run["cells"][-1]["outputs"][0]["text"])


READER = """
import sys
from pathlib import Path

root = Path({root!r})
sys.path.insert(0, str(root / "src" / "rules"))
import used

tables = [path.read_text() for path in (root / "data" / "own").glob("*.csv")]
"""


@pytest.mark.parametrize(
    ("edited", "reruns"),
    [
        ("src/rules/used.py", True),
        ("src/rules/other.py", False),
        ("data/own/table.csv", True),
        ("data/own/new.csv", True),
        ("data/own/notes.txt", False),
        ("data/other/table.csv", False),
        ("notebooks/bki/s18.ipynb", False),
    ],
)
def test_a_run_is_stale_only_when_something_that_it_read_changes(tmp_path, edited, reruns):
    path = write(tmp_path, "notebooks/bki/s04.ipynb", from_text(CHAPTER + READER.format(root=str(tmp_path))))
    for name in ("src/rules/used.py", "src/rules/other.py", "data/own/table.csv", "data/own/notes.txt"):
        write(tmp_path, name, "1")
    before = printed(runs.run(path, root=tmp_path))
    write(tmp_path, edited, "22")
    assert (printed(runs.run(path, root=tmp_path)) != before) is reruns


def test_a_chapter_depends_on_its_own_rules_and_not_on_the_rest_of_its_book():
    runs.run(ROOT / "notebooks" / "bki" / "s18_equipment.ipynb")
    read = json.loads((ROOT / "_build" / "runs" / "bki" / "s18_equipment" / "own.key").read_bytes())["read"]
    assert read.keys() >= {
        "src/shiprules/core/terms.py",
        "src/shiprules/showing/assets/forms.css",
        "src/shiprules/bki/s18_equipment/anchors.py",
        "data/bki/s18_equipment/table_18.2.csv",
    }
    assert not [name for name in read if "s15_ice" in name or "/vrs/" in name]


def test_outputs_come_in_order_with_pictures_and_errors(tmp_path):
    cell = "import sys; from shiprules.notebook import figure\n"
    cell += "print(1); display(2); print(3, file=sys.stderr); figure(); 4"
    run = runs.run(write(tmp_path, "notebooks/a.ipynb", from_text(f"# %%\n{cell}")), root=tmp_path)
    outputs = run["cells"][0]["outputs"]
    kinds = [output.get("name", output["output_type"]) for output in outputs]
    assert kinds == ["stdout", "display_data", "stderr", "execute_result", "display_data"]
    assert base64.b64decode(outputs[-1]["data"]["image/png"]).startswith(b"\x89PNG")
    with pytest.raises(runs.NotebookError, match="its process died"):
        runs.run(write(tmp_path, "notebooks/b.ipynb", from_text("# %%\nimport os\nos._exit(3)")), root=tmp_path)


def test_a_run_is_kept_until_the_notebook_changes(tmp_path):
    path = write(tmp_path, "notebooks/bki/s04.ipynb", from_text(CHAPTER))
    own = printed(runs.run(path, root=tmp_path))
    assert own.startswith("10.0")
    assert printed(runs.run(path, {"length": 55}, tmp_path)).startswith("20.0")
    assert [printed(run) for _, run in runs.run_all([path], tmp_path)] == [own]
    path.write_text(from_text(CHAPTER.replace("= 110", "= 0")))
    with pytest.raises(runs.NotebookError, match=r"(?s)s04\.ipynb failed.*ZeroDivisionError"):
        runs.run(path, root=tmp_path)
