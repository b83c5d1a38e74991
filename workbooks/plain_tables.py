"""Tables with one row of headings and a record in each row below it, as the registers and lists use."""

import datetime
import re
import unicodedata
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache, partial
from typing import Any

from workbooks.limits import Refused
from workbooks.opening import read_workbook
from workbooks.per_cent import per_cent_cells
from workbooks.sheet import Cell, Fault, Fraction, Sheet, address, column_letters
from workbooks.values import as_number, as_text, find_dates

MAX_ERRORS = 500
_HEADING_SEARCH_ROWS = 50
_NOTHING = frozenset({"", "-", "–", "—", "n/a", "na"})


@dataclass(frozen=True)
class Heading:
    """The wordings of a column's heading, the usual one first, and what turns its cells into values."""

    wordings: Sequence[str]
    parse: Callable[[Cell], Any] = as_text
    # A cell that is formatted as a percentage comes to `parse` as it is shown: 25 for 25 %.
    per_cent: bool = False


@dataclass(frozen=True)
class Record:
    """A row's values. An empty cell, or a dash, gives none."""

    values: dict[str, Any]
    sheet: str | None
    row: int
    columns: Mapping[str, int]

    def place(self, name: str = "") -> str:
        cell = address(self.row, self.columns[name]) if name in self.columns else f"row {self.row + 1}"
        return f"{self.sheet}!{cell}" if self.sheet else cell


@dataclass
class PlainTable:
    records: list[Record] = field(default_factory=list)
    # Messages by place.
    errors: dict[str, str] = field(default_factory=dict)
    # What was not read, and why.
    notes: list[str] = field(default_factory=list)
    per_cent_cells: Callable[[], Collection[tuple[str | None, int, int]]] = tuple

    def error(self, place: str, message: str) -> None:
        if len(self.errors) < MAX_ERRORS:
            self.errors.setdefault(place, message)
        else:
            self.errors["Further on"] = f"Only the first {MAX_ERRORS} errors are listed."


def simplify(text: str, *, keep_unit: bool = False) -> str:
    """Text as headings and choices are compared: "As-built Thk. (mm)" is "as built thickness"."""
    text = re.sub(
        r"\bthk\b", "thickness", " ".join(re.findall(r"[^\W_]+|%", unicodedata.normalize("NFKC", text).casefold()))
    )
    return text if keep_unit else re.sub(r"( in)? mm$", "", text)


def read_plain_table(data: bytes, headings: Mapping[str, Heading], *, needs_one_of: Collection[str]) -> PlainTable:
    """Read every sheet that has such a table. Nothing is raised for bad input: see `errors`."""
    table = PlainTable(per_cent_cells=cache(partial(per_cent_cells, data)))
    # A heading is known with or without "mm", unless another heading differs from it only in that.
    names = {
        simplify(wording, keep_unit=keep_unit): name
        for keep_unit in (False, True)
        for name, heading in headings.items()
        for wording in (name, *heading.wordings)
    }
    try:
        workbook = read_workbook(data)
        for sheet in workbook.sheets:
            _read_sheet(table, sheet, headings, names, needs_one_of)
    except Refused as refusal:
        return PlainTable(errors={"file": str(refusal)})
    table.notes += workbook.notes
    if not (table.records or table.errors):
        wanted = " or ".join(f"“{headings[name].wordings[0]}”" for name in needs_one_of)
        table.error("file", f"No rows were found under a row of headings that has {wanted}. Start from the template.")
    return table


def _heading_name(text: str, names: Mapping[str, str]) -> str | None:
    """A symbol in brackets, as in "Renewal thk. (t_ren)", may be there or not."""
    bare = re.sub(r"\(\s*t_?[a-z]+\s*\)", "", text, flags=re.IGNORECASE)
    return names.get(simplify(text, keep_unit=True)) or names.get(simplify(bare) or simplify(text))


