"""A section's thicknesses in years to come, and the year in which it reaches its limit."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from rulecore.errors import NotAssessable
from rulecore.forecast import Outlook
from rulecore.sections import GirderZone
from surveys.forecast.histories import Floats, Steel, as_year
from surveys.strength.calculation import margin_pct
from surveys.strength.models import Section
from surveys.strength.what_if import WhatIf

YEARS_AHEAD = 30
_DRAWS = 60
_RANKED_AT = 8


@dataclass(frozen=True)
class GirderOutlook:
    """The earliest, likely and latest year. Each is inf beyond YEARS_AHEAD; all are NaN if it does not pass now,
    or if a zone that decides has no forecast."""

    section: Section
    years: tuple[float, float, float]


class Wasting:
    """Each part loses from its thickness on record what its members are forecast to lose from then on."""

    def __init__(self, what_if: WhatIf, steel: Steel, outlook: Outlook) -> None:
        assert what_if.section.gauged_on
        self.what_if, self.outlook, self.gauged_year = what_if, outlook, as_year(what_if.section.gauged_on)
        known = set(steel.ids[~np.isnan(outlook.rate_mm_per_year.likely)].tolist())
        firsts = [next((member for member in members if member in known), 0) for members in what_if.members]
        self.has_member = np.array(firsts) > 0
        self.at = steel.at(np.array(firsts)[self.has_member])
        self.then_mm = outlook.thickness_mm(self.gauged_year).likely[self.at]
        self.zones = np.array([part.zone.value for part in what_if.geometry.parts])

    @property
    def is_known(self) -> bool:
        """Whether each zone that decides has a member with a forecast. One with none would seem to lose nothing."""
        spared = set() if self.what_if.ship.csr else {GirderZone.NEUTRAL_AXIS.value}
        return set(self.zones) - spared <= set(self.zones[self.has_member])

    def after(self, members_mm: ArrayLike, then_mm: ArrayLike) -> Floats:
        """A part with no member loses the mean of its zone."""
        losses = np.zeros(len(self.zones))
        losses[self.has_member] = np.maximum(np.nan_to_num(np.subtract(then_mm, members_mm)), 0)
        for zone in np.unique(self.zones[~self.has_member]):
            if (like := self.has_member & (self.zones == zone)).any():
                losses[~self.has_member & (self.zones == zone)] = losses[like].mean()
        return np.maximum(self.what_if.now_mm - losses, self.what_if.now_mm / 10)

    def likely_mm(self, year: float) -> Floats:
        return self.after(self.outlook.thickness_mm(max(year, self.gauged_year)).likely[self.at], self.then_mm)


def girder_outlook(what_if: WhatIf, steel: Steel, outlook: Outlook) -> GirderOutlook:
    """Of many simulated futures, those at the 10th, 50th and 90th percentile of strength are followed to the limit."""
    wasting = Wasting(what_if, steel, outlook)
    if what_if.section.verdict != Section.Verdict.PASSED or not wasting.is_known:
        return GirderOutlook(what_if.section, (np.nan,) * 3)
    years = wasting.gauged_year + np.arange(YEARS_AHEAD + 1)
    futures = outlook.sample_thickness_mm(wasting.at, years, draws=_DRAWS)

    def strength(future: Floats) -> float:
        return margin_pct(what_if.judge(wasting.after(future[_RANKED_AT], future[0])).checks) or 0

    def passes(future: Floats, ahead: int) -> bool:
        try:
            return what_if.judge(wasting.after(future[ahead], future[0])).verdict == "passed"
        except NotAssessable:
            return False

    def reached(future: Floats) -> float:
        if passes(future, YEARS_AHEAD):
            return np.inf
        good, bad = 0, YEARS_AHEAD
        while bad - good > 1:
            middle = (good + bad) // 2
            good, bad = (middle, bad) if passes(future, middle) else (good, middle)
        return float(years[good] + 0.5)

    ranked = sorted(futures, key=strength)
    early, likely, late = sorted(reached(ranked[int(share * _DRAWS)]) for share in (0.1, 0.5, 0.9))
    return GirderOutlook(what_if.section, (early, likely, late))
