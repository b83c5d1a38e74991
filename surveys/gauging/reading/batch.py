"""The rows of every table that has one layout, turned into columns so that they are read in one sweep."""

from collections.abc import Collection
from itertools import zip_longest
from typing import cast

import numpy as np
from numpy.typing import NDArray

from rulecore.diminution import Flags, Ints
from surveys.gauging.reading.cells import BAD, BLANK, DITTO, FIGURE, LONGEST_TEXT, TEXT, Memo, explain_bad, is_ditto
from surveys.gauging.reading.problems import Place, Problems
from surveys.gauging.reading.tables import Table
from workbooks import Cell
from workbooks.values import as_text

_MAX_FAR_COLUMNS = 64


def _are_tidy(cells: tuple[Cell, ...]) -> bool:
    """Whether all are plain text that needs no cleaning. One look at the whole column saves one at each cell."""
    if set(map(type, cells)) != {str}:
        return False
    texts = cast(tuple[str, ...], cells)
    whole = "|".join(texts)
    is_short = max(map(len, texts)) <= LONGEST_TEXT
    return is_short and as_text(whole) == whole and " |" not in whole and "| " not in whole


class Batch:
    def __init__(self, tables: list[Table], numbers: list[int], problems: Problems, amended: Collection[Place]) -> None:
        self.layout, self.tables, self.problems = tables[0].layout, tables, problems
        sizes = [len(table.rows) for table in tables]
        self.size = sum(sizes)
        # For each row: its table within the batch, its table within the report, and its row on the sheet.
        self.owner: Ints = np.repeat(np.arange(len(tables)), sizes)
        self.table_numbers: Ints = np.repeat(np.array(numbers), sizes)
        self.rows: Ints = np.array([row for table in tables for row in table.rows], np.int64)
        self.amended = amended
        self._rows = [table.sheet.rows[row] for table in tables for row in table.rows]
        # One far-off cell must not widen every row, so columns beyond the usual width are made only on demand.
        usual = 2 * sum(map(len, self._rows)) // self.size + 8
        self.width = max(map(len, self._rows))
        narrow = self._rows if self.width <= usual else [cells[:usual] for cells in self._rows]
        self._columns = list(zip_longest(*narrow, fillvalue=""))

    def cells(self, column: int) -> tuple[Cell, ...]:
        if column < len(self._columns):
            return self._columns[column]
        return tuple([cells[column] if column < len(cells) else "" for cells in self._rows])

    def filled_columns(self) -> list[int]:
        usual = len(self._columns)
        long_rows = [cells for cells in self._rows if len(cells) > usual] if self.width > usual else []
        far = {index for cells in long_rows for index in range(usual, len(cells)) if cells[index] != ""}
        return [index for index, cells in enumerate(self._columns) if any(cells)] + sorted(far)[:_MAX_FAR_COLUMNS]

    def place(self, at: int, column: int) -> Place:
        return self.tables[self.owner[at]].sheet.name, int(self.rows[at]), column

    def lookup(self, column: int, memo: Memo[int], cells: list[Cell] | None = None) -> Ints:
        return np.fromiter(map(memo.__getitem__, cells or self.cells(column)), np.int64, self.size)

    def figures(self, column: int) -> NDArray[np.float64]:
        return np.fromiter(map(FIGURE.__getitem__, self.cells(column)), np.float64, self.size)

    def filled_down(self, column: int, gaps: list[int]) -> list[Cell]:
        """The column as it reads: at these gaps, a merged cell or a ditto mark repeats the value above it."""
        cells = list(self.cells(column))
        for at in gaps:
            name, row, _ = self.place(at, column)
            sheet = self.tables[self.owner[at]].sheet
            if cells[at] == "":
                top, left = sheet.merge_origin(row, column)
                if top < row and left == column and (name, row, column) not in self.amended:
                    cells[at] = sheet.cell(top, left)
            elif at and self.owner[at - 1] == self.owner[at] and is_ditto(cells[at]) and cells[at - 1] != "":
                cells[at] = cells[at - 1]
        return cells

    def texts(self, column: int) -> list[str]:
        cells = self.cells(column)
        texts = cast(list[str], list(cells)) if _are_tidy(cells) else list(map(TEXT.__getitem__, cells))
        short = {text for text in texts if len(text) < 6}
        marks = {text for text in short if not text or is_ditto(text)}
        if marks:
            gaps = [at for at, text in enumerate(texts) if text in marks]
            texts = list(map(TEXT.__getitem__, self.filled_down(column, gaps)))
        return texts

    def scantlings(self, column: int, memo: Memo[int], needed: Flags, what: str) -> tuple[Ints, list[Cell] | None]:
        """A column of design values, and its cells if any were filled down. A bad cell in a needed row is an error."""
        values, cells = self.lookup(column, memo), None
        gaps = np.flatnonzero((needed & (values == BLANK)) | (values == DITTO))
        if len(gaps):
            cells = self.filled_down(column, gaps.tolist())
            values = self.lookup(column, memo, cells)
        self.report_bad(column, needed & (values < BLANK), what)
        return np.where(values < BLANK, BAD, values), cells

    def report_bad(self, column: int, bad: Flags, what: str) -> None:
        cells = self.cells(column)
        for at in np.flatnonzero(bad).tolist():
            self.problems.error("bad_cell", self.place(at, column), explain_bad(cells[at], what))
