"""Expected values are from IACS UR Z7 1.2.8 and UR Z10.4 1.2.10, worked by hand or in exact fractions."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulecore.diminution import Band, Criteria, Verdict, is_over_as_built, judge, judge_members, limit_from_percent


def um(*millimetres):
    return np.array([int(Decimal(str(mm)) * 1000) for mm in millimetres], np.int64)


def criteria(as_built, limit, band=Band.LAST_QUARTER, *, size=1, renews_on_limit=False, coat=0):
    def each(mm):
        return um(*[mm] * size)

    return Criteria(each(as_built), each(limit), np.full(size, band), np.full(size, renews_on_limit), each(coat))


def verdict(gauged, against):
    return Verdict(judge(um(gauged), against)[0]).code


@pytest.mark.parametrize(
    ("gauged", "expected"),
    [
        (13.601, "acceptable"),
        (13.6, "acceptable"),
        (13.599, "substantial"),
        (12.801, "substantial"),
        (12.8, "substantial"),
        (12.799, "renew"),
    ],
)
def test_16_mm_at_20_per_cent(gauged, expected):
    assert verdict(gauged, criteria(16, 12.8)) == expected


@pytest.mark.parametrize(
    ("gauged", "expected"), [(12.1, "acceptable"), (12.099, "substantial"), (11.6, "substantial"), (11.599, "renew")]
)
def test_csr_band_is_half_a_millimetre(gauged, expected):
    assert verdict(gauged, criteria(15.5, 11.6, Band.HALF_MILLIMETRE)) == expected


@pytest.mark.parametrize(
    ("gauged", "expected"), [(9, "renew"), (9.001, "substantial"), (10.5, "substantial"), (10.501, "acceptable")]
)
def test_s31_frame_renews_on_its_limit_and_is_coated_up_to_t_coat(gauged, expected):
    assert verdict(gauged, criteria(12, 9, renews_on_limit=True, coat=10.5)) == expected


def test_what_is_unknown_is_never_acceptable():
    assert verdict(15.9, criteria(16, 0)) == "not_assessed"
    assert verdict(15.9, criteria(0, 12.8)) == "not_assessed"
    assert verdict(12.7, criteria(0, 12.8)) == "renew"


def test_a_percentage_never_allows_part_of_a_micrometre():
    # 22.5 % of 12.5 mm is 2.8125 mm.
    assert limit_from_percent(um(16, 12.5), um(20, 22.5)).tolist() == [12_800, 9_688]


@pytest.mark.parametrize(
    ("as_built", "gauged", "over"),
    [(12, 13, False), (12, 13.001, True), (30, 31.5, False), (30, 31.501, True), (0, 31, False)],
)
def test_over_as_built_by_the_greater_of_1_mm_and_5_per_cent(as_built, gauged, over):
    assert is_over_as_built(um(as_built), um(gauged))[0] == over


@pytest.mark.parametrize(
    ("readings", "expected"),
    [
        ((13.6, 15), "acceptable"),
        ((13.5, 15), "suspect"),
        ((12.7, 15), "suspect"),
        ((13.5, 13.7), "suspect"),
        ((13.5, 13.6, 13.699), "substantial"),
        ((12.7, 12.9), "substantial"),
        ((12.7, 12.8, 12.899), "renew"),
    ],
)
def test_a_member_is_judged_on_its_exact_mean(readings, expected):
    size = len(readings)
    found = judge_members(np.zeros(size, np.int64), um(*readings), criteria(16, 12.8, size=size), np.ones(size, bool))
    assert Verdict(found.verdict[0]).code == expected


def test_readings_that_do_not_count_are_not_averaged():
    found = judge_members(
        np.array([0, 0, 1]), um(12.5, 19, 19), criteria(16, 12.8, size=3), np.array([True, False, False])
    )
    assert found.verdict.tolist() == [Verdict.RENEW, Verdict.NOT_ASSESSED]
    assert found.mean_um.tolist() == [12_500, 0]


def test_the_strictest_limit_of_a_member_governs_even_a_reading_that_has_none():
    mixed = Criteria(um(16, 16, 16), um(0, 12, 12.8), np.full(3, Band.LAST_QUARTER), np.zeros(3, bool), um(0, 0, 0))
    found = judge_members(np.zeros(3, np.int64), um(12.5, 15.5, 15.5), mixed, np.ones(3, bool))
    assert (found.governing[0], found.verdict[0], found.worst_reading[0]) == (2, Verdict.SUSPECT, Verdict.RENEW)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(
    st.integers(600, 4000), st.integers(100, 500), st.lists(st.integers(-3, 3), min_size=1, max_size=5), st.booleans()
)
def test_agrees_with_the_rule_in_fractions_near_each_boundary(as_built, allowance, offsets, near_limit):
    as_built, allowance = 10 * as_built, 10 * allowance
    gauged = [as_built - (allowance if near_limit else 3 * allowance // 4) + offset for offset in offsets]
    loss = as_built - Fraction(sum(gauged), len(gauged))
    expected = "renew" if loss > allowance else "substantial" if loss > Fraction(3, 4) * allowance else "acceptable"
    against = criteria(Decimal(as_built) / 1000, Decimal(as_built - allowance) / 1000)
    assert Verdict(judge(np.array([sum(gauged)]), against, len(gauged))[0]).code == expected
