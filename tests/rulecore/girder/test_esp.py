"""UR Z10.4 Annex III."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from rulecore.girder import InServiceCriterion, StillWater, assess_girder, shipped_criteria
from rulecore.sections import Plate, build_section, section_properties
from tests.rulecore.girder.ships import (
    TANKER,
    TANKER_LIMITS,
    Z_MC,
    Z_REQ,
    around,
    case,
    changed,
    checks,
    said,
    values,
)

OLD = replace(TANKER, constructed_on=date(2002, 6, 30))
S7 = shipped_criteria()["iacs-s7"]


def worn(deck_m3=80, bottom_m3=90, **more):
    """A section whose deck flange has lost 12 %."""
    return case(changed(flanges={"deck": 1.496}, modulus_deck_m3=deck_m3, modulus_bottom_m3=bottom_m3), **more)


@pytest.mark.parametrize(("flange", "least_m2"), [("deck", 1.53), ("bottom", 1.89)])
def test_a_flange_may_lose_exactly_a_tenth(flange, least_m2):
    for area_m2, verdict in around(least_m2):
        section = case(changed(flanges={flange: area_m2}, modulus_deck_m3=60), still_water=TANKER_LIMITS)
        result = assess_girder(TANKER, section)
        assert (result.verdict, result.esp_table) == (verdict, 1 if verdict == "passed" else 2)


def test_rounding_never_decides_a_flange_that_has_lost_exactly_a_tenth():
    random, noisy = np.random.default_rng(1), 0
    for _ in range(20):
        deck_mm, bottom_mm = random.integers(24, 60, 2) / 2
        stiffeners = {"stiffener": "T 400x11+150x17", "stiffener_count": int(random.integers(10, 30))}
        section = build_section(
            [
                Plate("Bottom", 0, 0, 25, 0, float(bottom_mm), **stiffeners),
                Plate("Side", 25, 0, 25, 25, 18),
                Plate("Deck", 25, 25, 0, 25.7, float(deck_mm), **stiffeners),
            ],
            half=True,
        )
        built_mm = section.thickness_mm("as_built")
        gauged_mm = np.round(built_mm * 0.9, 3)
        built, gauged = section_properties(section, built_mm), section_properties(section, gauged_mm)
        noisy += gauged.flange_area_m2["deck"] < 0.9 * built.flange_area_m2["deck"]
        assert assess_girder(TANKER, case(gauged, as_built=built)).esp_table == 1
        gauged_mm[next(n for n, part in enumerate(section.parts) if part.flange and part.kind == "face")] -= 0.001
        assert assess_girder(TANKER, case(section_properties(section, gauged_mm), as_built=built)).esp_table == 2
    assert noisy, "A plain comparison should have failed some of these."


def test_table_1_needs_only_the_flanges():
    bare = replace(TANKER, rules=None, breadth_m=None, constructed_on=None)
    result = assess_girder(bare, case(changed(flanges={"deck": 1.615}), x_m=None))
    deck = checks(result)["flange_deck"]
    assert (result.verdict, result.esp_table, deck.unit, deck.baseline) == ("passed", 1, "cm²", "as_built")
    assert (deck.value, deck.as_built, deck.limit) == pytest.approx((16_150, 17_000, 15_300))
    assert (values(result)["A_deck_lost"], values(result)["A_deck_diminution"]) == pytest.approx((850, 5))
    assert "fillet welds" in said(result)


def test_a_short_modulus_is_mentioned_although_the_flanges_pass():
    result = assess_girder(TANKER, case(changed(modulus_deck_m3=70), still_water=TANKER_LIMITS))
    assert result.verdict == "passed"
    assert "70,000,000 cm³ is under the limit of 72,000,000 cm³" in said(result)


@pytest.mark.parametrize("where", ["deck", "bottom"])
@pytest.mark.parametrize(
    ("limits", "least_m3"),
    [(TANKER_LIMITS, Z_REQ), (StillWater(0, -6_018_125), Z_REQ), (StillWater(1e6, -1e6), Z_MC)],
    ids=["hogging", "sagging", "S7"],
)
def test_table_2_sets_the_modulus_against_nine_tenths_of_the_greater_requirement(where, limits, least_m3):
    for modulus_m3, verdict in around(least_m3):
        result = assess_girder(TANKER, worn(**{f"{where}_m3": modulus_m3}, still_water=limits))
        check = checks(result)[f"modulus_{where}"]
        assert (result.verdict, result.esp_table, check.unit, check.baseline) == (verdict, 2, "cm³", "rule")
        assert check.limit == pytest.approx(least_m3 * 1e6)
        assert not checks(result)["flange_deck"].decides


def test_each_flange_takes_its_own_steel_and_the_ships_own_rules_do_not_enter():
    vessel = replace(TANKER, rules="abs_2007")
    found = checks(assess_girder(vessel, worn(still_water=TANKER_LIMITS, yield_deck_mpa=390)))
    assert (found["modulus_deck"].limit, found["modulus_bottom"].limit) == pytest.approx((72e6 * 0.68, 72e6))


@pytest.mark.parametrize("limits", [None, StillWater(hog_knm=1e6), StillWater(1e6, 2e6)])
def test_without_still_water_moments_the_s7_part_can_fail_a_section_but_not_pass_it(limits):
    for modulus_m3, verdict in [*around(Z_MC), (500, "passed")]:
        result = assess_girder(TANKER, worn(modulus_m3, still_water=limits))
        assert result.verdict == verdict.replace("passed", "not_assessed")
        assert "still water" in said(result)
    assert checks(result)["modulus_deck"].limit is None


def test_one_still_water_moment_can_fail_a_section():
    assert assess_girder(TANKER, worn(71, still_water=StillWater(hog_knm=6_647_000))).verdict == "failed"


@pytest.mark.parametrize(
    ("day", "table", "verdict"), [(date(2002, 6, 30), 3, "passed"), (date(2002, 7, 1), 2, "failed")]
)
def test_the_date_of_construction_chooses_the_table(day, table, verdict):
    result = assess_girder(replace(TANKER, constructed_on=day), worn(70, still_water=TANKER_LIMITS, criterion=S7))
    assert (result.esp_table, result.verdict) == (table, verdict)


def test_table_3_is_never_under_z_mc_and_never_under_the_societys_limit():
    lenient, strict = (InServiceCriterion("own", "", percent, "as_built") for percent in (70, 80))
    for criterion, least_m3 in [(lenient, Z_MC), (strict, 68)]:
        for modulus_m3, verdict in around(least_m3):
            result = assess_girder(OLD, worn(modulus_m3, criterion=criterion))
            assert (result.verdict, result.esp_table) == (verdict, 3)
            assert checks(result)["modulus_deck"].limit == pytest.approx(Z_MC * 1e6)


def test_z_mc_of_an_aframax():
    vessel = replace(OLD, rule_length_m=233, breadth_m=42, depth_m=21, block_coefficient=0.82)
    found = checks(assess_girder(vessel, worn(yield_deck_mpa=315, x_m=116)))
    assert found["modulus_deck"].limit == pytest.approx(24_820_432, abs=1)


def test_a_societys_stricter_modulus_binds_table_2_and_its_flange_limit_is_only_mentioned():
    criterion = InServiceCriterion("own", modulus_percent=95, flange_percent=90)
    for modulus_m3, verdict in around(76):
        result = assess_girder(TANKER, worn(modulus_m3, still_water=TANKER_LIMITS, criterion=criterion))
        assert result.verdict == verdict
        assert "Deck flange area, against the society's criterion" in said(result)


@pytest.mark.parametrize(
    ("vessel", "criterion", "words"),
    [
        (OLD, None, "society's limit"),
        (OLD, InServiceCriterion("flanges only", flange_percent=80), "society's limit"),
        (replace(TANKER, constructed_on=None), S7, "keel was laid"),
    ],
)
def test_z_mc_can_fail_what_cannot_be_passed(vessel, criterion, words):
    for modulus_m3, verdict in around(Z_MC):
        result = assess_girder(vessel, worn(modulus_m3, still_water=TANKER_LIMITS, criterion=criterion))
        assert result.verdict == verdict.replace("passed", "not_assessed")
        assert words in said(result)


@pytest.mark.parametrize(
    ("vessel", "more", "words"),
    [
        (TANKER, {"x_m": None}, "distance from the aft end"),
        (TANKER, {"x_m": 400}, "outside the rule length"),
        (TANKER, {"yield_deck_mpa": None}, "yield stress of the deck"),
        (replace(TANKER, breadth_m=60), {}, "L/B over 5"),
        (replace(TANKER, navigation_area="r1"), {}, "navigation area R1"),
    ],
)
def test_a_worn_flange_with_no_workable_limit_is_not_assessed(vessel, more, words):
    result = assess_girder(vessel, worn(still_water=TANKER_LIMITS, **more))
    assert result.verdict == "not_assessed" and words in said(result)


# At x = 0.25 L the sagging wave is 0.625 x 7,981,875, so the loads ask 0.9 x 7,000,000 / 175 = 36 m³.
@pytest.mark.parametrize(
    ("modulus_m3", "verdict"), [(35.99, "failed"), (36, "not_assessed"), (65.3, "not_assessed"), (Z_MC, "passed")]
)
def test_outside_the_midship_region_only_a_clear_case_is_decided(modulus_m3, verdict):
    limits = StillWater(0, -2_011_328.125)
    assert assess_girder(TANKER, worn(modulus_m3, x_m=75, still_water=limits)).verdict == verdict


@pytest.mark.parametrize("area_m2", [0, float("nan")])
def test_a_flange_with_no_area_never_passes(area_m2):
    empty = changed(flanges={"bottom": area_m2})
    result = assess_girder(TANKER, case(empty, as_built=empty, still_water=TANKER_LIMITS))
    assert (result.verdict, result.esp_table) == ("not_assessed", None)
    assert "no bottom flange area" in said(result)


@pytest.mark.parametrize(
    ("particulars", "by_annex"),
    [
        ({"load_line_length_m": 130}, True),
        ({"load_line_length_m": 129.999}, False),
        ({"load_line_length_m": None, "rule_length_m": 143.1}, True),
        ({"load_line_length_m": None, "rule_length_m": 116.9}, False),
        ({"ship_type": "combination_carrier"}, True),
        ({"ship_type": "chemical_tanker"}, False),
        ({"esp": False}, False),
        ({"csr": "csr_ot"}, False),
    ],
)
def test_which_ships_the_annex_covers(particulars, by_annex):
    assert (assess_girder(replace(TANKER, **particulars), case()).esp_table == 1) == by_annex


@pytest.mark.parametrize("rule_length_m", [None, 117, 143])
def test_a_tanker_that_may_be_under_130_m_is_not_assessed(rule_length_m):
    result = assess_girder(replace(TANKER, load_line_length_m=None, rule_length_m=rule_length_m), case())
    assert result.verdict == "not_assessed" and "load line length" in said(result)
