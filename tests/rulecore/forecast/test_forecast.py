"""Expected values are worked from the straight lines that make each history."""

from dataclasses import replace

import numpy as np
import pytest

from rulecore.errors import NeedsInput
from rulecore.forecast import Basis, Histories, fit
from tests.benchmarks.forecast import SCENARIOS, Ship, trial

NAN = float("nan")


def member(gaugings=(), *, new_mm=15.0, new_year=2000.0, group=0, family=0, fallback=0.1, sound_year=NAN, count=6):
    return (new_mm, new_year, group, family, fallback, sound_year), [(*gauging, count) for gauging in gaugings]


def histories(*members):
    described = np.array([row for row, _ in members], float).reshape(-1, 6).T
    gauged = np.array([(index, *row) for index, (_, rows) in enumerate(members) for row in rows]).reshape(-1, 4).T
    return Histories(
        *described[:2],
        *described[2:4].astype(int),
        *described[4:],
        gauged[0].astype(int),
        *gauged[1:3],
        gauged[3].astype(int),
    )


def wasting(rate, onset=2007, years=(2012, 2017, 2022)):
    return [(year, 15 - rate * max(year - onset, 0)) for year in years]


def test_no_members():
    outlook = fit(histories())
    assert outlook.basis.shape == outlook.onset_year.shape == outlook.rate_mm_per_year.low.shape == (0,)
    assert outlook.thickness_mm(2030).likely.shape == outlook.year_reaching(np.empty(0)).high.shape == (0,)
    assert outlook.sample_thickness_mm(np.empty(0, int), np.array([2030.0]), draws=3).shape == (3, 1, 0)


def test_a_straight_history_is_carried_on_and_read_back():
    outlook = fit(histories(member(wasting(0.2))))
    assert outlook.basis[0] == Basis.OWN
    assert outlook.rate_mm_per_year.likely[0] == pytest.approx(0.2, abs=0.02)
    assert outlook.onset_year[0] == pytest.approx(2007, abs=1)
    for year, expected_mm in ((2003, 15), (2017, 13), (2027, 11)):
        assert outlook.thickness_mm(year).likely[0] == pytest.approx(expected_mm, abs=0.15)
    for limit_mm, expected_year in ((16, 2000), (13, 2017), (11, 2027)):
        assert outlook.year_reaching(np.array([limit_mm])).likely[0] == pytest.approx(expected_year, abs=0.8)


def test_the_fallback_decides_where_no_like_member_is_gauged():
    outlook = fit(histories(member(fallback=0.2), member(wasting(0.5), group=1, family=1)))
    low, likely, high = (rate[0] for rate in outlook.rate_mm_per_year)
    assert outlook.basis[0] == Basis.FALLBACK
    assert likely == pytest.approx(0.2, rel=0.2)
    assert low < 0.1 and high > 0.4
    assert 2005 < outlook.onset_year[0] < 2010


@pytest.mark.parametrize("unknown", [{"fallback": NAN}, {"new_mm": NAN}, {"new_year": NAN}])
def test_nothing_is_said_without_grounds(unknown):
    outlook = fit(histories(member(**unknown), member(wasting(0.2), group=1, family=1)))
    assert outlook.basis.tolist() == [Basis.NONE, Basis.OWN]
    sampled = outlook.sample_thickness_mm([0, 1], [2030])[0, 0]
    ranges = (*outlook.rate_mm_per_year, *outlook.thickness_mm(2030), *outlook.year_reaching([12, 12]))
    for figures in (outlook.onset_year, sampled, *ranges):
        assert np.isnan(figures).tolist() == [True, False]


def test_an_ungauged_member_follows_its_group_and_less_surely_its_family():
    outlook = fit(histories(member(), member(group=-7), *[member(wasting(0.3))] * 20))
    assert outlook.basis[:2].tolist() == [Basis.POOLED] * 2
    of_group, of_family = outlook.rate_mm_per_year.likely[:2]
    assert of_group == pytest.approx(0.3, rel=0.15)
    assert 0.13 < of_family < of_group


@pytest.mark.parametrize("onset", [2003, 2013])
def test_a_group_teaches_its_coating_life(onset):
    outlook = fit(histories(member(), *[member(wasting(0.2, onset, (2010, 2015, 2020)))] * 20))
    assert outlook.onset_year[0] == pytest.approx(onset, abs=1.5)


def test_loss_waits_for_a_coating_seen_good():
    outlook = fit(histories(member(sound_year=2018)))
    assert 2018 < outlook.onset_year[0] < 2025
    assert outlook.thickness_mm(2018).likely[0] == pytest.approx(15, abs=0.01)


def test_a_good_coating_does_not_hide_measured_loss():
    outlook = fit(histories(member(wasting(0.2), sound_year=2022)))
    assert outlook.thickness_mm(2027).likely[0] == pytest.approx(11, abs=0.2)


@pytest.mark.parametrize("unknown", [{"new_mm": NAN}, {"new_year": NAN}, {"new_mm": NAN, "new_year": NAN}])
def test_gaugings_alone_serve_where_the_start_is_unknown(unknown):
    outlook = fit(histories(member(wasting(0.2), fallback=NAN, **unknown)))
    assert outlook.basis[0] == Basis.OWN
    assert outlook.thickness_mm(2027).likely[0] == pytest.approx(11, abs=0.2)


