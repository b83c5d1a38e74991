"""A plan as a specification for a yard. It holds none of the owner's rates."""

import io
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from django.http import FileResponse

from fleet.errors import Conflict
from fleet.files.services import xlsx_download
from surveys.repair_plans.models import RepairPlan
from surveys.repair_plans.selectors import bill_of
from surveys.repair_plans.steelwork import REASONS, Line, total_of
from workbooks.writing import HEADING_STYLE, add_sheet, new_workbook

_MEMBER_HEADS = {"Item": 6, "Space": 30, "Member": 60, "Why": 26, "Grade": 12, "Thickness (mm)": 11}
_MEMBER_HEADS |= {"Length (mm)": 10, "Breadth (mm)": 10, "Tonnes": 13}
_TOTAL_HEADS = {"Space": 34, "Grade": 14, "Thickness (mm)": 12, "Members": 10, "Of unknown size": 10, "Tonnes": 13}


def specification(plan: RepairPlan) -> FileResponse:
    if plan.status in ("working", "failed"):
        raise Conflict("The plan has not been worked out yet.")
    bill, ship = bill_of(plan), plan.ship
    lines = bill.lines
    lines.sort(key=lambda line: (line.space, line.member))
    groups: dict[tuple[str, str, float], list[Line]] = defaultdict(list)
    for line in lines:
        groups[line.space, line.grade or "Not given", line.thickness_mm or 0].append(line)

    def summed(group: list[Line]) -> tuple[object, ...]:
        total = total_of(plan, group)
        return total.members, total.unknown, total.tonnes or "Not known"

    def listed(number: int, line: Line) -> tuple[object, ...]:
        sizes = (line.thickness_mm, line.length_mm, line.breadth_mm, line.tonnes or "Not known")
        return number, line.space, line.name, REASONS[line.reason], line.grade or "Not given", *sizes

    notes = [
        f"Steel renewal specification: {ship.name}" + f", IMO {ship.imo}" * bool(ship.imo),
        f"{plan}. Docking on {plan.docking_on}.",
        "Net weights at 7.85 t/m³, with no allowance for cutting, access or staging. Members of unknown size are "
        "not in them.",
        "Only “Must go now” rests on a class verdict. The attending surveyor decides the final extent.",
    ]
    notes += ["The ship's record has changed since this was worked out."] * bill.outdated
    if bill.dropped_but_due:
        notes.append(f"Members that class requires to be renewed, and that are left out: {bill.dropped_but_due:,}.")
    if bill.maybe_twice:
        notes.append(f"Plates listed by frame that may also be listed by strake: {bill.maybe_twice:,}.")
    file = io.BytesIO()
    with new_workbook(file) as book:
        totals = [(space, grade, mm or None, *summed(groups[space, grade, mm])) for space, grade, mm in sorted(groups)]
        _sheet(book, "Summary", notes, _TOTAL_HEADS, [*totals, ("All", None, None, *summed(lines))])
        rows = [listed(number, line) for number, line in enumerate(lines, start=1)]
        _sheet(book, "Members", notes[:1], _MEMBER_HEADS, rows)
        unknown = [row for row, line in zip(rows, lines, strict=True) if not line.tonnes]
        _sheet(book, "To be measured", notes[:1], _MEMBER_HEADS, unknown)
    file.seek(0)
    return xlsx_download(file, f"{ship.name} steel specification".replace("/", "-"))


def _sheet(book: Any, name: str, notes: list[str], heads: dict[str, int], rows: Iterable[Sequence[object]]) -> None:
    sheet, top = add_sheet(book, name), len(notes) + 1
    for column, (head, width) in enumerate(heads.items()):
        sheet.set_column(
            column,
            column,
            width,
            book.add_format({"num_format": "0.000", "align": "right"}) if head == "Tonnes" else None,
        )
    for row, note in enumerate(notes):
        sheet.write(row, 0, note, book.add_format({"bold": row == 0}))
    sheet.set_row(top, 32)
    sheet.write_row(top, 0, list(heads), book.add_format(HEADING_STYLE))
    for row, cells in enumerate(rows, start=top + 1):
        sheet.write_row(row, 0, cells)
    sheet.freeze_panes(top + 1, 0)
    sheet.repeat_rows(top)
