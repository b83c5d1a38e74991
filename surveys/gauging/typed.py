"""Turns a few typed readings into a workbook."""

import datetime
import io
from decimal import Decimal
from typing import Any

from fleet.accounts.models import User
from fleet.errors import Invalid
from fleet.ships.models import Ship
from fleet.structure.access import members_for
from fleet.structure.models import NAME_FIELDS
from surveys.gauging.models import Report
from surveys.gauging.reading.results import LimitKind
from workbooks.writing import HEADING_STYLE, add_sheet, new_workbook

MAX_TYPED_READINGS = 200
HEADINGS = {
    "space_name": "Tank or hold",
    "location": "Location",
    "frame": "Frame",
    "name": "Member",
    "item": "Item",
    "part": "Part",
    "side": "Side",
    "point": "Point",
    "as_built_mm": "As-built thickness (mm)",
    "voluntary_mm": "Voluntary addition (mm)",
    "allowance_mm": "Allowable diminution (mm)",
    "allowance_pct": "Allowable diminution (%)",
    "minimum_mm": "Minimum thickness (mm)",
    "renewal_mm": "Renewal thickness (mm)",
    "gauged_mm": "Gauged thickness (mm)",
}
LIMIT_FIELDS = {
    LimitKind.ALLOWANCE_MM: "allowance_mm",
    LimitKind.ALLOWANCE_PERCENT: "allowance_pct",
    LimitKind.MINIMUM_THICKNESS: "minimum_mm",
    LimitKind.RENEWAL_THICKNESS: "renewal_mm",
    LimitKind.S31_RENEWAL_THICKNESS: "renewal_mm",
}


def typed_workbook(actor: User, ship: Ship, readings: list[dict[str, Any]], measured_on: datetime.date) -> bytes:
    """A reading names its member in words, or by `member`, which also brings its last as-built thickness and limit."""
    if not 0 < len(readings) <= MAX_TYPED_READINGS:
        raise Invalid(f"Type from 1 to {MAX_TYPED_READINGS} readings. For more, fill in the template.")
    rows = [_completed(actor, ship, at, reading) for at, reading in enumerate(readings)]
    file = io.BytesIO()
    with new_workbook(file) as book:
        style = book.add_format(HEADING_STYLE)
        # A t_COAT column puts its whole table under UR S31, so such frames have a sheet of their own.
        for name, headings in (("Typed readings", HEADINGS), ("Typed readings 2", HEADINGS | {"coat_mm": "t_COAT"})):
            if own := [row for row in rows if ("coat_mm" in row) == ("coat_mm" in headings)]:
                sheet = add_sheet(book, name)
                sheet.set_column(0, len(headings), 16)
                sheet.write_row(0, 0, ["Date of measurement:", measured_on.isoformat()])
                sheet.write_row(2, 0, list(headings.values()), style)
                for at, row in enumerate(own, start=3):
                    sheet.write_row(at, 0, [row.get(field) for field in headings])
    return file.getvalue()


def _completed(actor: User, ship: Ship, at: int, reading: dict[str, Any]) -> dict[str, Any]:
    row = {name: value for name, value in reading.items() if value not in (None, "")}
    if "member" not in row:
        if missing := [name for name in ("name", "as_built_mm") if name not in row]:
            raise Invalid(fields={f"readings.{at}.{name}": "Give this, or the id of the member." for name in missing})
        return row
    member = members_for(actor).filter(ship=ship, pk=row["member"]).first()
    if member is None:
        raise Invalid(fields={f"readings.{at}.member": "The ship has no such member."})
    known: dict[str, Any] = {}
    earlier = member.readings.filter(report__status=Report.Status.COMMITTED)
    if last := earlier.order_by("-report__voluntary", "report__measured_to", "id").last():
        figures = {
            "as_built_mm": last.sheet_as_built_um,
            "voluntary_mm": last.sheet_voluntary_um,
            "coat_mm": last.sheet_coat_um,
        }
        if last.sheet_limit_kind and not row.keys() & set(LIMIT_FIELDS.values()):
            figures[LIMIT_FIELDS[LimitKind(last.sheet_limit_kind)]] = last.sheet_limit_stated
        known = {name: Decimal(thousandths) / 1000 for name, thousandths in figures.items() if thousandths}
    return known | row | {name: getattr(member, name) for name in NAME_FIELDS}
