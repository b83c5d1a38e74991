"""Each member's present thickness, rate and coating life, from its group's prior and its own gaugings."""

from typing import NamedTuple

import numpy as np
import scipy  # Loads its parts on first use, so a process that makes no forecast does not carry them.

from rulecore.forecast.evidence import Evidence, gather, totals
from rulecore.forecast.outlook import Outlook, Wastage
from rulecore.forecast.pooling import COATING_LIFE_YEARS, MEMBER_LIFE, Pool, log_evidence, mean_line, pool
from rulecore.forecast.values import Basis, Flags, Floats, Histories, Ints

ABOVE_GAUGED_MM = 0.1  # the most by which a forecast may start above the latest gauging
DRIFT = 0.28  # coefficient of variation of the future rate about the past one
QUICKENING = 0.1  # the prior chance that a member has sped up since its last gauging but one
HORIZON_YEARS = 100.0

# Coating lives tried for each member, as slices of its prior. The outer ones are thin, to reach into the tails.
LIFE_EDGES = np.array([0, 0.03, 0.17, 0.38, 0.62, 0.83, 0.97, 1])


class Estimate(NamedTuple):
    """Means and variances at the latest gauging."""

    loss_mm: Floats
    loss_variance: Floats
    rate_mm_per_year: Floats
    rate_variance: Floats
    covariance: Floats
    log_wait: Floats  # of the years from new, or from the coating's last sound sighting, until it fails
    log_wait_variance: Floats


def fit(histories: Histories) -> Outlook:
    """Forecast every member. The same histories always give the same outlook.

    Raises NeedsInput if the arrays disagree in length, a gauging names no member, or a group spans families.
    """
    evidence = gather(histories)
    if not len(evidence.group):
        none, nobody = np.empty(0), np.empty(0, np.intp)
        return Outlook(nobody, Wastage._make([none] * len(Wastage._fields)), nobody, nobody, np.inf)
    pooled = pool(evidence)
    estimate = _heeding_latest(evidence, _estimate(evidence, pooled))

    group_rate = np.exp(pooled.log_rate)
    precision = mean_line(evidence, pooled.log_life).precision
    own_share = 1 - 1 / (1 + precision * group_rate**2 * (pooled.spread**2 + pooled.log_rate_variance))
    departs = estimate.rate_mm_per_year > (2 + 2 * pooled.spread) * group_rate * evidence.scale_mm_per_year
    basis = _basis(evidence, np.where(departs, 1, own_share), np.isfinite(histories.fallback_mm_per_year))

    rate = estimate.rate_mm_per_year
    rate_variance = estimate.rate_variance + (DRIFT * rate) ** 2
    group_variance = ((1 - own_share) * group_rate * evidence.scale_mm_per_year) ** 2 * pooled.log_rate_variance
    gauged = evidence.gaugings > 0
    wastage = Wastage(
        new_mm=np.where(np.isfinite(evidence.new_mm), evidence.new_mm, np.inf),
        start_year=evidence.start_year,
        age=evidence.last_age,
        level_mm=evidence.start_mm - estimate.loss_mm,
        level_deviation_mm=np.sqrt(estimate.loss_variance),
        rate_mm_per_year=rate,
        rate_spread=np.minimum(np.sqrt(rate_variance) / rate, 1.5),
        correlation=np.clip(estimate.covariance / np.sqrt(estimate.loss_variance * rate_variance), -0.95, 0.95),
        sound_age=evidence.sound_age,
        wait_years=np.where(evidence.dated, np.exp(estimate.log_wait), 0),
        wait_spread=np.sqrt(estimate.log_wait_variance),
        # A campaign's bias is common to its gaugings, and a change of trade to the drift of all rates.
        level_shared=np.where(gauged, 0.35, 0.1),
        rate_shared=np.minimum((group_variance + (DRIFT * rate) ** 2 / 2) / rate_variance, 0.9),
        wait_shared=pooled.log_life_variance / (pooled.log_life_variance + MEMBER_LIFE**2),
    )
    wastage = Wastage._make(np.where(basis == Basis.NONE, np.nan, values) for values in wastage)
    years = np.append(evidence.start_year + evidence.last_age, histories.sound_year)
    horizon_year = float(np.max(years, where=np.isfinite(years), initial=0)) + HORIZON_YEARS
    return Outlook(basis, wastage, evidence.group, evidence.family_of_group[evidence.group], horizon_year)


