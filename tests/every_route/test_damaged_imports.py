"""Every importer gets its own good file with cells mistyped, rows moved or bytes damaged. EXAMPLES=300 runs longer."""

import datetime
import io
import logging
import os
import random
from collections import Counter

import openpyxl
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction

from tests.every_route.conftest import FORMULA, never_hanging
from tests.surveys.conftest import HEADINGS
from tests.surveys.gauging.reading.test_damaged_files import with_damaged_bytes
from tests.surveys.loading.conftest import LIGHTSHIP, workbook

EXAMPLES = int(os.environ.get("EXAMPLES", "12"))
STRAYS = [
    *(None, 0, -1, 1, 7, 1e300, -1e300, 1e-300, 0.001, 99999, 2**63, True, "nan", "inf", "1e999", "١٢", "²", "1,2,3"),
    *(datetime.date(1900, 1, 1), datetime.date(9999, 12, 31), datetime.time(3), "0000-00-00", "x" * 3000, "-", "%"),
    *("P", "P&S", "0x0", "T 0x0+0x0", "HP 1x9999", "20 % + mm", "yes", "#DIV/0!", "'=A1", "\u202e", "🚢"),
]


def lines(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row.split(","))
    return saved(book)


def saved(book):
    for row in (row for sheet in book for row in sheet.iter_rows()):
        for cell in row:
            if cell.data_type == "f":
                cell.data_type = "s"
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def damaged(data, rng):
    book = openpyxl.load_workbook(io.BytesIO(data))
    sheets = [sheet for sheet in book if sheet.max_row > 1]
    for _ in range(rng.choice([1, 1, 2, 6])):
        sheet = rng.choice(sheets)
        cells = [cell for row in sheet.iter_rows(max_row=40) for cell in row if cell.value is not None] or [sheet["A1"]]
        cell, chance = rng.choice(cells), rng.random()
        if chance < 0.7:
            sheet.cell(cell.row, rng.choice([cell.column, rng.choice(cells).column])).value = rng.choice(STRAYS)
        elif chance < 0.8:
            cell.value = rng.choice(cells).value
        elif chance < 0.9:
            sheet.append([each.value for each in sheet[cell.row]])
        else:
            rng.choice([lambda: sheet.delete_rows(cell.row), lambda: sheet.delete_cols(cell.column)])()  # noqa: B023
    if rng.random() < 0.15:
        text = "\n".join(";".join(str(each or "") for each in row) for row in sheets[0].iter_rows(values_only=True))
        return with_damaged_bytes(rng.choice([text.encode() + b"\n", saved(book)]), rng)
    return saved(book)


def importers(desk, ids, today):
    """The route, a good file and the other fields."""
    ship = f"ships/{ids['ships']}/"

    def download(route):
        return desk.client.get(f"/api/v1/{route}").getvalue()

    yield f"{ship}gauging-reports/", lines(HEADINGS, "Deck,P,16,3.2,15.1", "Deck,S,16,3.2,12"), {}
    yield f"{ship}members/file/", download(f"{ship}members/file/"), {}
    yield f"{ship}sections/", download("section-templates/bulk_carrier/"), {"frame": "99", "half": True}
    yield f"{ship}loading-manuals/", download(f"files/{ids['manual']}/"), {"name": "Rev. B", **LIGHTSHIP}
    yield f"{ship}instrument-tests/", workbook().read(), {"instrument": "Loader", "date": today}
    yield (
        f"{ship}local-corrosion/file/",
        lines("Member,Side,Type,Date,Remaining thickness,Intensity %", f"{FORMULA},P,Pitting,{today},10.5,10"),
        {},
    )
    yield (
        f"{ship}inspections/file/",
        lines("Space,Date,Coating,Condition,Anodes", f"{FORMULA},{today},hard,GOOD,"),
        {},
    )
    yield f"{ship}construction/coatings/film/", lines("Space,Date,DFT (µm)", *[f"{FORMULA},{today},330"] * 3), {}
    yield (
        "allowance-tables/",
        lines("Kind of member,Allowance", "floor,20 %", "deck plating,15 % + 1 mm"),
        {"society": "Made up", "edition": "1", "clause": "1"},
    )


def test_a_damaged_file_is_taken_or_refused(ids, desk, tanker, caplog):
    """The jobs that follow an import run too, and must not fail."""
    statuses, faults = Counter(), []
    ids["manual"] = desk.ship.files.filter(name="manual.xlsx").earliest("pk").pk

    def send(route, data, fields):
        caplog.clear()
        savepoint = transaction.savepoint()
        with never_hanging():
            body = {"file": SimpleUploadedFile("file.xlsx", data), **fields}
            response = desk.client.post(f"/api/v1/{route}", body, format="multipart")
        transaction.savepoint_rollback(savepoint)
        return response, [repr(each.exc_info[1]) for each in caplog.records if each.levelno >= logging.ERROR]

    desk.client.raise_request_exception = False
    for route, good, fields in importers(desk, ids, tanker.today):
        response, errors = send(route, good, fields)
        assert (response.status_code < 300, errors) == (True, []), (route, response.content)
        for seed in range(EXAMPLES):
            response, errors = send(route, damaged(good, random.Random(seed)), fields)
            statuses[response.status_code] += 1
            if errors or response.status_code not in (200, 201, 202, 400, 409):
                faults.append(f"{route} seed {seed}: {response.status_code} {errors}")
    print(f"{statuses.total()} files: {dict(sorted(statuses.items()))}")
    assert not faults, "\n".join(faults)
    assert statuses[400] > EXAMPLES
