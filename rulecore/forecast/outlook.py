"""A fitted forecast. Ranges and samples are both read from possible courses of wastage, so they agree."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from statistics import NormalDist
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from rulecore.forecast.values import Floats, Ints, Range

# A fixed lattice of normal deviates for rate, level and coating life. With 65 points the three percentiles each
# fall exactly on one, so nothing is interpolated, and an infinite year does no harm.
POINTS = 65
RANKS = [6, 32, 58]
LATTICE = np.vectorize(NormalDist().inv_cdf)(
    ((np.outer([1, 19, 24], np.arange(POINTS) - 32) + 32) % POINTS + 0.5) / POINTS
)
BLOCK_MEMBERS = 1024  # keeps the working arrays in the processor's cache

# How the uncertainty that members share divides between their group, their family and the whole ship.
# The ship has most, since a biased campaign or a wrong shape of curve misleads every member alike.
SHARED_BY = (0.3, 0.1, 0.6)


class Wastage(NamedTuple):
    """What is believed of each member at its latest gauging, or when new if it has none."""

    new_mm: Floats  # infinite if unknown
    start_year: Floats
    age: Floats
    level_mm: Floats
    level_deviation_mm: Floats
    rate_mm_per_year: Floats  # the mean
    rate_spread: Floats  # coefficient of variation
    correlation: Floats  # of the rate with the loss so far
    sound_age: Floats
    wait_years: Floats  # the median, from sound_age until the coating fails
    wait_spread: Floats  # standard deviation of its logarithm
    # The shares of each variance that like members have in common.
    level_shared: Floats
    rate_shared: Floats
    wait_shared: Floats


class Courses:
    """Possible histories, a row for each member: level until the coating fails, then falling."""

    def __init__(self, wastage: Wastage, members: Ints | slice, deviates: Floats) -> None:
        known = Wastage._make(values[members, None] for values in wastage)
        of_rate, of_level, of_wait = deviates
        # Wilson and Hilferty's cube makes a gamma variate of a normal one: skewed, and never negative.
        root = np.maximum(1 - known.rate_spread**2 / 9 + of_rate * known.rate_spread / 3, 1e-3)
        self.rate_mm_per_year = known.rate_mm_per_year * root * root * root
        of_loss = known.correlation * of_rate + np.sqrt(1 - known.correlation**2) * of_level
        self.level_mm = np.clip(known.level_mm - known.level_deviation_mm * of_loss, 0, known.new_mm)
        life = known.sound_age + known.wait_years * np.exp(-known.wait_spread * of_wait)

        self.start_year, self.gauged_year = known.start_year, known.start_year + known.age
        self.falling_year = known.start_year + np.maximum(life, known.age)
        # Looking back, a course rises to the new thickness at the onset, or else at its own rate.
        exposed = np.maximum(known.age - life, 0)
        dated = np.isfinite(known.new_mm) & (known.wait_years > 0)
        self.past_years = np.where(dated, np.maximum(exposed, np.minimum(known.age, 1)), exposed)
        rise_mm = np.where(dated & (known.age > 0), known.new_mm - self.level_mm, self.rate_mm_per_year * exposed)
        self.first_mm = np.minimum(self.level_mm + rise_mm, known.new_mm)

    def thickness_mm(self, year: Floats | float) -> Floats:
        back = np.clip((self.gauged_year - year) / np.maximum(self.past_years, 1e-9), 0, 1)
        ahead_mm = self.rate_mm_per_year * np.maximum(year - self.falling_year, 0)
        return np.asarray(np.clip(self.level_mm + back * (self.first_mm - self.level_mm) - ahead_mm, 0, self.first_mm))

    def year_reaching(self, limit_mm: Floats) -> Floats:
        margin_mm = self.level_mm - limit_mm
        ahead = self.falling_year + margin_mm / self.rate_mm_per_year
        back = self.gauged_year + self.past_years * margin_mm / np.maximum(self.first_mm - self.level_mm, 1e-9)
        return np.where(limit_mm >= self.first_mm, self.start_year, np.where(margin_mm > 0, ahead, back))


@dataclass(frozen=True, eq=False)
class Outlook:
    """Every array has one entry for each member, which is NaN where its basis is NONE."""

    basis: Ints
    _wastage: Wastage
    _group: Ints
    _family: Ints
    _horizon_year: float

    @cached_property
    def rate_mm_per_year(self) -> Range:
        """The rate from now on, or from when the coating fails."""
        return self._range(lambda courses, _: courses.rate_mm_per_year)

    @cached_property
    def onset_year(self) -> Floats:
        """When the coating is taken to stop protecting; the first gauging, for steel of unknown age."""
        return self._wastage.start_year + self._wastage.sound_age + self._wastage.wait_years

    def thickness_mm(self, year: ArrayLike) -> Range:
        """The true mean thickness in one year, or in a year for each member. Never above new, nor below zero."""
        years = np.broadcast_to(np.asarray(year, float), self.basis.shape)
        return self._range(lambda courses, block: courses.thickness_mm(years[block, None]))

    def year_reaching(self, limit_mm: ArrayLike) -> Range:
        """When each member is down to its limit; low is the earliest.

        Infinite if over 100 years after the latest year in the histories. A limit already passed gives a past year,
        no earlier than the member was new or, if that is unknown, first gauged.
        """
        limits = np.broadcast_to(np.asarray(limit_mm, float), self.basis.shape)
        years = self._range(lambda courses, block: courses.year_reaching(limits[block, None]))
        return Range._make(np.where(year > self._horizon_year, np.inf, year) for year in years)

    def sample_thickness_mm(self, members: ArrayLike, years: ArrayLike, draws: int = 200, seed: int = 0) -> Floats:
        """Joint draws, shaped (draws, years, members). Like members err together, so their errors do not cancel."""
        chosen, order = np.unique(np.asarray(members, np.intp), return_inverse=True)
        random = np.random.default_rng(seed)
        common = np.zeros((3, len(chosen), draws))
        for share, labels in zip(SHARED_BY, (self._group[chosen], self._family[chosen], 0 * chosen), strict=True):
            distinct, index = np.unique(labels, return_inverse=True)
            common += np.sqrt(share) * random.standard_normal((3, len(distinct), draws))[:, index]
        wastage = self._wastage
        shared = np.stack(
            [part[chosen, None] for part in (wastage.rate_shared, wastage.level_shared, wastage.wait_shared)]
        )
        deviates = np.sqrt(shared) * common + np.sqrt(1 - shared) * random.standard_normal(common.shape)
        courses = Courses(wastage, chosen, deviates)
        when = np.asarray(years, float)
        samples = np.empty((draws, len(when), len(order)))
        for column, year in enumerate(when):
            samples[:, column] = courses.thickness_mm(year)[order].T
        return samples

    def _range(self, measure: Callable[[Courses, slice], Floats]) -> Range:
        result = np.empty((3, len(self.basis)))
        for start in range(0, len(self.basis), BLOCK_MEMBERS):
            block = slice(start, start + BLOCK_MEMBERS)
            result[:, block] = np.sort(measure(Courses(self._wastage, block, LATTICE), block))[:, RANKS].T
        return Range(*result)
