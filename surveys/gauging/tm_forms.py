"""Writes workbooks in the TM layouts: blank for the template, filled for the demo fleet and the benchmark."""

import io
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from workbooks.writing import HEADING_STYLE, add_sheet, new_workbook

# A heading, alone or over its sub-headings.
Heading = str | tuple[str, Sequence["Heading"]]

PLAIN_HEADINGS = [
    "Tank or hold",
    "Location",
    "Frame",
    "Member",
    "Item",
    "Part",
    "Side",
    "Point",
    "As-built thickness (mm)",
    "Allowable diminution (mm)",
    "Allowable diminution (%)",
    "Renewal thickness (mm)",
    "Gauged thickness (mm)",
]
_FIRST_COLUMN = {
    "TM1": "PLATE POSITION",
    "TM2": "STRAKE POSITION",
    "TM3": "STRUCTURAL MEMBER",
    "TM4": "STRUCTURAL MEMBER",
    "TM5": "STRUCTURAL COMPONENT",
    "TM6": "Description",
    "TM7": "FRAME NUMBER",
}
_ITEM_COLUMN = {"TM1": "No. or Letter", "TM2": "No. or Letter", "TM3": "Item No.", "TM4": "Item"}
_SIDES = ("P", "S")


@dataclass(frozen=True)
class Steel:
    """One block of a row. `gauged_mm` is port and starboard, and on TM1 the forward pair and then the aft pair."""

    item: str
    as_built_mm: float
    limit_mm: float
    gauged_mm: Sequence[float | None]


@dataclass(frozen=True)
class FormTable:
    form: str
    subject: str
    fields: Mapping[str, str]
    rows: Sequence[tuple[str, Sequence[Steel]]]
    # The frames of the transverse sections, on TM2 and TM3.
    frames: Sequence[str] = field(default=("", "", ""))


def write_report(
    particulars: Mapping[str, object], sheets: Mapping[str, Sequence[FormTable]], *, csr: bool, plain: bool = False
) -> bytes:
    """Tables given for one sheet are stacked on it. `plain` adds an empty table that takes a row per reading."""
    file = io.BytesIO()
    with new_workbook(file) as book:
        styles = {
            "bold": book.add_format({"bold": True}),
            "heading": book.add_format(HEADING_STYLE),
            "left": book.add_format({"align": "left", "num_format": "@"}),
            "cell": book.add_format({"border": 1}),
        }
        cover = add_sheet(book, "General particulars")
        cover.set_column(0, 1, 48)
        cover.write(0, 0, "GENERAL PARTICULARS", styles["bold"])
        for row, (label, value) in enumerate(particulars.items(), start=2):
            cover.write(row, 0, f"{label}:")
            cover.write(row, 1, str(value), styles["left"])
        if plain:
            sheet = add_sheet(book, "Readings")
            sheet.set_column(0, len(PLAIN_HEADINGS) - 1, 15)
            sheet.set_row(0, 32)
            sheet.write_row(0, 0, PLAIN_HEADINGS, styles["heading"])
            sheet.freeze_panes(1, 0)
        for name, tables in sheets.items():
            sheet, row = add_sheet(book, name), 0
            sheet.set_column(0, 0, 30)
            sheet.set_column(1, 30, 11)
            for table in tables:
                row = _write_table(sheet, row, table, csr, styles)
    return file.getvalue()


def _write_table(sheet: Any, row: int, table: FormTable, csr: bool, styles: Mapping[str, Any]) -> int:
    title = f"Report on thickness measurement of {table.subject}"
    sheet.write_row(row, 0, [table.form + ("(CSR)" if csr else ""), title], styles["bold"])
    for row, (label, value) in enumerate(table.fields.items(), start=row + 1):  # noqa: B020
        sheet.write_row(row, 0, [f"{label}:", value])
    headings = _headings(table, csr)
    top, bottom = row + 2, row + 1 + max(map(_depth, headings))
    width = _write_headings(sheet, headings, top, bottom, 0, styles["heading"])
    sheet.set_row(bottom - 1, 45)
    for row, (label, blocks) in enumerate(table.rows, start=bottom + 1):
        cells = [label, *(cell for steel in blocks for cell in _cells(table.form, steel, csr))]
        sheet.write_row(row, 0, cells + [None] * (width - len(cells)), styles["cell"])
    sheet.write(row + 2, 0, "Operator's signature:")
    return row + 5


