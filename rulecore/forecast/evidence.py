"""Gaugings with their errors, and the straight line that each member's gaugings support."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rulecore.errors import NeedsInput
from rulecore.forecast.values import Flags, Floats, Histories, Ints

# Standard deviations.
READING_MM = 0.2  # the gauge, and scatter over a sound plate
SCATTER_OF_LOSS = 0.12  # a wasted plate is rougher
VISIT_MM = 0.09  # calibration and choice of spots, which more readings do not average out
ROLLING_MM = 0.15
UNKNOWN_MM = 30.0  # wide enough to leave the starting thickness to the gaugings
STALE_MM_PER_YEAR = 0.01  # wastage is not quite straight, so an old gauging says less of the present

UNGUIDED_MM_PER_YEAR = 0.1  # only a scale for members with no fallback; it never decides a forecast alone
SLOWEST_MM_PER_YEAR = 0.005


def totals(index: Ints, values: Floats, size: int) -> Floats:
    return np.bincount(index, values, size).astype(float)


class Line(NamedTuple):
    """A weighted regression of loss on years of exposure, for each member."""

    exposure_years: Floats  # the weighted mean, about which the line turns
    precision: Floats  # of the rate
    score: Floats  # the fitted rate times its precision


@dataclass(frozen=True)
class Evidence:
    """Histories as losses against age. Where the start is unknown, both are counted from the first gauging."""

    new_mm: Floats
    start_mm: Floats
    start_year: Floats
    dated: Flags  # where the age is the true age
    anchored: Flags  # where the loss is the true loss too
    group: Ints  # numbered from 0
    family_of_group: Ints
    scale_mm_per_year: Floats
    sound_age: Floats
    gaugings: Ints
    last: Ints  # index of the latest gauging, where there is one
    last_age: Floats
    total_weight: Floats
    mean_loss_mm: Floats

    # One entry for each gauging, by member and then by age.
    member: Ints
    age: Floats
    loss_mm: Floats
    variance_mm2: Floats
    weight: Floats

    def line(self, exposure_years: Floats) -> Line:
        """Given the exposure at each gauging. The new thickness counts as a gauging at no exposure."""
        size, weighted = len(self.group), self.weight * exposure_years
        total = totals(self.member, weighted, size)
        mean = total / self.total_weight
        precision = totals(self.member, weighted * exposure_years, size) - total * mean
        score = totals(self.member, weighted * self.loss_mm, size) - total * self.mean_loss_mm
        return Line(mean, np.maximum(precision, 0), score)


def gather(histories: Histories) -> Evidence:
    """Raises NeedsInput for arrays that disagree. Blank gaugings, and those of steel since renewed, are left out."""
    _check(histories)
    new_mm, new_year = np.array(histories.new_mm, float), np.array(histories.new_year, float)
    member, year = np.asarray(histories.member, np.intp), np.asarray(histories.year, float)
    mean_mm, count = np.asarray(histories.mean_mm, float), np.asarray(histories.count, float)
    kept = np.flatnonzero(np.isfinite(year + mean_mm) & (count > 0) & ~(year < new_year[member]))
    kept = kept[np.lexsort((-mean_mm[kept], year[kept], member[kept]))]
    member, year, mean_mm, count = member[kept], year[kept], mean_mm[kept], count[kept]

    size = len(new_mm)
    gaugings = np.bincount(member, minlength=size)
    last = np.cumsum(gaugings) - 1
    first = np.where(gaugings > 0, last - gaugings + 1, -1)
    dated = np.isfinite(new_year)
    anchored = dated & np.isfinite(new_mm)
    start_mm = np.where(anchored, new_mm, np.append(mean_mm, np.nan)[first])
    start_year = np.where(dated, new_year, np.append(year, np.nan)[first])
    age, loss_mm = year - start_year[member], start_mm[member] - mean_mm
    last_age = np.where(gaugings > 0, np.append(age, 0)[last], 0)

    variance = VISIT_MM**2 + (READING_MM**2 + (SCATTER_OF_LOSS * np.maximum(loss_mm, 0)) ** 2) / count
    weight = 1 / (variance + (STALE_MM_PER_YEAR * (last_age[member] - age)) ** 2)
    total_weight = totals(member, weight, size) + np.where(anchored, ROLLING_MM, UNKNOWN_MM) ** -2.0

    _, example, group = np.unique(histories.group, return_index=True, return_inverse=True)
    family = np.unique(histories.family, return_inverse=True)[1]
    if (family[example][group] != family).any():
        raise NeedsInput("All the members of a group must be of one family.")

    # Steel that had already wasted when its space was seen GOOD was recoated, or wastes from its other side.
    # The sighting then says nothing of when its loss began.
    sound_age = np.where(dated, np.fmax(np.asarray(histories.sound_year, float) - new_year, 0), 0)
    early = ((sound_age > 0) & anchored)[member] & (age <= sound_age[member] + 1)
    wasted = totals(member, 1.0 * (early & (loss_mm > 2.5 * np.sqrt(variance + ROLLING_MM**2))), size) > 0
    seen = totals(group[member], 1.0 * early, len(example))
    group_wasted = totals(group[member], early * loss_mm, len(example)) > 0.15 * seen + 0.3 * np.sqrt(seen)

    return Evidence(
        new_mm=new_mm,
        start_mm=start_mm,
        start_year=start_year,
        dated=dated,
        anchored=anchored,
        group=group,
        family_of_group=family[example],
        scale_mm_per_year=_scale_mm_per_year(np.asarray(histories.fallback_mm_per_year, float), group, family),
        sound_age=np.where(wasted | group_wasted[group], 0, sound_age),
        gaugings=gaugings,
        last=last,
        last_age=last_age,
        total_weight=total_weight,
        mean_loss_mm=totals(member, weight * loss_mm, size) / total_weight,
        member=member,
        age=age,
        loss_mm=loss_mm,
        variance_mm2=variance,
        weight=weight,
    )


def _scale_mm_per_year(fallback: Floats, group: Ints, family: Ints) -> Floats:
    """Rates are pooled as multiples of this, so a member with no fallback borrows that of its likes."""
    scale = fallback
    for index in (group, family):
        known = np.isfinite(scale)
        number = totals(index, 1.0 * known, 0)
        mean = totals(index, np.where(known, scale, 0), 0) / np.where(number > 0, number, np.nan)
        scale = np.where(known, scale, mean[index])
    return np.maximum(np.where(np.isfinite(scale), scale, UNGUIDED_MM_PER_YEAR), SLOWEST_MM_PER_YEAR)


def _check(histories: Histories) -> None:
    size = len(histories.new_mm)
    of_members = (
        histories.new_year,
        histories.group,
        histories.family,
        histories.fallback_mm_per_year,
        histories.sound_year,
    )
    if any(len(values) != size for values in of_members):
        raise NeedsInput("The arrays that describe members must be of one length.")
    if any(len(values) != len(histories.member) for values in (histories.year, histories.mean_mm, histories.count)):
        raise NeedsInput("The arrays that describe gaugings must be of one length.")
    if len(histories.member) and not 0 <= np.min(histories.member) <= np.max(histories.member) < size:
        raise NeedsInput("A gauging names a member that is not listed.")
