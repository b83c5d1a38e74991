"""Walks down a sheet and divides it into tables, each with the title and the fields that stand above it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from surveys.gauging.reading.cells import IS_NUMBER, TEXT, is_not_gauged
from surveys.gauging.reading.columns import MEASURES
from surveys.gauging.reading.layout import ColumnMapping, Layout
from surveys.gauging.reading.lines import Field, Line, Title, read_line
from surveys.gauging.reading.problems import Place
from surveys.gauging.reading.vocabulary import meaning, mentions
from workbooks import Cell, Sheet

PLACE_FIELDS = frozenset({"strake", "space", "hold", "location", "structure", "frame", "side"})
_MAX_HEADING_ROWS = 8
_MAX_HEADING_COLUMNS = 512


@dataclass(eq=False)
class Table:
    """Rows under one set of headings and one set of fields. A new field starts a new table under the same headings."""

    sheet: Sheet
    layout: Layout
    heading_rows: list[int]
    title: Title
    # Side-by-side tables each have their own value for a field.
    fields: dict[str, list[Field]]
    field_rows: dict[str, int]
    about_instrument: bool
    rows: list[int] = field(default_factory=list)

    @property
    def corner(self) -> Place:
        return self.sheet.name, (self.heading_rows or self.rows)[0], self.layout.first


class Layouts:
    """Works out each distinct set of headings once: a long report repeats a few of them hundreds of times."""

    def __init__(self, mappings: Mapping[str, ColumnMapping]) -> None:
        self._mappings = mappings
        self._known: dict[object, Layout] = {}
        self._texts: dict[tuple[Cell, ...], tuple[str, ...]] = {}

    def get(self, sheet: Sheet, heading_rows: list[int], width: int) -> Layout:
        rows = [self._heading_texts(tuple(sheet.rows[row][:_MAX_HEADING_COLUMNS])) for row in heading_rows]
        layout = self._layout(rows, min(width, _MAX_HEADING_COLUMNS))
        # "Readings" merged over several columns with nothing beneath: only the merge shows that they are its own.
        after = [index + 1 for index in layout.gauged if index + 1 not in layout.measures]
        bare = [index for index in after if all(len(row) <= index or not row[index] for row in rows)]
        if not layout.mapped and any(sheet.merge_origin(row, i)[1] < i for i in bare for row in heading_rows[-1:]):
            columns = range(
                min(
                    max(
                        len(sheet.rows[row])
                        for row in range(heading_rows[0], heading_rows[-1] + 2)
                        if row < len(sheet.rows)
                    ),
                    _MAX_HEADING_COLUMNS,
                )
            )
            filled = [
                tuple(sheet.cell(row, sheet.merge_origin(row, index)[1]) for index in columns) for row in heading_rows
            ]
            return self._layout([self._heading_texts(row) for row in filled], width)
        return layout

    def _layout(self, rows: list[tuple[str, ...]], width: int) -> Layout:
        key = tuple(rows) or width
        if key not in self._known:
            size = max(map(len, rows), default=width)
            self._known[key] = Layout([row + ("",) * (size - len(row)) for row in rows], size, self._mappings)
        return self._known[key]

    def _heading_texts(self, cells: tuple[Cell, ...]) -> tuple[str, ...]:
        """The row as text, without the frames of its sections: those belong to the table, not to its layout."""
        if cells not in self._texts:
            texts = [TEXT[cell] for cell in cells]
            if any(text and meaning(text).is_section for text in texts):
                for index, text in enumerate(texts):
                    if text and meaning(text).is_section:
                        texts[index] = "Section at frame"
                    elif re.fullmatch(r"[-+\d .,/~–]+[a-z]?", text):
                        texts[index] = ""
            while texts and not texts[-1]:
                texts.pop()
            self._texts[cells] = tuple(texts)
        return self._texts[cells]


class SheetScan:
    """After construction, `tables` holds the sheet's tables, understood or not, and `fields` its labelled values."""

    def __init__(self, sheet: Sheet, layouts: Layouts) -> None:
        self.sheet, self.layouts = sheet, layouts
        self.tables: list[Table] = []
        self.fields: list[tuple[int, Field]] = []
        self.found_headings = False
        self._sheet_title = self._title = Title.read(sheet.name or "")
        self._place: dict[str, list[Field]] = {}
        self._place_rows: dict[str, int] = {}
        self._instrument = mentions(sheet.name or "", "instrument")
        self._layout: Layout | None = None
        self._heading_rows: list[int] = []
        self._table: Table | None = None
        self._last_used = -1  # The last row that belongs to a table, or to its headings.
        self._titled = False  # Whether a title has been met since then.
        self._lines: dict[int, Line] = {}
        self._walk()
        self._lines.clear()

    def _walk(self) -> None:
        rows, is_number = self.sheet.rows, IS_NUMBER
        row = 0
        while row < len(rows):
            cells = rows[row]
            if self._table:
                for as_built, gauged in self._table.layout.probes:
                    if (
                        gauged < len(cells) > as_built
                        and is_number[cells[gauged]]
                        and is_number[cells[as_built]]
                        # "FRAME NO. | 74" can put numbers in the same columns, but each follows its label.
                        and (is_number[cells[gauged - 1]] or not self._line(row).fields)
                    ):
                        self._table.rows.append(row)
                        self._last_used = row
                        break
            row = row + 1 if self._last_used == row or not cells else self._take(row)

    def _line(self, row: int) -> Line:
        if row not in self._lines:
            self._lines[row] = read_line(tuple(self.sheet.rows[row]) if 0 <= row < len(self.sheet.rows) else ())
        return self._lines[row]

    def _take(self, row: int) -> int:
        """Deal with a row that is not an ordinary row of readings, and give the next row to look at."""
        line, layout = self._line(row), self._layout
        if line.is_blank:
            return row + 1
        in_gauged = [line.numbers[index] for index in layout.gauged if index in line.numbers] if layout else []
        if (line.anchors or line.heads_above) and not (in_gauged and len(line.numbers) > len(line.texts)):  # noqa: SIM102
            if end := self._try_headings(row):
                return end
        if (line.title or line.fields) and all(number.is_integer() for number in in_gauged):
            self._take_context(row, line)
        elif line.caption and not self._continues_names(line):
            self._set_place(row, {"space": [Field("space", 0, line.caption, "")]})
        elif layout and self._belongs(row, line, layout):
            self._add(row)
        elif len(line.numbers) > 1 or any(not number.is_integer() for number in line.numbers.values()):
            self._start_unrecognised(row)
        elif any(mentions(text, "instrument") for text in line.texts.values()) and len(line.texts) == 1:
            self._instrument = True
        return row + 1

    def _continues_names(self, line: Line) -> bool:
        """Whether a lone "No.2 hold" is an ungauged row of a table that has a column for the space."""
        return bool(self._layout and line.texts.keys() & set(self._layout.indexes("space")))

    def _take_context(self, row: int, line: Line) -> None:
        if line.title:
            before = self._title if self._titled else self._sheet_title
            if not self._titled and self.tables:
                self._place, self._place_rows = {}, {}
            self._title = Title(
                line.title.form or before.form, line.title.csr or before.csr, line.title.plating or before.plating
            )
            self._layout, self._table, self._titled = None, None, True
        self.fields += [(row, entry) for entry in line.fields]
        place: dict[str, list[Field]] = {}
        for entry in line.fields:
            if entry.name in PLACE_FIELDS:
                place.setdefault(entry.name, []).append(entry)
        if place:
            self._set_place(row, place)

    def _set_place(self, row: int, place: dict[str, list[Field]]) -> None:
        self._place = self._place | place
        self._place_rows = self._place_rows | dict.fromkeys(place, row)
        self._table = None

    def _belongs(self, row: int, line: Line, layout: Layout) -> bool:
        """Whether the row is one of the current table's. Headings that are not understood end the table."""
        if layout.fault:
            if len(line.texts) > 2 and not line.numbers and self._table and self._table.rows:
                self._layout = self._table = None
            return bool(line.numbers)
        if (line.numbers.keys() | set(line.others)) & layout.measures:
            return True
        if len(line.numbers) > 1:  # Figures that lie beside the table, not in it.
            return line.numbers.keys() <= {column.index for column in layout.columns if column.heading}
        worded = [i for i in layout.measures if i in line.texts and not is_not_gauged(line.texts[i])]
        if any(re.search(r"\d[.,]\d", line.texts[index]) and len(line.texts[index]) < 20 for index in worded):
            return True
        if len(worded) > 1 and len({line.texts[index] for index in worded}) > 1 and not line.numbers:
            self._layout = self._table = None
            return False
        # Words where a reading belongs are an error in a row of the table, and a remark anywhere below it.
        return not worded or (row == self._last_used + 1 and min(line.texts) < min(layout.measures))

    def _add(self, row: int) -> None:
        assert self._layout is not None
        if self._table is None:
            self._table = Table(
                self.sheet,
                self._layout,
                self._heading_rows,
                self._title,
                self._place,
                self._place_rows,
                self._instrument,
            )
            self.tables.append(self._table)
        self._table.rows.append(row)
        self._last_used, self._titled = row, False

    def _try_headings(self, first: int) -> int:
        """If a table's headings start at this row, open the table and give the row after them; else 0."""
        rows, row, anchored = [first], first + 1, self._line(first).anchors
        while len(rows) < _MAX_HEADING_ROWS and row <= rows[-1] + 2:
            line = self._line(row)
            if line.heads_below or (not anchored and (line.anchors or line.heads_above)):
                rows.append(row)
                anchored = anchored or line.anchors
            elif not line.is_blank and not (anchored and self._repeats_headings(rows, line)):
                break
            elif not line.is_blank:
                rows.append(row)
            row += 1
        end = rows[-1] + 1
        first_line, last = self._line(first), self._line(rows[-1])
        if len(rows) > 1 and last.counts_up and not last.texts and len(last.numbers) >= len(self._line(rows[-2]).texts):
            if min(last.numbers) <= min(min(self._line(row).texts, default=0) for row in rows[:-1]):
                rows.pop()  # The columns' own numbers.
        if (
            len(rows) > 1
            and len(first_line.texts) == 1
            and not meaning(next(iter(first_line.texts.values()))).is_section
        ):
            if min(first_line.texts) <= min(self._line(rows[1]).texts, default=0):
                return 0  # A banner over the whole table.
        layout = self.layouts.get(self.sheet, rows, 0)
        if not layout.mapped and len(layout.indexes(*MEASURES)) < 2:
            return 0
        if self._has_captions(first - 1, layout):
            rows.insert(0, first - 1)
            layout = self.layouts.get(self.sheet, rows, 0)
        self._open(layout, rows, end)
        self.found_headings = self.found_headings or not layout.fault
        return end

    def _repeats_headings(self, rows: list[int], line: Line) -> bool:
        """Whether a line of unknown words is one more heading row: a second language, or unknown sides."""
        if line.numbers or line.others or line.fields or line.title or len(line.texts) < 2:
            return False
        worded = {i for i, text in line.texts.items() if not is_not_gauged(text) and not re.search(r"\d", text)}
        layout = self.layouts.get(self.sheet, rows, 0)
        return (
            len(worded) == len(line.texts)
            and min(worded, default=0) >= 0
            and (len(worded & layout.measures) > 1 or min(worded) in layout.measures)
        )

    def _has_captions(self, row: int, layout: Layout) -> bool:
        """Whether the row above the headings names each of their repeated blocks, in words we do not know."""
        line = self._line(row)
        unnamed = any(block.part.startswith("set ") for block in layout.blocks)
        return (
            unnamed and not line.fields and not line.title and len(line.texts) >= len(layout.blocks) > len(line.numbers)
        )

    def _start_unrecognised(self, row: int) -> None:
        """Figures with no known headings: take the lines of text above them as their headings."""
        rows: list[int] = []
        for above in range(row - 1, max(self._last_used, row - 40), -1):
            line = self._line(above)
            if line.title or line.fields or len(rows) == 4 or (rows and len(line.texts) < 2):
                break
            if len(line.texts) > 1:
                rows.insert(0, above)
        width = max(self._line(row).numbers) + 1
        self._open(self.layouts.get(self.sheet, rows, width), rows, rows[-1] + 1 if rows else row)
        for earlier in range(self._last_used + 1, row + 1):
            if not self._line(earlier).is_blank:
                self._add(earlier)

    def _open(self, layout: Layout, heading_rows: list[int], end: int) -> None:
        self._layout, self._heading_rows, self._table = layout, heading_rows, None
        self._last_used = end - 1