def test_a_thin_member_is_not_pulled_back_to_a_sound_group():
    sound = [member(wasting(0.01))] * 200
    outlook = fit(histories(member([(2012, 15), (2017, 14.9), (2022, 12)], count=1), *sound))
    assert outlook.basis[0] == Basis.OWN
    assert outlook.thickness_mm(2022).likely[0] < 12.11
    assert outlook.rate_mm_per_year.likely[0] > 3 / 22
    assert outlook.year_reaching(np.full(201, 12.5)).likely[0] < 2022


def test_a_limit_just_above_the_latest_gauging_has_been_passed():
    outlook = fit(histories(member([(2022, 13.9)], count=1), *[member(wasting(0.03))] * 50))
    assert outlook.year_reaching(np.full(51, 14.0)).likely[0] <= 2022.01


def test_rising_readings_give_no_growth():
    outlook = fit(histories(*[member([(2010, 15.1), (2015, 15.3), (2020, 15.5)])] * 10))
    assert (outlook.rate_mm_per_year.low >= 0).all()
    assert (outlook.thickness_mm(2020).high <= 15).all()
    assert (outlook.sample_thickness_mm([0], [1990, 2010, 2030]) <= 15).all()
    assert np.isposinf(outlook.year_reaching(np.full(10, 5.0)).likely).all()
    assert np.isnan(outlook.year_reaching(np.full(10, NAN))).all()


def test_order_blanks_and_gaugings_of_replaced_steel_change_nothing():
    plain = fit(histories(member(wasting(0.2))))
    muddled = fit(histories(member([(2020, NAN), *wasting(0.2)[::-1], (1995, 9)])))
    assert np.array_equal(plain.thickness_mm(2030), muddled.thickness_mm(2030))


@pytest.mark.parametrize(
    "fault", [{"family": [0, 1]}, {"member": [0, 0, 2]}, {"member": [-1, 0, 0]}, {"year": [2012]}, {"group": [0]}]
)
def test_arrays_that_disagree_are_refused(fault):
    arrays = {name: np.array(values) for name, values in fault.items()}
    with pytest.raises(NeedsInput):
        fit(replace(histories(member(wasting(0.2)), member()), **arrays))


def test_wild_histories_give_ordered_and_finite_figures():
    random = np.random.default_rng(1)
    members = [
        member(
            [(random.choice([2000, 2000.01, 2010, 2060]), random.uniform(0, 40)) for _ in range(random.integers(5))],
            new_mm=random.choice([NAN, 4, 40]),
            new_year=random.choice([NAN, 1950, 2000]),
            group=index // 3,
            family=index // 12,
            fallback=random.choice([NAN, 0, 0.1, 1]),
            sound_year=random.choice([NAN, 1990, 2005, 2060]),
            count=random.choice([1, 500]),
        )
        for index in range(1500)
    ]
    with np.errstate(over="raise", divide="raise", invalid="raise"):
        outlook = fit(histories(*members))
        known = outlook.basis != Basis.NONE
        now, later = (np.array(outlook.thickness_mm(year))[:, known] for year in (2020, 2070))
        low, likely, high = np.array(outlook.year_reaching(np.full(1500, 3.0)))[:, known]
    assert (np.diff(now, axis=0) >= 0).all() and (now >= later).all() and (later >= 0).all()
    assert (low <= likely).all() and (likely <= high).all()


def test_years_thicknesses_and_samples_agree():
    outlook = fit(histories(member(wasting(0.2)), member(), member(wasting(0.1, years=[2015]))))
    limit_mm = np.full(3, 10.0)
    for index, year in enumerate(outlook.year_reaching(limit_mm)):
        assert outlook.thickness_mm(year)[index] == pytest.approx(limit_mm)
    samples = outlook.sample_thickness_mm([0, 1, 2], [2030], draws=20_000)[:, 0]
    for share, thickness_mm in zip((0.1, 0.5, 0.9), outlook.thickness_mm(2030), strict=True):
        # A lattice of 65 points places a percentile only to within a few points.
        assert (samples < thickness_mm).mean(axis=0) == pytest.approx(share, abs=0.04)


def test_like_members_err_together_and_repeatably():
    outlook = fit(histories(member(), member(), member(group=1, family=1)))
    samples = outlook.sample_thickness_mm([0, 1, 2, 0], [2015, 2020], draws=5000, seed=3)
    assert samples.shape == (5000, 2, 4)
    assert np.array_equal(samples, outlook.sample_thickness_mm([0, 1, 2, 0], [2015, 2020], draws=5000, seed=3))
    _, alike, unlike, itself = np.corrcoef(samples[:, 1].T)[0]
    assert itself == pytest.approx(1) and alike > unlike + 0.1 > 0.1


def test_simulated_ships_are_forecast_better_than_by_a_straight_line():
    trials = [trial(Ship(SCENARIOS[0], np.random.default_rng(seed)), campaigns=2) for seed in range(6)]
    found = {name: np.concatenate([each[name] for each in trials]) for name in trials[0]}
    assert np.mean(found["forecast"] ** 2) < min(np.mean(found[name] ** 2) for name in ("from new", "last two"))
    assert 0.75 < found["thickness"].mean() < 0.9
