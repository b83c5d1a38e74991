"""Writing xlsx files in which text is always text: a name that begins with "=" never becomes a formula."""

import datetime
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

import xlsxwriter

CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
HEADING_STYLE = {
    "bold": True,
    "bg_color": "#E4E9EF",
    "border": 1,
    "text_wrap": True,
    "align": "center",
    "valign": "vcenter",
}


@contextmanager
def new_workbook(file: IO[bytes], *, row_by_row: bool = False) -> Iterator[xlsxwriter.Workbook]:
    """`row_by_row` keeps memory flat, but then rows must be written in order. Equal content gives equal bytes."""
    options = {"strings_to_formulas": False, "strings_to_urls": False, "default_date_format": "yyyy-mm-dd"}
    book = xlsxwriter.Workbook(file, options | {"constant_memory": row_by_row, "in_memory": not row_by_row})
    book.set_properties({"author": "Hullbook", "created": datetime.datetime(2000, 1, 1)})
    yield book
    book.close()


def add_sheet(book: xlsxwriter.Workbook, name: str) -> xlsxwriter.worksheet.Worksheet:
    sheet = book.add_worksheet(name)
    # Whatever the options say, the library would take "{=...}" for an array formula.
    sheet.add_write_handler(str, lambda sheet, *place: sheet.write_string(*place) if place[2] else None)
    sheet.set_landscape()
    sheet.set_paper(9)
    sheet.fit_to_pages(1, 0)
    return sheet
