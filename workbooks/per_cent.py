"""Which cells of an Excel workbook are formatted as percentages: one that shows 25 % holds 0.25."""

import io
import re
import warnings
from collections.abc import Iterator

from workbooks.limits import Refused

_LITERALS = re.compile(r'"[^"]*"|\\.')


def per_cent_cells(data: bytes) -> set[tuple[str | None, int, int]]:
    """Sheet, row and column. For a file that `read_workbook` has opened. Other formats need no such look."""
    try:
        formats = _of_xls(data) if data.startswith(b"\xd0\xcf") else _of_xlsx(data) if b"xl/workbook" in data else ()
        return {place for place, shown_as in formats if "%" in _LITERALS.sub("", shown_as)}
    except Exception as error:
        raise Refused("The formats of its cells cannot be read. Save it again, or as delimited text.") from error


def _of_xlsx(data: bytes) -> Iterator[tuple[tuple[str, int, int], str]]:
    import openpyxl

    with warnings.catch_warnings(action="ignore"):
        for sheet in openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
            sheet.reset_dimensions()
            for cells in sheet.iter_rows():
                for cell in cells:
                    if isinstance(cell.value, int | float) and cell.row and cell.column:
                        yield (sheet.title, cell.row - 1, cell.column - 1), cell.number_format or ""


def _of_xls(data: bytes) -> Iterator[tuple[tuple[str, int, int], str]]:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    for sheet in book.sheets():
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_NUMBER:
                    yield (sheet.name, row, column), book.format_map[book.xf_list[cell.xf_index].format_key].format_str
