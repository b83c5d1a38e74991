from dataclasses import replace
from datetime import date

import pytest

from rulecore.errors import NeedsInput
from rulecore.loading.instrument import AccuracyTest, check_instrument, read_out_error, read_outs
from rulecore.loading.modifications import Change, check_changes
from rulecore.loading.requirements import requirements
from rulecore.loading.values import Lightship, Load
from tests.rulecore.loading.manuals import MANUAL, TANKER, changed, condition, said

SAME = Change("The change", "modification", MANUAL.lightship, MANUAL.conditions)


def docking(**loads):
    return changed(MANUAL.conditions, "Docking", loads=condition("", **loads).loads)


@pytest.mark.parametrize(
    ("conditions", "verdict"),
    [
        (docking(moment=1_020_000), "valid"),
        (docking(moment=1_020_001), "needs_reapproval"),
        (docking(moment=980_000), "valid"),
        (docking(moment=979_999), "needs_reapproval"),
        (docking(shear=20_400), "valid"),
        (docking(shear=20_401), "needs_reapproval"),
        (changed(MANUAL.conditions, "Docking", draught_forward_m=6.12), "valid"),
        (changed(MANUAL.conditions, "Docking", draught_forward_m=6.121), "needs_reapproval"),
        (changed(MANUAL.conditions, "Docking", draught_aft_m=None), "not_assessed"),
        (changed(MANUAL.conditions, "Docking", loads=[Load(100, 1_000_000, 0)]), "not_assessed"),
        (MANUAL.conditions[1:], "not_assessed"),
        ([], "not_assessed"),
        ([*MANUAL.conditions, condition("Ore")], "needs_reapproval"),
    ],
)
def test_the_two_per_cent_test(conditions, verdict):
    assert check_changes(TANKER, MANUAL, [replace(SAME, conditions=conditions)]).verdict == verdict


@pytest.mark.parametrize(
    ("lightship", "verdict", "words"),
    [
        ((10_100, 91.02, 10.05), "valid", "within 2 %"),  # 1 %, 0.5 % of 204 m, and 0.5 %.
        ((10_101, 90, 10), "needs_reapproval", "amended"),
        ((10_000, 88.97, 10), "needs_reapproval", "amended"),
        ((10_000, 90, 10.051), "needs_reapproval", "amended"),
        ((10_200, 92.04, 10.1), "needs_reapproval", "amended"),
        ((9_799, 90, 10), "needs_reapproval", "inclined"),
        ((10_000, 92.05, 10), "needs_reapproval", "inclined"),
        ((10_000, 90, 10.101), "needs_reapproval", "inclined"),
        ((10_000, 90, None), "not_assessed", "no lightship VCG in its record"),
        ((), "not_assessed", "no lightship weight"),
    ],
)
def test_lightship_thresholds(lightship, verdict, words):
    check = check_changes(TANKER, MANUAL, [replace(SAME, lightship=Lightship(*lightship))])
    assert check.verdict == verdict
    assert words in said(check)
    assert ("inclined" in said(check)) == (words == "inclined")


def test_small_changes_add_up_and_a_later_one_cannot_hide_a_large_one():
    small, both = (replace(SAME, conditions=docking(moment=moment)) for moment in (1_015_000, 1_030_000))
    assert check_changes(TANKER, MANUAL, [small]).verdict == "valid"
    assert check_changes(TANKER, MANUAL, [small, both]).verdict == "needs_reapproval"
    assert check_changes(TANKER, MANUAL, [both, small]).verdict == "needs_reapproval"
    assert check_changes(TANKER, MANUAL, [Change("Without figures", "modification"), small]).verdict == "valid"


def test_a_change_within_two_per_cent_must_still_be_within_limits():
    manual = replace(MANUAL, conditions=docking(moment=1_990_000))
    assert (
        check_changes(TANKER, manual, [replace(SAME, conditions=docking(moment=2_001_000))]).verdict
        == "needs_reapproval"
    )


def test_kinds_of_change_and_abs():
    assert check_changes(TANKER, MANUAL, [Change("Trade", "trade", conditions=MANUAL.conditions)]).verdict == "valid"
    assert check_changes(TANKER, MANUAL, [replace(SAME, kind="conversion")]).verdict == "needs_reapproval"
    assert check_changes(replace(TANKER, society="abs"), MANUAL, [SAME]).verdict == "needs_reapproval"


@pytest.mark.parametrize(
    ("manual", "shown", "error_pct", "allowed_pct"),
    [(800, 820, 2.5, 3), (-800, -830, 3.75, 3), (300, 311, 1, 1.5), (550, 561, 1, 1.5), (551, 551, 0, 3)],
)
def test_the_error_is_of_the_value_above_half_the_limit_and_else_of_the_limit(manual, shown, error_pct, allowed_pct):
    error = read_out_error(manual=manual, shown=shown, permissible=1100 if manual > 0 else -1100)
    assert error[:2] == pytest.approx((error_pct, allowed_pct))


def readings(ballast_in=1_500_000, shear=20_000):
    loads = [Load(50, 750_000, shear), Load(100, ballast_in, 0)]
    return changed(MANUAL.conditions, "Ballast in", loads=loads)[:4]


def instrument(*tests, today=date(2025, 1, 1), ship=TANKER):
    return check_instrument(requirements(ship).instrument, MANUAL, tests, today)[0].verdict


@pytest.mark.parametrize(
    ("shown", "verdict"),
    [
        ({"ballast_in": 1_545_000}, "valid"),
        ({"ballast_in": 1_545_001}, "needs_reapproval"),
        ({"shear": 20_600}, "valid"),
        ({"shear": 20_601}, "needs_reapproval"),
    ],
)
def test_an_instrument_on_its_tolerance_passes(shown, verdict):
    assert instrument(AccuracyTest(date(2024, 1, 1), True, readings(**shown))) == verdict


def test_only_a_witnessed_pass_within_the_survey_cycle_counts():
    good, day = readings(), date(2020, 1, 1)
    witnessed, own, bad = (
        AccuracyTest(day, True, good),
        AccuracyTest(day, False, good),
        AccuracyTest(day, False, readings(0)),
    )
    assert instrument() == instrument(own) == "not_assessed"
    assert instrument(ship=replace(TANKER, rule_length_m=95)) == "valid"
    assert instrument(ship=replace(TANKER, ship_type="general_cargo")) == "not_assessed"
    assert instrument(witnessed, bad, own) == "needs_reapproval"
    assert instrument(bad, witnessed) == "valid"
    assert instrument(witnessed, today=date(2025, 4, 1)) == "valid"
    assert instrument(witnessed, today=date(2025, 4, 3)) == "not_assessed"


@pytest.mark.parametrize(
    ("shown", "words"),
    [
        (MANUAL.conditions[:3], "needs 4"),
        ([condition("Unknown")], "no condition “Unknown”"),
        ([condition("Docking", loads=[Load(75, 1, 1)])], "no moment at 75 m"),
        ([condition("Docking", loads=[Load(100, 1, 1)])], "two read-out points"),
    ],
)
def test_what_is_not_a_test(shown, words):
    with pytest.raises(NeedsInput, match=words):
        read_outs(MANUAL, shown)
