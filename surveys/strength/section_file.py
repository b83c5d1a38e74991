"""Reads a section file: a row for each plate. docs/section-files.md describes it."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from rulecore.sections import MAX_PLATES, GirderZone, Plate, plate_faults
from rulecore.sections.plates import FACINGS
from workbooks import Cell, Refused, Sheet, read_workbook
from workbooks.plain_tables import Heading, PlainTable, Record, number_within, one_of, read_plain_table, simplify
from workbooks.values import as_number, as_text

MAX_SECTION_BYTES = 5_000_000
REQUIRED = ("member", "y1_m", "z1_m", "y2_m", "z2_m", "thickness_mm")

# The spellings of each unit that the columns use, as `_words` gives them, and of units that none uses.
_UNITS = {
    "m": ("m", "metres", "meters", "metre", "meter"),
    "mm": ("mm", "millimetres", "millimeters"),
    "N/mm²": ("mpa", "n mm2", "n mm 2"),
    "": (),
}
_FOREIGN_UNITS = ("cm", "dm", "in", "inch", "inches", "ft", "feet", "%", "ksi", "psi", "pa", "kpa", "gpa", "kgf mm2")
_ALL_UNITS = frozenset({*_FOREIGN_UNITS, "kg mm2", "kn cm2", *(unit for units in _UNITS.values() for unit in units)})
_HEADING_ROWS = 50
# Our own workbooks have this sheet.
_GUIDE_NOTE = "Sheet “Guide” has no such table, and was not read."


@dataclass
class SectionFile:
    """`places` has the sheet and row of each plate. A file with any error has no plates."""

    plates: list[Plate] = field(default_factory=list)
    places: list[str] = field(default_factory=list)
    errors: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class _Column:
    """`stems` are the wordings of the heading without its unit. A column of text has no unit."""

    stems: tuple[str, ...]
    parse: Callable[[Cell], Any] = as_text
    unit: str | None = None


def _figure(unit: str) -> Callable[[Cell], float]:
    """For quantities below a thousand, whose limits `plate_faults` knows."""
    own_unit = {"m": r"(?<!m)m", "N/mm²": r"mpa|n/mm[2²]"}.get(unit)

    def parse(cell: Cell) -> float:
        bare = re.sub(rf"(?i) ?(?:{own_unit})$", "", as_text(cell)) if own_unit and isinstance(cell, str) else cell
        number = as_number(bare)
        if number is not None and number[1] == "%" and not unit:
            return number[0] / 100
        if number is None or number[1] not in ("", unit):
            raise ValueError(f"“{as_text(cell)[:40]}” is not a number{f' of {unit}' if unit else ''}.")
        return number[0]

    return parse


def _number(unit: str, *stems: str) -> _Column:
    return _Column(stems, _figure(unit), unit)


def _distance_mm(*stems: str) -> _Column:
    """These run into thousands, so 3 000 is read, and 3,000 is refused as ambiguous."""
    within = number_within("0", "200000")

    def parse(cell: Cell) -> float:
        return float(within(re.sub(r"(?<=\d)\s(?=\d{3}\b)", "", cell) if isinstance(cell, str) else cell))

    return _Column(stems, parse, "mm")


def _whole(cell: Cell) -> int:
    number = as_number(cell)
    if number is None or number[1] or not number[0].is_integer():
        raise ValueError(f"“{as_text(cell)[:40]}” is not a whole number.")
    return int(number[0])


def _choice(**wordings: str) -> Callable[[Cell], str]:
    return one_of([(code, wording) for code, words in wordings.items() for wording in words.split(", ")])


def _yes(cell: Cell) -> bool:
    return _choice(yes="y, true, 1, x, trunk, coaming", no="n, false, 0")(cell) == "yes"


def _of_stiffeners(*stems: str) -> tuple[str, ...]:
    return tuple(f"{owner} {stem}" for owner in ("stiffener", "stiffeners", "longitudinal") for stem in stems)


_YIELD = ("yield", "yield stress", "yield strength", "reh")
_CORROSION = ("corrosion", "corrosion addition", "tc")
_VOLUNTARY = ("voluntary", "voluntary addition", "voluntary thickness addition")
_COLUMNS = {
    "member": _Column(("member", "name", "member name", "structural member", "plate", "strake")),
    **{
        f"{axis}{end}_m": _number("m", f"{axis}{end}", f"{axis} {end}", f"{axis} {word}", f"{word} {axis}")
        for end, word in ((1, "start"), (2, "end"))
        for axis in "yz"
    },
    "thickness_mm": _number("mm", "thickness", "t", "plate thickness", "as built thickness", "original thickness"),
    "effectiveness": _number("", "effectiveness", "efficiency"),
    "yield_mpa": _number("N/mm²", *_YIELD),
    "grade": _Column(("grade", "steel", "steel grade", "material")),
    "stiffener": _Column(("stiffener", "profile", "longitudinal", *_of_stiffeners("profile"))),
    "stiffener_count": _Column((*_of_stiffeners("count"), "count", "number of stiffeners", "no of stiffeners"), _whole),
    "stiffener_spacing_mm": _distance_mm(*_of_stiffeners("spacing")),
    "stiffener_offset_mm": _distance_mm(*_of_stiffeners("offset")),
    "stiffener_facing": _Column(
        (*_of_stiffeners("facing", "side"), "facing"), _choice(**{way: f"{way}s" for way in FACINGS})
    ),
    "stiffener_name": _Column(_of_stiffeners("name")),
    "stiffener_first": _Column((*_of_stiffeners("first", "first number"), "first number"), _whole),
    "stiffener_yield_mpa": _number("N/mm²", *_of_stiffeners(*_YIELD)),
    "stiffener_grade": _Column(_of_stiffeners("grade")),
    "span_mm": _distance_mm("span", *_of_stiffeners("span")),
    "radius_m": _number("m", "radius", "bilge radius"),
    "opening_m": _number("m", "opening", "openings", "opening breadth"),
    "corrosion_mm": _number("mm", *_CORROSION),
    "voluntary_mm": _number("mm", *_VOLUNTARY),
    "stiffener_corrosion_mm": _number("mm", *_of_stiffeners(*_CORROSION)),
    "stiffener_voluntary_mm": _number("mm", *_of_stiffeners(*_VOLUNTARY)),
    "zone": _Column(("zone",), one_of(GirderZone.choices())),
    "flange": _Column(("flange",), _choice(deck="deck flange", bottom="bottom flange", none="no, neither")),
    "group": _Column(("group",)),
    "trunk": _Column(("trunk", "coaming", "trunk or coaming"), _yes),
    "carries": _Column(("carries",), _choice(both="bending and shear", bending="bending only", shear="shear only")),
}


def _with_units(column: _Column, units: tuple[str, ...] | frozenset[str]) -> list[str]:
    return [f"{stem}{joint}{unit}" for stem in column.stems for unit in units for joint in (" ", " in ")]


_HEADINGS = {
    name: Heading([name, *column.stems, *_with_units(column, _UNITS[column.unit or ""])], column.parse)
    for name, column in _COLUMNS.items()
}
_NAMES = {simplify(wording): name for name, heading in _HEADINGS.items() for wording in heading.wordings}


def read_section_file(data: bytes) -> SectionFile:
    """Nothing is raised for bad input: see `errors`. Faults between rows are found by `build_section`."""
    if len(data) > MAX_SECTION_BYTES:
        return SectionFile(errors={"file": f"A section file can be at most {MAX_SECTION_BYTES // 10**6} MB."})
    try:
        sheets = read_workbook(data).sheets
    except Refused as refusal:
        return SectionFile(errors={"file": str(refusal)})
    errors: dict[str, str] = {}
    unit_cells: list[str] = []
    for sheet in sheets:
        errors.update(_heading_errors(sheet, unit_cells))
    if errors:
        return SectionFile(errors=errors)

    table = read_plain_table(data, _HEADINGS, needs_one_of=("y1_m",))
    for place in unit_cells:
        table.errors.pop(place, None)
    found = SectionFile(errors=table.errors, notes=[note for note in table.notes if note != _GUIDE_NOTE])
    for record in table.records:
        if plate := _plate(record, table):
            found.plates.append(plate)
            found.places.append(record.place())
    if not found.errors and not 0 < len(found.plates) <= MAX_PLATES:
        table.error("file", f"A section has from 1 to {MAX_PLATES} rows, and this has {len(found.plates):,}.")
    if len(read := {record.sheet for record in table.records}) > 1:
        found.notes.append(f"The rows of {len(read)} sheets were read as one section.")
    return SectionFile(errors=found.errors, notes=found.notes) if found.errors else found


def _words(cell: Cell) -> str:
    """As `simplify`, which would drop the "mm" that has to be seen here."""
    text = unicodedata.normalize("NFKC", as_text(cell)[:80]).casefold().replace('"', " in")
    return re.sub(r"\bthk\b", "thickness", " ".join(re.findall(r"[^\W_]+|%", text)))


def _name_and_unit(cell: Cell) -> tuple[str | None, str]:
    words = _words(cell).split()
    for size in (3, 2, 1):
        stem, unit = re.sub(" in$", "", " ".join(words[:-size])), " ".join(words[-size:])
        if unit in _ALL_UNITS and stem in _NAMES:
            return _NAMES[stem], unit
    return _NAMES.get(" ".join(words)), ""


def _heading_errors(sheet: Sheet, unit_cells: list[str]) -> Iterator[tuple[str, str]]:
    """Units are checked in the headings and in a row of units below them, whose cells are added to `unit_cells`."""
    rows = [[_name_and_unit(cell) for cell in cells[:200]] for cells in sheet.rows[:_HEADING_ROWS]]
    counts = [len({name for name, _ in row if name}) for row in rows]
    if max(counts, default=0) < 3:
        return
    top = counts.index(max(counts))

    def place(row: int, column: int) -> str:
        return Record({}, sheet.name, row, {"": column}).place()

    below = [_words(sheet.cell(top + 1, column)) for column in range(len(rows[top]))]
    has_units = any(below) and all(not text or text in _ALL_UNITS for text in below)
    for column, (name, unit) in enumerate(rows[top]):
        if has_units:
            unit_cells.append(place(top + 1, column))
        if name and (wanted := _COLUMNS[name].unit) is not None:
            for row, given in ((top, unit), (top + 1, below[column] if has_units else "")):
                if given and given not in _UNITS[wanted]:
                    how = f"in {wanted}" if wanted else "as a share from 0 to 1"
                    yield place(row, column), f"This column is headed in {given}. Give it {how}, headed {name}."
    if absent := [name for name in REQUIRED if name not in {name for name, _ in rows[top]}]:
        if len(absent) < 4:
            yield Record({}, sheet.name, top, {}).place(), f"The headings lack {', '.join(absent)}."
    elif sum(any(as_text(cell) for cell in cells) for cells in sheet.rows[top + 1 :] if cells) > 2 * MAX_PLATES:
        yield "file", f"A section has at most {MAX_PLATES} rows."


def _plate(record: Record, table: PlainTable) -> Plate | None:
    values = record.values
    if set(values) == {"member"}:
        table.notes.append(f"“{values['member'][:60]}” in {record.place()} has no figures, and was taken as a title.")
        return None
    faults = {name: f"{name} is missing." for name in REQUIRED if name not in values}
    if "stiffener" in values and "stiffener_count" not in values:
        faults["stiffener_count"] = "A stiffener is named, but not how many: give stiffener_count."
    if not faults:
        # Zero is how a spreadsheet often says "none".
        nothing = ("radius_m", "span_mm", "stiffener_spacing_mm")
        plate = Plate(**{name: value for name, value in values.items() if value or name not in nothing})
        if not (faults := plate_faults(plate)):
            return plate
    for name, message in faults.items():
        table.error(record.place(name), message)
    return None
