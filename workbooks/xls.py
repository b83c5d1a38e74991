"""xls, by xlrd: unlike calamine it reports error cells, and keeps rows ragged so that a far-off cell costs nothing."""

import io
from typing import Any

import xlrd

from workbooks import limits
from workbooks.limits import Refused
from workbooks.opening import PASSWORD
from workbooks.sheet import Cell, Fault, Sheet, Workbook


def read_xls(data: bytes) -> Workbook:
    options = {"logfile": io.StringIO(), "ragged_rows": True, "on_demand": True, "ignore_workbook_corruption": True}
    try:
        book = xlrd.open_workbook(file_contents=data, formatting_info=True, **options)
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise Refused(PASSWORD) from error
        raise
    limits.check_sheets(book.nsheets)
    sheets, places = [], 0
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        places += sum(map(source.row_len, range(source.nrows)))
        limits.check_cells(places)
        rows = [
            [_value(kind, value, book.datemode) for kind, value in zip(kinds, values, strict=True)]
            for kinds, values in ((source.row_types(row), source.row_values(row)) for row in range(source.nrows))
        ]
        merges = [(top, left, bottom - 1, right - 1) for top, bottom, left, right in source.merged_cells]
        sheets.append(Sheet(source.name, rows, bool(source.visibility), merges.copy))
        book.unload_sheet(index)
    return Workbook(sheets)


def _value(kind: int, value: Any, datemode: int) -> Cell:
    if kind == xlrd.XL_CELL_ERROR:
        return Fault(xlrd.error_text_from_code.get(value, "#N/A"))
    if kind == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if value else "FALSE"
    if kind == xlrd.XL_CELL_DATE:
        try:
            date: Cell = xlrd.xldate_as_datetime(value, datemode)
        except (OverflowError, ValueError):
            return Fault("a date out of range")
        return date
    return float(value) if kind == xlrd.XL_CELL_NUMBER else str(value)