def _headings(table: FormTable, csr: bool) -> list[Heading]:
    steel: list[Heading] = [_ITEM_COLUMN[table.form]] if table.form in _ITEM_COLUMN else []
    gauged: list[Heading]
    if csr:
        steel += ["As Built Thk. mm", "Vol. Thk. Add. mm", "Renewal Thk. mm"]
        gauged = [("Gauged Thk. mm", _SIDES), ("Remaining Corr. Addition mm", _SIDES)]
    else:
        steel += ["Org. Thk. mm", "Max. Alwb. Dim. mm"]
        gauged = [("Gauged", _SIDES), ("Diminution P", ("mm", "%")), ("Diminution S", ("mm", "%"))]
    body: list[Heading] = steel + gauged
    if table.form == "TM1":
        mean = "Mean Remaining Corr. Addition mm" if csr else "Mean Diminution %"
        body = [*steel, ("Forward Reading", gauged), ("Aft Reading", gauged), (mean, _SIDES)]
    elif table.form in ("TM2", "TM3"):
        sections = zip(("FIRST", "SECOND", "THIRD"), table.frames, strict=False)
        body = [(f"{nth} TRANSVERSE SECTION AT FRAME NUMBER {frame}", body) for nth, frame in sections]
    elif table.form == "TM7":
        body = [(f"{part} PART", body) for part in ("UPPER", "MID", "LOWER")]
    return [_FIRST_COLUMN[table.form], *body]


def _depth(heading: Heading) -> int:
    return 1 if isinstance(heading, str) else 1 + max(map(_depth, heading[1]))


def _write_headings(sheet: Any, headings: Sequence[Heading], top: int, bottom: int, column: int, style: Any) -> int:
    for heading in headings:
        if isinstance(heading, str):
            text, last_row, end = heading, bottom, column + 1
        else:
            text, last_row, end = heading[0], top, _write_headings(sheet, heading[1], top + 1, bottom, column, style)
        if (last_row, end - 1) == (top, column):
            sheet.write(top, column, text, style)
        else:
            sheet.merge_range(top, column, last_row, end - 1, text, style)
        column = end
    return column


def _cells(form: str, steel: Steel, csr: bool) -> Iterator[object]:
    def worked_out(gauged_mm: float | None) -> list[float | None]:
        if gauged_mm is None:
            return [None] if csr else [None, None]
        loss_mm = steel.as_built_mm - gauged_mm
        return (
            [round(gauged_mm - steel.limit_mm, 2)]
            if csr
            else [round(loss_mm, 2), round(100 * loss_mm / steel.as_built_mm, 1)]
        )

    if form in _ITEM_COLUMN:
        yield steel.item
    yield steel.as_built_mm
    yield from (0, steel.limit_mm) if csr else (round(steel.as_built_mm - steel.limit_mm, 2),)
    for at in range(0, len(steel.gauged_mm), 2):
        port, starboard = steel.gauged_mm[at : at + 2]
        yield from (port, starboard, *worked_out(port), *worked_out(starboard))
    if form == "TM1":
        for side in (steel.gauged_mm[0::2], steel.gauged_mm[1::2]):
            taken = [gauged_mm for gauged_mm in side if gauged_mm is not None]
            yield worked_out(sum(taken) / len(taken) if taken else None)[-1]


def ordinal(number: int) -> str:
    return f"{number}{'th' if 10 < number % 100 < 14 else {1: 'st', 2: 'nd', 3: 'rd'}.get(number % 10, 'th')}"


def plate_positions(each_way: int = 12) -> list[str]:
    """The rows of TM1, from forward to aft."""
    forward = [f"{ordinal(number)} forward" for number in range(each_way, 0, -1)]
    return [*forward, "Amidships", *(f"{ordinal(number)} aft" for number in range(1, each_way + 1))]


def blank_template(*, csr: bool, ship_name: str = "", imo: str = "") -> bytes:
    labels = [
        "Class identity number",
        "Name of firm performing thickness measurement",
        "Certificate No.",
        "Certificate valid from",
        "Certificate valid until",
        "Place of measurement",
        "First date of measurement",
        "Last date of measurement",
        "Details of measurement equipment",
        "Qualification of operator",
        "Report number",
    ]
    empty = [("", ())] * 25
    plates = [(position, ()) for position in plate_positions()]
    where = {"TANK DESCRIPTION": "", "LOCATION OF STRUCTURE": ""}
    sheets = {
        f"TM1 {plating}": [FormTable("TM1", f"{plating} plating", {"STRAKE POSITION": ""}, plates)]
        for plating in ("deck", "bottom", "side")
    } | {
        "TM2": [FormTable("TM2", "shell and deck plating at sections", {}, empty)],
        "TM3": [FormTable("TM3", "longitudinal members at sections", {}, empty)],
        "TM4": [FormTable("TM4", "transverse members", where, empty)],
        "TM5": [FormTable("TM5", "transverse bulkheads", where | {"FRAME NO.": ""}, empty)],
        "TM6": [FormTable("TM6", "other members", {"STRUCTURAL MEMBER": "", "LOCATION OF STRUCTURE": ""}, empty)],
        "TM7": [FormTable("TM7", "hold frames", {"CARGO HOLD NO.": ""}, empty)],
    }
    particulars = {"Ship's name": ship_name, "IMO number": imo} | dict.fromkeys(labels, "")
    return write_report(particulars, sheets, csr=csr, plain=True)