def _estimate(evidence: Evidence, pooled: Pool) -> Estimate:
    """Average over hypotheses of coating life and of pace, under each of which the answer is a normal one."""
    life_variance = pooled.log_life_variance + MEMBER_LIFE**2
    life_deviation = np.sqrt(life_variance)
    slope = pooled.covariance / life_variance
    unexplained = np.maximum(pooled.log_rate_variance - slope * pooled.covariance, 0)
    spread = np.sqrt((1 + pooled.spread**2) * np.exp(unexplained) - 1)
    lasted = scipy.special.ndtr(
        np.maximum((pooled.log_life - np.log(np.maximum(evidence.sound_age, 1e-3))) / life_deviation, -20)
    )

    sums, best = np.zeros((8, len(lasted))), np.full(len(lasted), -np.inf)
    for chance, middle in zip(np.diff(LIFE_EDGES), (LIFE_EDGES[1:] + LIFE_EDGES[:-1]) / 2, strict=True):
        offset = -life_deviation * scipy.special.ndtri(lasted * (1 - middle))
        life = evidence.dated * np.exp(pooled.log_life + offset)
        log_wait = np.log(np.maximum(life - evidence.sound_age, 0.01))
        line = evidence.line(np.maximum(evidence.age - life[evidence.member], 0))
        lever = np.maximum(evidence.last_age - life, 0) - line.exposure_years
        usual = evidence.scale_mm_per_year * np.exp(pooled.log_rate + slope * np.clip(offset, -1, 1) + unexplained / 2)
        rogue = 2 * np.maximum(usual, evidence.scale_mm_per_year)
        # Two normals make the skew of rates in a group; the third lets a member be nothing like its group.
        for share, mean, deviation in (
            (0.74, usual * (1 - 0.3 * np.minimum(spread, 2)), 0.7 * spread * usual),
            (0.25, usual * (1 + 0.9 * np.minimum(spread, 2)), 1.1 * spread * usual),
            (0.01, rogue, rogue),
        ):
            variance = deviation**2 / (1 + line.precision * deviation**2)
            rate = mean + variance * (line.score - line.precision * mean)
            loss = evidence.mean_loss_mm + rate * lever
            log_weight = np.log(chance * share) + log_evidence(line.precision, line.score, mean, deviation**2)
            # Weights are kept relative to the best so far, or they would overflow.
            former, best = best, np.maximum(best, log_weight)
            sums *= np.exp(former - best)
            weight = np.exp(log_weight - best)
            moments = (loss, loss**2 + variance * lever**2, rate, rate**2 + variance, loss * rate + variance * lever)
            for row, moment in enumerate((1, *moments, log_wait, log_wait**2)):
                sums[row] += weight * moment

    loss, loss_2, rate, rate_2, product, log_wait, log_wait_2 = sums[1:] / sums[0]
    rate_variance = np.maximum(rate_2 - rate**2, 1e-8)
    return Estimate(
        loss_mm=loss,
        loss_variance=np.maximum(loss_2 - loss**2, 0) + 1 / evidence.total_weight,
        rate_mm_per_year=np.maximum(rate, np.sqrt(rate_variance) / 2),
        rate_variance=rate_variance,
        covariance=product - loss * rate,
        log_wait=log_wait,
        log_wait_variance=np.maximum(log_wait_2 - log_wait**2, 0.01),
    )


def _heeding_latest(evidence: Evidence, estimate: Estimate) -> Estimate:
    """Lean towards warning: take up a recent quickening, and start no thicker than the latest gauging allows."""
    loss, loss_variance, rate, rate_variance = (values.copy() for values in estimate[:4])

    twice = np.flatnonzero(evidence.gaugings > 1)
    twice = twice[evidence.age[evidence.last[twice]] - evidence.age[evidence.last[twice] - 1] >= 1]
    last = evidence.last[twice]
    years = evidence.age[last] - evidence.age[last - 1]
    excess = (evidence.loss_mm[last] - evidence.loss_mm[last - 1]) / years - rate[twice]
    noise = (evidence.variance_mm2[last] + evidence.variance_mm2[last - 1]) / years**2
    step = np.maximum(rate[twice], evidence.scale_mm_per_year[twice] / 2)
    # The line has already bent towards the latest gauging, so what is left over is less noisy than the gaugings.
    odds = log_evidence(2 / noise, 2 * excess / noise, step, step**2)
    chance = scipy.special.expit(odds + np.log(QUICKENING / (1 - QUICKENING)))
    gain = step**2 / (step**2 + noise)
    extra = np.maximum(step + gain * (excess - step), 0)
    rate[twice] += chance * extra
    rate_variance[twice] += chance * (gain * noise + (1 - chance) * extra**2)

    gauged = np.flatnonzero(evidence.gaugings)
    last = evidence.last[gauged]
    shortfall = np.maximum(evidence.loss_mm[last] - ABOVE_GAUGED_MM - loss[gauged], 0)
    loss[gauged] += shortfall
    loss_variance[gauged] += np.minimum(shortfall**2, evidence.variance_mm2[last])
    return estimate._replace(
        loss_mm=loss, loss_variance=loss_variance, rate_mm_per_year=rate, rate_variance=rate_variance
    )


def _basis(evidence: Evidence, own_share: Floats, has_fallback: Flags) -> Ints:
    # Judged against the prior, so that steel shown not to be wasting counts as well known.
    telling = 1 - 1 / (1 + mean_line(evidence, np.log(COATING_LIFE_YEARS)).precision / 2)
    family = evidence.family_of_group[evidence.group]
    has_likes = totals(family, telling, 0)[family] - telling >= 0.5
    basis = np.select(
        [own_share >= 0.5, has_likes, telling >= 0.5, has_fallback],
        [Basis.OWN, Basis.POOLED, Basis.OWN, Basis.FALLBACK],
        Basis.NONE,
    )
    return np.where(np.isfinite(evidence.start_mm), basis, Basis.NONE)