def _read_sheet(
    table: PlainTable, sheet: Sheet, headings: Mapping[str, Heading], names: Mapping[str, str], needed: Collection[str]
) -> None:
    where = f"Sheet “{sheet.name}”" if sheet.name else "The file"
    found = [[_heading_name(as_text(cell), names) for cell in cells] for cells in sheet.rows[:_HEADING_SEARCH_ROWS]]
    known = [len(set(row) - {None}) if not set(row).isdisjoint(needed) else 0 for row in found]
    if max(known, default=0) < 2:
        table.notes += [f"{where} has no such table, and was not read."] * bool(sheet.count_filled())
        return
    top, columns = known.index(max(known)), {}
    width = max(map(len, sheet.rows))
    for column in range(width):
        name = found[top][column] if column < len(found[top]) else None
        if name in columns:
            table.error(
                Record({}, sheet.name, top, {"": column}).place(),
                "This heading is there twice. Remove one of the columns.",
            )
        elif name:
            columns[name] = column
        elif any(as_text(cells[column]) for cells in sheet.rows[top + 1 :] if column < len(cells)):
            heading = as_text(sheet.cell(top, column))[:60]
            if not heading and sheet.name is None and column >= len(sheet.rows[top]):
                table.error(
                    "file",
                    "A row has more fields than there are headings. Look for decimal commas, and use semicolons.",
                )
            table.notes.append(
                f"{where}: column {column_letters(column)} (“{heading}”) is not known, and was not read."
            )
    table.notes += [f"{where} is hidden, and was read."] * sheet.hidden
    table.records += _records(table, sheet, top, columns, headings)


def _records(
    table: PlainTable, sheet: Sheet, top: int, columns: dict[str, int], headings: Mapping[str, Heading]
) -> Iterator[Record]:
    for row in range(top + 1, len(sheet.rows)):
        cells = (
            {name: sheet.cell(*sheet.merge_origin(row, column)) for name, column in columns.items()}
            if sheet.rows[row]
            else {}
        )
        cells = {name: cell for name, cell in cells.items() if as_text(cell).lower() not in _NOTHING}
        texts = [simplify(as_text(cell)) for cell in cells.values()]
        if all(text in ("mm", "%") for text in texts):
            continue
        record = Record({}, sheet.name, row, columns)
        if texts[0] in ("total", "totals", "sum"):
            table.notes.append(f"The total in {record.place()} was left out.")
            continue
        for name, cell in cells.items():
            if headings[name].per_cent and isinstance(cell, float) and sheet.name is not None:
                place = (sheet.name, *sheet.merge_origin(row, columns[name]))
                cell = 100 * cell if isinstance(cell, Fraction) or place in table.per_cent_cells() else cell
            try:
                if isinstance(cell, Fault) or re.fullmatch(r"#[A-Z/0]+[!?]?", as_text(cell)):
                    raise ValueError(f"The cell holds {cell}. Type its value.")
                record.values[name] = headings[name].parse(cell)
            except ValueError as error:
                table.error(record.place(name), str(error))
        if len(record.values) == len(cells):
            yield record


def number_within(lowest: str, highest: str, unit: str = "mm") -> Callable[[Cell], Decimal]:
    """To three decimals, with a decimal comma or point."""

    def parse(cell: Cell) -> Decimal:
        if (
            Decimal(highest) >= 1000
            and isinstance(cell, str)
            and re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}\D*", cell.strip())
        ):
            raise ValueError(f"“{as_text(cell)}” can be read in two ways. Type it without a thousands mark.")
        number = as_number(cell)
        if number is None or number[1] not in ("", unit):
            raise ValueError(f"“{as_text(cell)[:40]}” is not a number of {unit}.")
        if not float(lowest) <= number[0] <= float(highest):
            raise ValueError(f"{number[0]:g} is outside {lowest} to {highest} {unit}. Check the figure and its unit.")
        return Decimal(f"{number[0]:.3f}")

    return parse


def one_of(choices: Sequence[tuple[str, str]]) -> Callable[[Cell], str]:
    """By code or by label."""
    codes = {simplify(str(wording)): code for code, label in choices for wording in (label, code)}

    def parse(cell: Cell) -> str:
        if (code := codes.get(text := simplify(as_text(cell))) or codes.get(text.removesuffix("s"))) is None:
            from rapidfuzz.process import extract

            likest = dict.fromkeys(codes[like] for like, *_ in extract(text, list(codes), limit=4))
            raise ValueError(f"“{as_text(cell)[:40]}” is not one of the choices. The likest are: {', '.join(likest)}.")
        return code

    return parse


def a_date(cell: Cell) -> datetime.date:
    dates = find_dates(cell)
    if len(dates) != 1 or len(dates[0]) != 1:
        raise ValueError(f"“{as_text(cell)[:40]}” is not a date, or can be read as two. Type it as 2026-03-02.")
    return dates[0][0]
