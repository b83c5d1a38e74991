"""However a file is damaged, it is read or refused with a message. Nothing is raised."""

import datetime
import random

import pytest

from tests.surveys.gauging.reading.arrangements import ARRANGEMENTS, converted_report
from tests.surveys.gauging.reading.reading import judged
from tests.surveys.gauging.reading.test_layouts import FIXTURES, LAYOUTS
from tests.surveys.gauging.reading.typist import HEADING_STYLES, Habits, Page, as_text, as_xlsx
from tests.workbooks.files import unzipped, zipped

STRAYS = [
    *(0, -1, 1, 2, 2026, 1e300, 1e-9, 12.5, True, datetime.date(2026, 3, 2), "=A1", "#N/A", " ", "-", '"', "%", ":"),
    *("Gauged", "Original", "P", "Side", "Side:", "TOTAL", "TM1", "Zone A", "Section at frame 3", "1st", "No.1 WBT"),
    "Allowable diminution: 20%",
]


def assert_answered(data):
    result = judged(data)
    has_error = any(problem["level"] == "error" for problem in result["problems"])
    assert has_error == (result["status"] == "rejected") == (not result["readings"])


def with_damaged_bytes(data, rng):
    if rng.random() < 0.2:
        return data[: rng.randrange(len(data))]
    data = bytearray(data)
    for _ in range(rng.choice([1, 3, 20])):
        at = rng.randrange(len(data))
        data[at : at + rng.choice([1, 1, 1, 8])] = rng.choice([rng.randbytes(1), b"9", b"\xff", b"999999"])
    return bytes(data)


def damaged_file(suffix, rng):
    data = as_text(converted_report()[0]) if suffix == "csv" else (FIXTURES / f"made-up-report.{suffix}").read_bytes()
    if suffix in ("csv", "xls") or rng.random() < 0.2:
        return with_damaged_bytes(data, rng)
    parts = unzipped(data)
    name = rng.choice([name for name in parts if name == "content.xml" or name.startswith("xl/")])
    return zipped(parts | {name: with_damaged_bytes(parts[name], rng)})


def mistyped_file(rng):
    if rng.random() < 0.3:
        page = ARRANGEMENTS[rng.choice(sorted(ARRANGEMENTS))]()[0]
    else:
        page = Page().table(LAYOUTS[rng.choice(sorted(LAYOUTS))], "AB", Habits(rng.choice(HEADING_STYLES)))
    places = list(page.cells)
    for _ in range(rng.choice([1, 3, 12])):
        row, column = rng.choice(places)
        page.cells[row + rng.randrange(2), column + rng.randrange(2)] = rng.choice(STRAYS)
        page.cells.pop(rng.choice(places), None)
    page.hidden = False
    return as_xlsx(page)


@pytest.mark.parametrize("suffix", ["xlsm", "xls", "ods", "csv"])
def test_damaged_bytes(suffix):
    for seed in range(60):
        assert_answered(damaged_file(suffix, random.Random(seed)))


def test_mistyped_cells():
    for seed in range(200):
        assert_answered(mistyped_file(random.Random(seed)))
