import io
import os
import re
import shutil
import subprocess
import zipfile

import openpyxl
import pytest
from openpyxl.utils import get_column_letter

from shiprules import catalogue
from shiprules.ships.findings import Check, Worked


@pytest.fixture(scope="session")
def every_example():
    """A made-up check that holds the example of every calculation."""
    workings = [Worked(each.book, "", each(**each.example), {}) for each in catalogue.calculations()]
    return Check("Every calculation", "bki", "", {}, workings=workings)


def _edited(path, edit, copy):
    """Works on the XML itself, since loading and saving a ship's workbook takes seconds."""
    book = openpyxl.load_workbook(path, read_only=True)
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    for (sheet, label, column), value in edit.items():
        row = next(row for row in book[sheet].iter_rows() if row[0].value == label)[0].row
        place, part = (
            f"{get_column_letter(column + 1)}{row}",
            f"xl/worksheets/sheet{book.sheetnames.index(sheet) + 1}.xml",
        )
        content = f' t="inlineStr"><is><t>{value}</t></is>' if isinstance(value, str) else f"><v>{value}</v>"
        parts[part], count = re.subn(f'<c r="{place}".*?</c>', f'<c r="{place}"{content}</c>', parts[part])
        assert count == 1
    book.close()
    with zipfile.ZipFile(copy, "w") as archive:
        for name, xml in parts.items():
            bare = re.sub("</f><v>[^<]*</v>", "</f>", xml)
            assert "</f><v" not in bare
            archive.writestr(name, bare)
    return copy


@pytest.fixture
def recalculated(tmp_path, tmp_path_factory):
    """Edits a workbook's cells, drops its stored values, and has LibreOffice work it out again."""
    if not (office := shutil.which("soffice")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("LibreOffice was not found")

    def recalculate(path, *edits):
        """Each edit is {(sheet, a row's label, column): value}, and gives one workbook back."""
        copies = [_edited(path, edit, tmp_path / f"edit-{number}.xlsx") for number, edit in enumerate(edits or [{}])]
        profile = tmp_path_factory.getbasetemp() / "office-profile"  # slow to make, so the tests share it
        command = [office, f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", "xlsx"]
        subprocess.run([*command, "--outdir", tmp_path / "done", *copies], check=True, capture_output=True, timeout=600)
        done = (io.BytesIO((tmp_path / "done" / copy.name).read_bytes()) for copy in copies)
        return [openpyxl.load_workbook(file, data_only=True, read_only=True) for file in done]

    return recalculate
