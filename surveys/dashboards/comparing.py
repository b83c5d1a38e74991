"""Two sets of verdicts side by side: two reports, or two ships."""

import datetime
from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property
from statistics import fmean
from typing import Any, NamedTuple

from django.db.models import Max, Q, QuerySet

from fleet.accounts.models import User
from fleet.errors import Invalid
from fleet.ships.access import ships_for
from fleet.ships.models import Ship
from fleet.structure.access import READERS
from fleet.structure.models import NAME_FIELDS
from rulecore.diminution import Verdict
from rulecore.members import MemberKind
from surveys.gauging.access import reports_for
from surveys.gauging.models import Report
from surveys.gauging.reading.register import fold

_MOST_SISTERS = 20


class Found(NamedTuple):
    member: int
    kind: str
    verdict: str
    mean_mm: float | None
    loss_pct: float | None


@dataclass(frozen=True)
class Side:
    """A committed report or, with none, a ship's class verdicts today."""

    ship: Ship
    report: Report | None = None

    @property
    def key(self) -> str:
        return f"report-{self.report.pk}" if self.report else f"ship-{self.ship.pk}"

    def __str__(self) -> str:
        if not self.report:
            return f"{self.ship}, class verdicts today"
        number = self.report.particulars.get("report_number") or self.report.file_name
        return f"{self.ship}, {self.report.measured_to:%b %Y}: {number}" + " (unwitnessed)" * self.report.voluntary

    @cached_property
    def gauged_on(self) -> datetime.date | None:
        witnessed = self.ship.gauging_reports.in_force().filter(voluntary=False)
        day: datetime.date | None = (
            self.report.measured_to if self.report else witnessed.aggregate(day=Max("measured_to"))["day"]
        )
        return day

    @property
    def age_years(self) -> float | None:
        """When it was gauged."""
        delivered_on = self.ship.delivery_date
        return round((self.gauged_on - delivered_on).days / 365.25, 1) if self.gauged_on and delivered_on else None

    def found(self, by_name: bool) -> dict[Any, Found]:
        rows = self.report.assessments.all() if self.report else self.ship.assessments.governing()
        names = [f"member__{name}" for name in NAME_FIELDS if by_name]
        found = {}
        for member, kind, verdict, built_um, mean_um, *name in rows.values_list(
            "member", "member__kind", "verdict", "as_built_um", "mean_um", *names
        ):
            loss_pct = round(100 * (built_um - mean_um) / built_um, 1) if built_um and mean_um else None
            found[tuple(map(fold, name)) or member] = Found(
                member, kind, Verdict(verdict).code, mean_um / 1000 or None, loss_pct
            )
        return found


class Pair(NamedTuple):
    first: Found
    second: Found

    @property
    def more_loss_pct(self) -> float | None:
        """In the second, as points of the as-built thickness."""
        first, second = self.first.loss_pct, self.second.loss_pct
        return None if first is None or second is None else round(second - first, 1)


class Comparison:
    """On one ship, members are paired as the register has them. Between ships, they are paired by name."""

    def __init__(self, first: Side, second: Side) -> None:
        self.first, self.second = first, second
        self._found = left, right = [side.found(by_name=first.ship != second.ship) for side in (first, second)]
        pairs = [Pair(found, right[key]) for key, found in left.items() if key in right]
        self.pairs = sorted(pairs, key=lambda pair: (-abs(pair.more_loss_pct or 0), pair.first.member))
        self.only_first, self.only_second = len(left) - len(pairs), len(right) - len(pairs)

    @property
    def verdicts(self) -> list[dict[str, Any]]:
        """Of all members, paired or not."""
        left, right = (Counter(each.verdict for each in found.values()) for found in self._found)
        return [
            {"verdict": each.code, "first": left[each.code], "second": right[each.code]}
            for each in sorted(Verdict, reverse=True)
        ]

    @property
    def kinds(self) -> list[dict[str, Any]]:
        """The mean loss of the paired members of each kind."""
        losses, labels = defaultdict(list), dict(MemberKind.choices())
        for pair in self.pairs:
            if pair.more_loss_pct is not None:
                losses[labels.get(pair.first.kind, "Kind not given")].append(
                    (pair.first.loss_pct, pair.second.loss_pct)
                )
        rows: list[tuple[Any, ...]] = [
            (kind, len(found), *(round(fmean(side), 1) for side in zip(*found, strict=True)))
            for kind, found in losses.items()
        ]
        names = ("kind", "members", "first_loss_pct", "second_loss_pct")
        return [dict(zip(names, row, strict=True)) for row in sorted(rows, key=lambda row: -row[3])]


def _reports(user: User) -> QuerySet[Report]:
    return reports_for(user).in_force().filter(ship__in=ships_for(user, *READERS)).brief().select_related("ship")


def side_of(user: User, key: str, field: str) -> Side:
    what, _, number = key.partition("-")
    if number.isascii() and number.isdecimal() and len(number) < 10:
        if what == "report" and (report := _reports(user).filter(pk=number).first()):
            return Side(report.ship, report)
        if what == "ship" and (ship := ships_for(user, *READERS).filter(pk=number).first()):
            return Side(ship)
    raise Invalid(fields={field: "Choose a committed report as report-ID, or a ship as ship-ID."})


def sides_near(user: User, ship: Ship) -> list[Side]:
    """Those of the ship and then of its sisters: the user's ships of its type, length and breadth."""
    alike = Q(ship_type=ship.ship_type, length_bp_m=ship.length_bp_m, breadth_m=ship.breadth_m)
    ships = [ship, *ships_for(user, *READERS).filter(alike).exclude(pk=ship.pk)[:_MOST_SISTERS]]
    reports = defaultdict(list)
    for report in _reports(user).filter(ship__in=ships):
        reports[report.ship_id].append(Side(report.ship, report))
    return [side for each in ships if reports[each.pk] for side in (*reports[each.pk], Side(each))]
