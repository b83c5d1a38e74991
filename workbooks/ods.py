"""ods, read from its XML.

Calamine is not used: it hides error cells and merges, and expands repeated cells before a limit can be applied.
"""

import datetime
import io
from xml.etree.ElementTree import Element, iterparse

from workbooks import limits
from workbooks.limits import Refused
from workbooks.sheet import UNCALCULATED, Cell, Fault, Fraction, Merge, Sheet, Workbook

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"


def read_ods(content: bytes) -> Workbook:
    if b":spreadsheet" not in content:
        raise Refused("The file is an OpenDocument text or drawing, not a spreadsheet. Send the spreadsheet.")
    limits.check_cells(content.count(b"</table:table-cell>"))
    sheets: list[Sheet] = []
    hidden_styles: set[str | None] = set()
    rows: list[list[Cell]] = []
    merges: list[Merge] = []
    row = places = 0
    for _, element in iterparse(io.BytesIO(content)):
        if element.tag == _TABLE + "table-row":
            cells = _read_row(element, row, merges)
            repeats = max(1, int(element.get(_TABLE + "number-rows-repeated", 1)))
            if cells:
                places += len(cells) * repeats + row - len(rows)
                limits.check_cells(places)
                limits.check_extent(row + repeats, len(cells))
                rows.extend([[]] * (row - len(rows)))
                rows.extend(cells.copy() for _ in range(repeats))
            row += repeats
            element.clear()
        elif element.tag == _TABLE + "table":
            hidden = element.get(_TABLE + "style-name") in hidden_styles
            sheets.append(Sheet(element.get(_TABLE + "name", ""), rows, hidden, merges.copy))
            limits.check_sheets(len(sheets))
            rows, merges, row = [], [], 0
            element.clear()
        elif element.tag == _STYLE + "style" and any(part.get(_TABLE + "display") == "false" for part in element):
            hidden_styles.add(element.get(_STYLE + "name"))
    return Workbook(sheets)


def _read_row(element: Element, row: int, merges: list[Merge]) -> list[Cell]:
    cells: list[Cell] = []
    column = 0
    for cell in element:
        repeats = max(1, int(cell.get(_TABLE + "number-columns-repeated", 1)))
        height = int(cell.get(_TABLE + "number-rows-spanned", 1))
        width = int(cell.get(_TABLE + "number-columns-spanned", 1))
        if height > 1 or width > 1:
            merges.append((row, column, row + height - 1, column + width - 1))
        value = _value(cell)
        if value != "":
            limits.check_extent(row + 1, column + repeats)
            cells += [""] * (column - len(cells)) + [value] * repeats
        column += repeats
    return cells


def _value(cell: Element) -> Cell:
    kind = cell.get(_OFFICE + "value-type")
    if cell.get(_CALC + "value-type") == "error":
        return Fault(_shown(cell) or "#N/A")
    if kind in ("float", "percentage", "currency"):
        stored = cell.get(_OFFICE + "value")
        return (Fraction if kind == "percentage" else float)(stored) if stored else UNCALCULATED
    if kind == "date":
        return datetime.date.fromisoformat(cell.get(_OFFICE + "date-value", "")[:10])
    if kind == "boolean":
        return cell.get(_OFFICE + "boolean-value", "").upper()
    if kind is None and cell.get(_TABLE + "formula") and not len(cell):
        return UNCALCULATED
    return _shown(cell) or cell.get(_OFFICE + "string-value", "")


def _shown(cell: Element) -> str:
    return "\n".join(_text(paragraph) for paragraph in cell.iterfind(_TEXT + "p"))


def _text(element: Element) -> str:
    blank = " " if element.tag in (_TEXT + "s", _TEXT + "tab", _TEXT + "line-break") else ""
    return blank + (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
