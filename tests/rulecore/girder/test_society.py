import json
from dataclasses import asdict, replace

import pytest

from rulecore.girder import InServiceCriterion, assess_girder, shipped_criteria
from tests.rulecore.girder.ships import (
    ABS,
    ABS_LIMITS,
    RS_LIMITS,
    RS_RESTRICTED,
    TANKER,
    Z_MC,
    around,
    case,
    changed,
    checks,
    said,
)

BULKER = replace(TANKER, ship_type="bulk_carrier")
S7, ABS_90 = shipped_criteria()["iacs-s7"], shipped_criteria()["abs-required-modulus"]


def test_with_no_criterion_nothing_passes_and_s7_is_shown():
    result = assess_girder(BULKER, case(changed(modulus_deck_m3=60)))
    assert result.verdict == "not_assessed"
    assert "society's limit" in said(result) and "against UR S7: 60.000 m³ is under the limit of 65.306" in said(result)


@pytest.mark.parametrize("ship_type", ["bulk_carrier", "container_ship"])
def test_s7_in_service(ship_type):
    for value, verdict in around(Z_MC):
        result = assess_girder(
            replace(BULKER, ship_type=ship_type), case(changed(modulus_bottom_m3=value), criterion=S7)
        )
        assert (result.verdict, checks(result)["modulus_bottom"].baseline) == (verdict, "rule")
        assert "unconfirmed" not in said(result)


def test_s7_takes_a_block_coefficient_of_at_least_six_tenths():
    result = assess_girder(replace(BULKER, block_coefficient=0.55), case(criterion=S7))
    assert checks(result)["modulus_deck"].limit == pytest.approx(Z_MC * 1.3 / 1.5)


def test_s7_fails_nothing_outside_the_midship_region_and_says_what_it_does_not_cover():
    assert assess_girder(BULKER, case(changed(modulus_deck_m3=60), criterion=S7, x_m=60)).verdict == "not_assessed"
    assert assess_girder(BULKER, case(criterion=S7, x_m=60)).verdict == "passed"
    result = assess_girder(RS_RESTRICTED, case(criterion=S7, x_m=60))
    assert result.verdict == "not_assessed" and "navigation area R2-S" in said(result)


def test_a_deck_that_has_lost_over_a_tenth_of_as_built_can_still_exceed_the_rule():
    built = changed(modulus_deck_m3=13.8525, modulus_bottom_m3=18.7733)
    gauged = changed(modulus_deck_m3=12.4423, modulus_bottom_m3=17.2976)
    section = case(gauged, as_built=built, x_m=90, yield_deck_mpa=315, yield_bottom_mpa=315, still_water=ABS_LIMITS)
    by_rule = assess_girder(ABS, replace(section, criterion=ABS_90))
    by_built = assess_girder(ABS, replace(section, criterion=InServiceCriterion("own", "", 90, "as_built")))
    assert (by_rule.verdict, checks(by_rule)["modulus_deck"].baseline) == ("passed", "rule")
    assert (by_built.verdict, checks(by_built)["modulus_deck"].baseline) == ("failed", "as_built")
    assert checks(by_rule)["modulus_deck"].limit == pytest.approx(0.9 * 11.4945, abs=1e-4)
    assert "7-A-4, section modulus (unconfirmed)" in said(by_rule)
    assert assess_girder(ABS, replace(section, criterion=ABS_90, still_water=None)).verdict == "not_assessed"


def test_an_unconfirmed_factor_in_the_loads_is_named():
    criterion = InServiceCriterion("own", modulus_percent=90, confirmed=True)
    result = assess_girder(RS_RESTRICTED, case(x_m=60, still_water=RS_LIMITS, criterion=criterion))
    assert result.verdict == "passed" and "1.4.4.3-1 and -2 (unconfirmed)" in said(result)


def test_flange_areas_against_as_built_and_against_the_rule():
    built, rule = (InServiceCriterion("own", flange_percent=85, flange_baseline=base) for base in ("as_built", "rule"))
    areas = {"rule_flange_deck_m2": 1.6, "rule_flange_bottom_m2": 2.0}
    for criterion, least_m2 in [(built, 1.445), (rule, 1.36)]:
        for value, verdict in around(least_m2):
            result = assess_girder(
                BULKER, case(changed(flanges={"deck": value}), criterion=criterion, plan_minima=areas)
            )
            assert (result.verdict, checks(result)["flange_deck"].baseline) == (verdict, criterion.flange_baseline)
    for minima, words in [({}, "at rule scantlings"), (areas | {"rule_flange_deck_m2": 0.16}, "Check its unit")]:
        result = assess_girder(BULKER, case(criterion=rule, plan_minima=minima))
        assert result.verdict == "not_assessed" and words in said(result)


def test_a_criterion_survives_json_and_an_edited_one_no_longer_cites_the_rule():
    stored = InServiceCriterion(**json.loads(json.dumps(asdict(S7))))
    assert str(stored.clause) == "IACS UR S7 Rev.4, S7.1, ships in service"
    assert replace(stored, modulus_percent=80).clause.edition == "as entered"


@pytest.mark.parametrize(
    "figures",
    [
        {},
        {"modulus_percent": 10},
        {"modulus_percent": 49.9},
        {"flange_percent": 100.1},
        {"modulus_percent": float("nan")},
        {"modulus_percent": 90, "modulus_baseline": "net"},
        {"flange_percent": 90, "flange_baseline": "s7_minimum"},
    ],
)
def test_an_impossible_criterion_is_refused(figures):
    with pytest.raises(ValueError, match=r"^(Give|The baseline)"):
        InServiceCriterion("own", **figures)
