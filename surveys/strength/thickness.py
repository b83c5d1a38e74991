"""A section's thicknesses as gauged and as repaired, with estimates for what was not gauged. No Django."""

import datetime
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rulecore.sections import Part

# Of a zone's area. With less gauged, estimates would decide the result.
LEAST_GAUGED_SHARE = 0.5


@dataclass(frozen=True)
class Gauging:
    """The latest witnessed word on a member."""

    day: datetime.date
    # The first day of the campaign that it belongs to.
    campaign_day: datetime.date
    mean_um: int
    as_built_um: int
    # Whether the reading was taken on steel that a repair had put in.
    on_new_steel: bool = False
    # After the accepted repairs since then; 0 if there were none.
    repaired_um: int = 0


@dataclass(frozen=True)
class Thicknesses:
    gauged_mm: NDArray[np.float64]
    repaired_mm: NDArray[np.float64]
    estimated: NDArray[np.bool_]
    renewed: NDArray[np.bool_]
    gauged_on: datetime.date | None
    # For each part, the first day of the campaign whose readings it uses; None if it is estimated.
    campaign_days: list[datetime.date | None]


def gauged_share(parts: Sequence[Part], among: NDArray[np.bool_], estimated: NDArray[np.bool_]) -> float:
    area = np.array([part.area_per_mm_m2 * part.as_built_um for part in parts]) * among
    return float(area[~estimated].sum() / area.sum()) if area.any() else 1.0


def thicknesses(
    parts: Sequence[Part], members: Sequence[Sequence[int]], gaugings: Mapping[int, Gauging]
) -> Thicknesses:
    """Readings from before the section's last full gauging do not count as gauged, but no estimate exceeds them.

    A part with several members takes the thinnest: they may be two belts, of which either can fail.
    """
    found = [_latest([gaugings[member] for member in ids if member in gaugings]) for ids in members]
    as_built_um = np.array([part.as_built_um for part in parts], float)
    read_um = np.array(
        [min(_credited(part, g) for g in each) if each else np.nan for part, each in zip(parts, found, strict=True)]
    )
    since = _last_full_gauging(parts, found)
    current = np.array([bool(each) and each[0].campaign_day >= since for each in found])

    gauged_um = np.where(current, read_um, np.nan)
    original = current & np.array([not any(g.on_new_steel for g in each) for each in found])
    for kinship in (lambda p: p.group, lambda p: (p.zone, p.kind), lambda p: p.zone, lambda p: None):
        losses = defaultdict(list)
        for at in np.flatnonzero(original).tolist():
            losses[kinship(parts[at])].append(as_built_um[at] - read_um[at])
        for at in np.flatnonzero(np.isnan(gauged_um)).tolist():
            if like := losses.get(kinship(parts[at])):
                gauged_um[at] = max(as_built_um[at] - np.mean(like), 0.1 * as_built_um[at])
    gauged_um = np.fmin(np.where(np.isnan(gauged_um), as_built_um, gauged_um), read_um)

    renewed = np.array([bool(each) and all(g.repaired_um for g in each) for each in found]) & current
    repaired_um = np.array([min((g.repaired_um for g in each), default=0) for each in found])
    last_day = max((each[0].day for each, counts in zip(found, current, strict=True) if counts), default=None)
    days = [each[0].campaign_day if counts else None for each, counts in zip(found, current, strict=True)]
    repaired_mm = np.where(renewed, repaired_um, gauged_um) / 1000
    return Thicknesses(gauged_um / 1000, repaired_mm, ~current, renewed, last_day, days)


def _latest(gaugings: list[Gauging]) -> list[Gauging]:
    last = max((gauging.campaign_day for gauging in gaugings), default=None)
    return [gauging for gauging in gaugings if gauging.campaign_day == last]


def _credited(part: Part, gauging: Gauging) -> int:
    """No credit is taken for steel above as-built, nor for a sheet whose as-built is thicker than the section's."""
    if gauging.on_new_steel:
        return min(gauging.mean_um, gauging.as_built_um)
    loss_um = max(0, gauging.as_built_um - gauging.mean_um)
    return max(min(gauging.mean_um, part.as_built_um - loss_um), part.as_built_um // 10)


def _last_full_gauging(parts: Sequence[Part], found: list[list[Gauging]]) -> datetime.date:
    """The latest campaign since which at least half of all the steel ever gauged here has been gauged."""
    areas: dict[datetime.date, float] = defaultdict(float)
    for part, each in zip(parts, found, strict=True):
        if each:
            areas[each[0].campaign_day] += part.area_per_mm_m2 * part.as_built_um
    covered = 0.0
    for day in sorted(areas, reverse=True):
        covered += areas[day]
        if covered >= LEAST_GAUGED_SHARE * sum(areas.values()):
            return day
    return datetime.date.max
