"""Gathers each member's gaugings since it was new, its limits and its likes."""

import datetime
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from django.db.models import Max
from numpy.typing import NDArray

from fleet import bulk
from fleet.ships.models import Ship
from rulecore.additions import rs_part_ii
from rulecore.diminution import Verdict
from rulecore.errors import NotAssessable
from rulecore.forecast import Histories
from rulecore.members import Exposure, Material, MemberKind, Scantling, Zone
from surveys.criteria.selectors import vessel_of
from surveys.gauging.between_reports import present_limits
from surveys.gauging.models import Assessment
from surveys.repairs.models import Extent

Floats = NDArray[np.float64]
_DAYS_A_YEAR = 365.2425


def as_year(day: datetime.date) -> float:
    return day.year + (day.timetuple().tm_yday - 0.5) / _DAYS_A_YEAR


@dataclass(frozen=True)
class Steel:
    """One entry for each registered member, in order of id. NaN is not known."""

    ids: NDArray[np.int64]
    histories: Histories
    substantial_mm: Floats
    limit_mm: Floats
    verdict: NDArray[np.int64]
    campaigns: int

    def at(self, members: Any) -> NDArray[np.intp]:
        return np.asarray(np.searchsorted(self.ids, members))


def steel_of(ship: Ship) -> Steel:
    """The owner's own gaugings feed the trend too. A member's limits are those of its last class verdict, if any."""
    fields = ("id", "kind", "face_1", "face_2", "zones", "material", "space_1", "space_2", "frame")
    rows = list(bulk.tuples(ship.members.filter(registered=True).order_by("id"), *fields))
    ids = np.array([row[0] for row in rows], np.int64)
    new_year = np.full(len(ids), as_year(ship.delivery_date) if ship.delivery_date else np.nan)
    for member, fitted_on in ship.members.filter(
        registered=True, fitted_on__gt=ship.delivery_date or datetime.date.min
    ).values_list("id", "fitted_on"):
        new_year[np.searchsorted(ids, member)] = as_year(fitted_on) if fitted_on else np.nan
    figures = {name: np.zeros(len(ids)) for name in ("as_built_um", "acceptable_from_um", "limit_um")}
    renewed_on, renewed_um = np.zeros(len(ids), np.int64), np.zeros(len(ids))
    for extent in Extent.objects.restarting().filter(repair__ship=ship, points=[], member__registered=True):
        one, repair = np.searchsorted(ids, extent.member_id), extent.repair
        renewed_on[one], renewed_um[one], new_year[one] = (
            repair.date.toordinal(),
            repair.thickness_um,
            as_year(repair.date),
        )

    # A campaign's last assessment of a member is on all its readings there.
    latest: dict[int | None, Floats] = {}
    reports = list(ship.gauging_reports.in_force().brief())
    for report in sorted(reports, key=lambda each: not each.voluntary):
        assert report.measured_to and report.cleared_from
        found = bulk.integers(
            Assessment.objects.filter(report=report, count__gt=0), "member", "mean_um", "count", *figures
        )
        at = np.searchsorted(ids, found["member"])
        for name, values in figures.items():
            values[at] = np.where(found[name] > 0, found[name], values[at])
        since = renewed_on[at] < report.cleared_from.toordinal()
        campaign = latest.setdefault(report.campaign_id, np.full((3, len(ids)), np.nan))
        campaign[0, at[since]] = as_year(report.measured_to)
        campaign[1:, at[since]] = found["mean_um"][since] / 1000, found["count"][since]
    if (unknown := np.flatnonzero(figures["as_built_um"] + figures["limit_um"] == 0)).size:
        criteria = present_limits(ship, ids[unknown].tolist())[1].criteria
        present = (criteria.as_built_um, criteria.acceptable_from_um(), criteria.limit_um)
        for values, present_um in zip(figures.values(), present, strict=True):
            values[unknown] = present_um
    verdict = np.full(len(ids), Verdict.NOT_ASSESSED.value)
    standing = bulk.integers(ship.assessments.governing().filter(member__registered=True), "member", "verdict")
    verdict[np.searchsorted(ids, standing["member"])] = standing["verdict"]

    gaugings = np.concatenate([np.empty((3, 0)), *latest.values()], axis=1)
    taken = np.flatnonzero(~np.isnan(gaugings[0]))
    new_mm, substantial_mm, limit_mm = (np.where(values > 0, values / 1000, np.nan) for values in figures.values())
    histories = Histories(
        new_mm=np.where(renewed_um > 0, renewed_um / 1000, new_mm),
        new_year=new_year,
        group=_numbered([(*row[1:4], *row[6:]) for row in rows]),
        family=_numbered([row[1:4] for row in rows]),
        fallback_mm_per_year=_fallbacks(ship, [row[1:6] for row in rows]),
        sound_year=_sound_years(ship, [row[6:8] for row in rows]),
        member=taken % max(len(ids), 1),
        year=gaugings[0, taken],
        mean_mm=gaugings[1, taken],
        count=gaugings[2, taken].astype(np.int64),
    )
    return Steel(ids, histories, substantial_mm, limit_mm, verdict, len(latest))


def _numbered(keys: list[tuple[Any, ...]]) -> NDArray[np.int64]:
    numbers: dict[tuple[Any, ...], int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys], np.int64)


def _fallbacks(ship: Ship, rows: list[tuple[Any, ...]]) -> Floats:
    vessel = vessel_of(ship)

    @cache
    def rate(kind: str, first: str, second: str, zones: str, material: str) -> float:
        faces = (Exposure(first) if first else None, Exposure(second) if second else None)
        scantling = Scantling(
            MemberKind(kind) if kind else None,
            faces=faces,
            zones=frozenset(map(Zone, zones.split())),
            material=Material(material),
        )
        try:
            return float(rs_part_ii.rate(scantling, vessel).mm_per_year)
        except NotAssessable:
            return np.nan

    return np.array([rate(*row) for row in rows], float)


def _sound_years(ship: Ship, faces: list[tuple[Any, ...]]) -> Floats:
    """Only a member that lies wholly in coated spaces is protected by them."""
    good = ship.inspections.standing().filter(by_class=True, coating="hard", rating="good")
    years = {space: as_year(day) for space, day in good.values_list("space").annotate(Max("date"))}
    return np.array([np.minimum(years.get(first, np.nan), years.get(second, np.nan)) for first, second in faces], float)
