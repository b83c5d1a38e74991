"""Made-up gauging campaigns for the demo fleet, taken in through the same services as real ones."""

import datetime
import random
from collections.abc import Sequence
from dataclasses import dataclass

from django.core.files.base import ContentFile

from fleet.demo import DemoFleet
from fleet.ships.models import Ship
from surveys.gauging.models import Report
from surveys.gauging.services.commits import report_commit
from surveys.gauging.services.uploads import report_upload
from surveys.gauging.tm_forms import FormTable, Steel, ordinal, plate_positions, write_report

Sheets = dict[str, list[FormTable]]


@dataclass
class Hull:
    """Gauges a ship on a day. Each piece of steel wastes at its own steady rate once its coating has failed."""

    ship: Ship
    day: datetime.date
    # Millimetres a year, by the first word of the structure's name, or else under "other".
    rates: dict[str, float]
    scatter: float = 0.33

    def steel(self, structure: str, name: str, item: str, as_built_mm: float, points: int = 1) -> Steel:
        assert self.ship.delivery_date
        age = round((self.day - self.ship.delivery_date).days / 365.25, 1)
        gauged = []
        for point in range(points):
            for side in "PS":
                member = random.Random(f"{self.ship.imo} {structure} {name} {side}")
                rate = self.rates.get(structure.split()[0], self.rates.get("other", 0.05)) * member.lognormvariate(
                    0, self.scatter
                )
                loss_mm = rate * max(age - member.uniform(4, 8), 0.5)
                spot = random.Random(f"{structure} {name} {side} {point}").gauss(1, 0.12)
                probe = random.Random(f"{structure} {name} {side} {point} {age}").uniform(-0.1, 0.1)
                gauged.append(round(as_built_mm - loss_mm * spot + probe, 1))
        limit_mm = as_built_mm - 3.5 if self.ship.is_csr else round(as_built_mm * 0.8, 1)
        return Steel(item, as_built_mm, limit_mm, gauged)

    def plating(self, plating: str, strakes: Sequence[str], as_built_mm: float) -> list[FormTable]:
        return [
            FormTable(
                "TM1",
                f"{plating} plating",
                {"STRAKE POSITION": strake},
                [
                    (position, [self.steel(f"{plating} {strake}", position, f"{letter}{at}", as_built_mm, points=2)])
                    for at, position in enumerate(plate_positions(9), start=1)
                ],
            )
            for letter, strake in zip("ABCDEFGH", strakes, strict=False)
        ]

    def sections(
        self, form: str, subject: str, members: Sequence[tuple[str, str, str, float]], frames: Sequence[str]
    ) -> FormTable:
        rows = [
            (name, [self.steel(f"{structure} {frame}", name, item, as_built_mm) for frame in frames])
            for structure, name, item, as_built_mm in members
        ]
        return FormTable(form, subject, {}, rows, frames)

    def in_space(
        self, form: str, subject: str, fields: dict[str, str], members: Sequence[tuple[str, float]]
    ) -> FormTable:
        where = " ".join(fields.values())
        kind = "cargo" if any(word in where.lower() for word in ("cargo", "slop", "hold")) else "tank"
        rows = [(name, [self.steel(f"{kind} {where}", name, str(at), mm)]) for at, (name, mm) in enumerate(members, 1)]
        return FormTable(form, subject, fields, rows)

    def survey(self) -> Sheets:
        is_tanker = self.ship.ship_type == Ship.Type.OIL_TANKER
        deck = ["Stringer plate", *(f"{ordinal(n)} strake inboard" for n in range(1, 7 if is_tanker else 3))]
        bottom = [f"{ordinal(n)} strake from keel" for n in range(1, 6)]
        side = [f"{ordinal(n)} below sheer strake" for n in range(1, 4)]
        deck_mm = 16.0 if is_tanker else 24.0
        frames = ("62", "74", "86") if is_tanker else ("80", "110", "140")
        plates = [("deck", name, "D", deck_mm) for name in deck] + [("side", name, "S", 17.0) for name in side]
        plates += [("bottom", name, "B", 18.5) for name in bottom]
        longitudinals = [
            (structure, f"{structure.capitalize()} longitudinal {number} {part}", item, mm)
            for structure, item, count in (("deck", "10", 12), ("side", "12", 8), ("bottom", "14", 12))
            for number in range(1, count + 1)
            for part, mm in (("web", 12.0), ("face plate", 16.0))
        ]
        web = [("Deck transverse web", 13.0), ("Side web", 12.5), ("Hopper web", 13.5), ("Floor", 14.0)]
        strakes = [(f"Plating strake {n}", 16.0 - n / 2) for n in range(1, 7)]
        kinds = dict(self.ship.spaces.values_list("name", "kind"))
        tanks = [name for name, kind in kinds.items() if kind == "ballast_tank"]
        cargo = [name for name, kind in kinds.items() if kind.startswith(("cargo", "slop"))]
        sheets = {
            "TM1 deck": self.plating("deck", deck, deck_mm),
            "TM1 bottom": self.plating("bottom", bottom, 18.5),
            "TM1 side": self.plating("side", side, 17.0),
            "TM2": [self.sections("TM2", "shell and deck plating", plates, frames)],
            "TM3": [self.sections("TM3", "longitudinal members", longitudinals, frames)],
            "TM4": [
                self.in_space(
                    "TM4",
                    "transverse members",
                    {"TANK DESCRIPTION": name, "LOCATION OF STRUCTURE": f"Web frame {n}"},
                    web,
                )
                for name in tanks
                for n in (1, 2, 3)
            ],
            "TM5": [
                self.in_space(
                    "TM5",
                    "transverse bulkheads",
                    {"TANK DESCRIPTION": name, "LOCATION OF STRUCTURE": "Aft bulkhead"},
                    strakes,
                )
                for name in tanks + cargo
            ],
        }
        return sheets if is_tanker else sheets | {"TM7": [self.hold_frames(1, range(218, 238))]}

    def hold_frames(self, hold: int, frames: range) -> FormTable:
        parts = (("upper", 13.0), ("middle", 12.5), ("lower", 14.0))
        rows = [(str(n), [self.steel(f"hold {n}", part, "", mm) for part, mm in parts]) for n in frames]
        return FormTable("TM7", "hold frames", {"CARGO HOLD NO.": str(hold)}, rows)


def upload(fleet: DemoFleet, user: str, hull: Hull, number: str, sheets: Sheets, commit: bool = True) -> Report:
    particulars = {
        "Ship's name": hull.ship.name,
        "IMO number": hull.ship.imo,
        "Name of firm performing thickness measurement": fleet.organisations[
            "owner" if user == "owner" else "gauging_firm"
        ].name,
        "First date of measurement": hull.day - datetime.timedelta(days=6),
        "Last date of measurement": hull.day,
        "Report number": number,
        "Note": "Every figure in this report is made up.",
    }
    file = ContentFile(
        write_report(particulars, sheets, csr=hull.ship.is_csr), f"{hull.ship.name} {hull.day:%Y-%m}.xlsx"
    )
    report, _ = report_upload(actor=fleet.users[user], ship=hull.ship, file=file)
    if commit:
        report_commit(actor=fleet.users["owner" if user == "owner" else "surveyor"], report=report)
    return report
