"""Tables that stand side by side, with an empty column between them, are scanned apart."""

from bisect import bisect_left
from dataclasses import replace
from itertools import pairwise

from surveys.gauging.reading.headings import MAX_HEADING_COLUMNS, Layouts
from surveys.gauging.reading.lines import read_line
from surveys.gauging.reading.tables import SheetScan, scan_downwards
from workbooks import Cell, Sheet
from workbooks.limits import MAX_COLUMNS

# A name, an as-built thickness and a reading.
_NARROWEST_TABLE = 3
_TRIAL_ROWS = 200


def scan_sheet(sheet: Sheet, layouts: Layouts) -> SheetScan:
    """Columns that are no table on their own, as a second transverse section is not, stay with those to their left."""
    strips = [(start, end) for start, end in _filled_strips(sheet) if end - start >= _NARROWEST_TABLE]
    starts = [start for start, end in strips if len(strips) > 1 and _stands_alone(sheet, start, end, layouts)]
    if len(starts) < 2:
        return scan_downwards(sheet, layouts)
    whole = SheetScan()
    for start, end in pairwise([0, *starts[1:], MAX_COLUMNS]):
        scan = scan_downwards(replace(sheet, rows=[_strip(cells, start, end) for cells in sheet.rows]), layouts)
        whole.tables += scan.tables
        whole.fields += scan.fields
        whole.found_headings |= scan.found_headings
    return whole


def _filled_strips(sheet: Sheet) -> list[tuple[int, int]]:
    """The runs of columns between those that are empty from top to bottom."""
    width = min(max(map(len, sheet.rows), default=0), MAX_HEADING_COLUMNS)
    empty = list(range(width))
    for cells in sheet.rows:
        if not empty:
            break
        within = bisect_left(empty, len(cells))
        empty[:within] = [index for index in empty[:within] if cells[index] == ""]
    return [(left + 1, right) for left, right in pairwise([-1, *empty, width])]


def _stands_alone(sheet: Sheet, start: int, end: int, layouts: Layouts) -> bool:
    trial = replace(sheet, rows=[_strip(cells, start, end) for cells in sheet.rows[:_TRIAL_ROWS]])
    return any(table.layout.stands_alone for table in scan_downwards(trial, layouts).tables)


def _strip(cells: list[Cell], start: int, end: int) -> list[Cell]:
    """The row with only these columns filled. Where they are empty, a title or a field to their left applies."""
    own = cells[start:end]
    if own.count("") < len(own):
        return [""] * start + own
    left = read_line(tuple(cells[:start]))
    return cells[:start] if left.title or left.fields or left.allowances else []
