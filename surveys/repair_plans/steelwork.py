"""The size, grade and weight of the steel that a plan would put in."""

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from fleet.structure.models import Member
from rulecore.grades import NORMAL_YIELD_MPA, yield_of
from surveys.forecast.outlook import ShipOutlook
from surveys.repair_plans.models import RepairPlan
from surveys.strength.what_if import WhatIf, gauged_what_ifs

DENSITY_T_M3 = 7.85
REASONS = {
    "now": "Must go now",
    "by_docking": "At its limit by the docking",
    "will_not_last": "Will not last",
    "girder": "For the hull girder",
    "added": "Added",
}


@dataclass(frozen=True)
class Line:
    """`tonnes` is None for a member whose size or thickness is not known."""

    member: int
    name: str
    space: str
    reason: str
    grade: str
    high_tensile: bool
    thickness_mm: float | None
    length_mm: int | None
    breadth_mm: int | None
    tonnes: float | None


@dataclass(frozen=True)
class Total:
    """`unknown` members are in `members` and not in `tonnes`. `cost` is None without a rate."""

    name: str
    members: int
    unknown: int
    tonnes: float
    cost: Decimal | None


@dataclass(frozen=True)
class _Cut:
    """What a section knows of a member. `breadths_mm` is by section and part: a member may stand for several."""

    breadths_mm: dict[tuple[int, str], float]
    length_mm: float | None
    grade: str
    yield_mpa: float
    thickness_mm: float

    @property
    def breadth_mm(self) -> float:
        return sum(self.breadths_mm.values())


def _covering(first: _Cut, second: _Cut, breadths_mm: dict[tuple[int, str], float]) -> _Cut:
    """One renewal has one grade and thickness, which must do for each part that the member stands for."""
    stronger = max(first, second, key=lambda cut: cut.yield_mpa)
    length_mm = max(first.length_mm or 0, second.length_mm or 0) or None
    return _Cut(
        breadths_mm, length_mm, stronger.grade, stronger.yield_mpa, max(first.thickness_mm, second.thickness_mm)
    )


class Steelwork:
    def __init__(self, plan: RepairPlan, outlook: ShipOutlook) -> None:
        self.plan, self.outlook = plan, outlook

    @cached_property
    def what_ifs(self) -> list[WhatIf]:
        return gauged_what_ifs(self.plan.ship)

    @cached_property
    def cuts(self) -> dict[int, _Cut]:
        """A member gauged between two sections serves both, and is weighed once."""
        cuts: dict[int, _Cut] = {}
        for what_if in self.what_ifs:
            own: dict[int, _Cut] = {}
            for part, members in zip(what_if.geometry.parts, what_if.members, strict=True):
                plate, is_plate = what_if.geometry.plates[part.plate], part.kind == "plate"
                breadth_mm = 1000 * sum(itertools.starmap(math.dist, itertools.pairwise(part.points)))
                if not is_plate and plate.effectiveness:
                    breadth_mm = 1e6 * part.area_per_mm_m2 / plate.effectiveness
                length_mm = float(1000 * (self.plan.girder_length_m or 0)) or 2 * (plate.span_mm or 0) or None
                grade = (
                    plate.grade
                    if is_plate
                    else plate.stiffener_grade or plate.grade * (plate.stiffener_yield_mpa is None)
                )
                breadths_mm = {(what_if.section.pk, part.key): breadth_mm}
                cut = _Cut(breadths_mm, length_mm, grade, part.yield_mpa, part.as_built_um / 1000)
                for member in members:
                    own[member] = _covering(before := own.get(member, cut), cut, before.breadths_mm | breadths_mm)
            for member, cut in own.items():
                before = cuts.get(member, cut)
                cuts[member] = _covering(before, cut, max(before, cut, key=lambda each: each.breadth_mm).breadths_mm)
        return cuts

    def lines(self, reasons: dict[int, str]) -> list[Line]:
        members = self.plan.ship.members.filter(registered=True).select_related("space_1", "space_2").in_bulk(reasons)
        # A part on the centreline is often gauged from both sides. Its members at one frame share its breadth.
        parts = {pk: self.cuts[pk].breadths_mm if pk in self.cuts else {} for pk in members}
        sharers = Counter((part, member.frame) for pk, member in members.items() for part in parts[pk])
        lines = [
            self._line(member, reasons[pk], sum(mm / sharers[part, member.frame] for part, mm in parts[pk].items()))
            for pk, member in members.items()
        ]
        return sorted(lines, key=lambda line: (list(REASONS).index(line.reason), line.member))

    def _line(self, member: Member, reason: str, cut_breadth_mm: float) -> Line:
        cut, steel = self.cuts.get(member.pk), self.outlook.steel
        new_mm = float(steel.histories.new_mm[steel.at(member.pk)])
        thickness_mm = max(0 if math.isnan(new_mm) else new_mm, member.rule_um / 1000, cut.thickness_mm if cut else 0)
        length_mm, breadth_mm = self.plan.sizes.get(str(member.pk)) or (
            member.length_mm or round((cut and cut.length_mm) or 0),
            member.breadth_mm or round(cut_breadth_mm),
        )
        grade = member.grade or (cut.grade if cut else "")
        space = member.space_1 or member.space_2 or member.space_name or member.location.partition(",")[0]
        return Line(
            member=member.pk,
            name=str(member),
            space=str(space) or (f"Section at frame {member.frame}" if member.frame else "Elsewhere"),
            reason=reason,
            grade=grade,
            high_tensile=(yield_of(grade) or (cut.yield_mpa if cut else 0)) > NORMAL_YIELD_MPA,
            thickness_mm=thickness_mm or None,
            length_mm=length_mm or None,
            breadth_mm=breadth_mm or None,
            tonnes=DENSITY_T_M3 * length_mm * breadth_mm * thickness_mm / 1e9 or None,
        )


def total_of(plan: RepairPlan, lines: Collection[Line], name: str = "All") -> Total:
    rates = {
        False: plan.rate_per_t,
        True: plan.rate_per_t if plan.high_tensile_rate_per_t is None else plan.high_tensile_rate_per_t,
    }
    weighed = [(line.tonnes, rates[line.high_tensile]) for line in lines if line.tonnes]
    costs = [Decimal(tonnes) * rate for tonnes, rate in weighed if rate is not None]
    cost = round(sum(costs, Decimal(0)), 2) if costs and len(costs) == len(weighed) else None
    return Total(name, len(lines), len(lines) - len(weighed), sum(tonnes for tonnes, _ in weighed), cost)


def totals_by(plan: RepairPlan, lines: Iterable[Line], what: str) -> list[Total]:
    """By `reason`, in its order; or by `space` or `steel`, which is grade and thickness, the heaviest first."""
    groups = defaultdict(list)
    for line in lines:
        steel = f"{line.grade or 'Grade not given'}, " + (
            f"{line.thickness_mm:g} mm" if line.thickness_mm else "thickness not known"
        )
        groups[{"reason": REASONS[line.reason], "space": line.space, "steel": steel}[what]].append(line)
    totals = [total_of(plan, group, name) for name, group in groups.items()]
    return totals if what == "reason" else sorted(totals, key=lambda total: -total.tonnes)
