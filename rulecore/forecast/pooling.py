"""What like members say of a group's coating life and rate: Bayes' rule on a grid, from family to group.

A rate here is a multiple of the member's scale, which is its fallback rate where it has one.
"""

from typing import NamedTuple

import numpy as np
import scipy  # Loads its parts on first use, so a process that makes no forecast does not carry them.

from rulecore.forecast.evidence import Evidence, Line, totals
from rulecore.forecast.values import Floats, Ints

COATING_LIFE_YEARS = 7.0

# Standard deviations of logarithms: a family about the prior, a group about its family, a member about its group.
FAMILY_LIFE, GROUP_LIFE, MEMBER_LIFE = 0.3, 0.25, 0.3
FAMILY_RATE, GROUP_RATE = 0.55, 0.4

RATE_SPREAD = 0.45  # coefficient of variation within a group, until its members show otherwise
SPREAD_WORTH_MEMBERS = 8.0
COHORT_WORTH_MEMBERS = 6.0  # members gauged together share a bias, so no number of them is worth more than this

LOG_LIVES = np.log(COATING_LIFE_YEARS) + 0.25 * np.arange(-5, 6)
LOG_RATES = 0.2 * np.arange(-15, 16)


class Pool(NamedTuple):
    """For each member, what is believed of its group."""

    log_life: Floats
    log_life_variance: Floats
    log_rate: Floats
    log_rate_variance: Floats
    covariance: Floats  # one campaign cannot tell early and slow from late and fast
    spread: Floats


def pool(evidence: Evidence) -> Pool:
    cohort, example = _cohorts(evidence)
    belief = _beliefs(_log_likelihoods(evidence, cohort, example), evidence.family_of_group)
    of_life, of_rate = belief.sum(axis=2), belief.sum(axis=1)
    life, rate = of_life @ LOG_LIVES, of_rate @ LOG_RATES
    life_variance = np.maximum(of_life @ LOG_LIVES**2 - life**2, 0.01)
    rate_variance = np.maximum(of_rate @ LOG_RATES**2 - rate**2, 0.01)
    covariance = belief @ LOG_RATES @ LOG_LIVES - life * rate
    group = evidence.group
    spread = _spread(evidence, cohort, life[group], np.exp(rate)[group])
    return Pool(life[group], life_variance[group], rate[group], rate_variance[group], covariance[group], spread[group])


def mean_line(evidence: Evidence, log_life: Floats | float) -> Line:
    """Each member's line against its expected exposure, with coating lives lognormal about the given median."""
    log_life = np.broadcast_to(log_life, evidence.group.shape)[evidence.member]
    age, sound = evidence.age, evidence.sound_age[evidence.member]
    z_age = (log_life - np.log(np.maximum(age, 1e-3))) / MEMBER_LIFE
    z_sound = np.maximum((log_life - np.log(np.maximum(sound, 1e-3))) / MEMBER_LIFE, -20)
    lasted = scipy.special.ndtr(z_sound)
    lived = np.exp(log_life + MEMBER_LIFE**2 / 2) * (
        scipy.special.ndtr(z_sound + MEMBER_LIFE) - scipy.special.ndtr(z_age + MEMBER_LIFE)
    )
    exposure = np.where(age > sound, (age * (lasted - scipy.special.ndtr(z_age)) - lived) / lasted, 0)
    line = evidence.line(np.where(evidence.dated[evidence.member], exposure, age))
    scale = evidence.scale_mm_per_year
    return Line(line.exposure_years, line.precision * scale**2, line.score * scale)


def _cohorts(evidence: Evidence) -> tuple[Ints, Ints]:
    """Each member's cohort, and a member of each. A cohort is of one group, and gauged at much the same ages."""
    key = evidence.group.astype(np.int64)
    known = 1 * evidence.dated + evidence.anchored
    for part in (evidence.last_age / 2, evidence.sound_age / 2, evidence.gaugings, known):
        key = key * 64 + np.minimum(np.rint(part), 63).astype(np.int64)
    _, example, cohort = np.unique(key, return_index=True, return_inverse=True)
    return cohort, example


def _sums(index: Ints, values: Floats, size: int) -> Floats:
    adder = scipy.sparse.csr_array((np.ones(len(index)), (index, np.arange(len(index)))), shape=(size, len(index)))
    return np.asarray(adder @ values)


def _log_likelihoods(evidence: Evidence, cohort: Ints, example: Ints) -> Floats:
    """By group, life and rate. Each cohort counts as one well-gauged member whose rate is near the group's."""
    size, groups = len(example), len(evidence.family_of_group)
    members = np.bincount(cohort, minlength=size)
    worth = 1 / (1 + (members - 1) / COHORT_WORTH_MEMBERS)
    rates = np.exp(LOG_RATES)
    variance = np.outer(RATE_SPREAD**2 / members + 0.01, rates**2)
    # A coating seen GOOD tells against a short life, but once for the group: it is one sighting of one space.
    sound = totals(evidence.group, evidence.sound_age, groups) / np.bincount(evidence.group, minlength=groups)
    lasted = scipy.special.ndtr((LOG_LIVES - np.log(np.maximum(sound, 1e-3))[:, None]) / MEMBER_LIFE)

    result = np.empty((groups, len(LOG_LIVES), len(LOG_RATES)))
    for index, log_life in enumerate(LOG_LIVES):
        line = mean_line(evidence, log_life)
        precision = (worth * totals(cohort, line.precision, size))[:, None]
        score = (worth * totals(cohort, line.score, size))[:, None]
        result[:, index] = _sums(evidence.group[example], log_evidence(precision, score, rates, variance), groups)
    return np.asarray(result + np.log(lasted + 1e-6)[:, :, None])


def log_evidence(precision: Floats, score: Floats, mean: Floats, variance: Floats) -> Floats:
    """The log likelihood of a line whose rate has a normal prior, against that of no loss at all."""
    gain = 1 + precision * variance
    return np.asarray(((variance * score + 2 * mean) * score - precision * mean**2) / gain - np.log(gain)) / 2


def _kernel(grid: Floats, deviation: float) -> Floats:
    weights = np.exp(-0.5 * ((grid[:, None] - grid) / deviation) ** 2)
    return np.asarray(weights / weights.sum(axis=1, keepdims=True))


def _normalised(logs: Floats) -> Floats:
    weights = np.exp(logs - logs.max(axis=(1, 2), keepdims=True))
    return np.asarray(weights / weights.sum(axis=(1, 2), keepdims=True))


def _beliefs(log_likelihoods: Floats, family: Ints) -> Floats:
    lives, rates = _kernel(LOG_LIVES, GROUP_LIFE), _kernel(LOG_RATES, GROUP_RATE)
    prior = -0.5 * (((LOG_LIVES - np.log(COATING_LIFE_YEARS)) / FAMILY_LIFE) ** 2)[:, None]
    prior = prior - 0.5 * (LOG_RATES / FAMILY_RATE) ** 2
    # The small floor keeps one freakish group from dragging its whole family along.
    told = np.log(lives @ _normalised(log_likelihoods) @ rates.T + 1e-6)
    of_family = _sums(family, told.reshape(len(told), -1), int(family.max()) + 1).reshape(-1, *prior.shape)
    from_others = lives.T @ _normalised(prior + of_family[family] - told) @ rates
    return _normalised(np.log(from_others + 1e-12) + log_likelihoods)


def _spread(evidence: Evidence, cohort: Ints, log_life: Floats, rate: Floats) -> Floats:
    """How far rates differ within each group, beyond what gauge error and coating life explain."""
    line = mean_line(evidence, log_life)
    precision = np.maximum(line.precision, 1e-9)
    mean = (totals(cohort, line.score, 0) / totals(cohort, precision, 0))[cohort]
    members = np.bincount(cohort)[cohort]
    life = np.exp(log_life)
    from_life = evidence.dated * (MEMBER_LIFE * life / np.maximum(evidence.last_age - life, life / 2)) ** 2
    noise = 1 / (precision * rate**2) + from_life / np.maximum(evidence.gaugings, 1)
    excess = ((line.score / precision - mean) / rate) ** 2 * members / np.maximum(members - 1, 1) - noise
    weight = (members > 1) / (1 + noise / RATE_SPREAD**2) ** 2
    shown = totals(evidence.group, weight * np.minimum(excess, 9 * (noise + RATE_SPREAD**2)), 0)
    worth, family = totals(evidence.group, weight, 0), evidence.family_of_group
    prior = SPREAD_WORTH_MEMBERS
    of_family = (totals(family, shown, 0) + prior * RATE_SPREAD**2) / (totals(family, worth, 0) + prior)
    return np.asarray(np.sqrt(np.clip((shown + prior * of_family[family]) / (worth + prior), 0.2**2, 1.0)))
