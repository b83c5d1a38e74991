from dataclasses import replace

import pytest

from rulecore.girder import PLAN_MINIMA, GirderShip, assess_girder
from tests.rulecore.girder.ships import BUILT, around, case, changed, checks, said

GROSS = changed(modulus_deck_m3=80, modulus_bottom_m3=90, zones={"deck": 2.2, "neutral_axis": 3.6, "bottom": 3.8})
LEAST = {
    "inertia_m4": 1000,
    "modulus_deck_m3": 74,
    "modulus_bottom_m3": 83,
    "modulus_side_m3": 108,
    "shear_area_m2": 2.15,
}
NET50 = changed(**LEAST, zones={"deck": 2.0, "neutral_axis": 3.3, "bottom": 3.5})
BY_ZONES = ["csr_bc", "csr_h"]


def assess(edition, actual=BUILT, **more):
    section = case(actual, **{"gross": GROSS, "net50": NET50, "additions_known": True, "x_m": None, **more})
    return assess_girder(GirderShip("oil_tanker", csr=edition, esp=True), section)


@pytest.mark.parametrize("name", LEAST)
def test_each_of_a_tankers_five_properties_must_reach_its_net_value_or_the_plans(name):
    for value, verdict in around(LEAST[name]):
        result = assess("csr_ot", changed(**{name: value}))
        assert (result.verdict, result.esp_table) == (verdict, None)
        assert "1.5.3.2 (unconfirmed)" in said(result)
    for value, verdict in around(LEAST[name] * 0.98):
        result = assess("csr_ot", changed(**{name: value}), plan_minima={name: LEAST[name] * 0.98})
        assert (result.verdict, checks(result)[name.rpartition("_")[0]].baseline) == (verdict, "plan")


@pytest.mark.parametrize("edition", ["csr_ot", "csr_h"])
def test_unknown_corrosion_additions_pass_nothing(edition):
    result = assess(edition, additions_known=False)
    assert result.verdict == "not_assessed" and "corrosion addition" in said(result)


def test_the_plans_minima_stand_in_for_unknown_additions():
    result = assess("csr_ot", additions_known=False, plan_minima=LEAST)
    assert (result.verdict, result.reasons) == ("passed", [])
    assert assess("csr_h", additions_known=False, plan_minima={"zone_neutral_axis_m2": 3.3}).verdict == "passed"
    assert assess("csr_bc", additions_known=False).verdict == "passed"
    assert assess("csr_ot", additions_known=False, plan_minima={"inertia_m4": 1000}).verdict == "not_assessed"
    assert assess("csr_ot", NET50, additions_known=False, plan_minima={"inertia_m4": 1001}).verdict == "failed"


@pytest.mark.parametrize(("edition", "least_m2"), [("csr_bc", 3.06), ("csr_h", 3.3)])
def test_the_neutral_axis_zone(edition, least_m2):
    for area_m2, verdict in around(least_m2):
        result = assess(edition, changed(zones={"neutral_axis": area_m2}))
        assert result.verdict == verdict and "(unconfirmed)" in said(result)


@pytest.mark.parametrize("edition", BY_ZONES)
def test_deck_and_bottom_keep_nine_tenths_of_gross_in_modulus_or_else_in_area(edition):
    for name, least_m3 in [("modulus_deck_m3", 72), ("modulus_bottom_m3", 81)]:
        for value, verdict in around(least_m3):
            assert assess(edition, changed(**{name: value}, zones={"deck": 1.9})).verdict == verdict
    for zone, least_m2 in [("deck", 1.98), ("bottom", 3.42)]:
        for value, verdict in around(least_m2):
            result = assess(edition, changed(modulus_deck_m3=70, zones={zone: value}))
            assert result.verdict == verdict
            assert checks(result)["modulus_deck"].decides == (verdict == "failed")


@pytest.mark.parametrize("edition", BY_ZONES)
def test_a_worked_out_area_does_not_rescue_a_modulus_under_the_plans(edition):
    worn, minima = changed(modulus_deck_m3=73), {"modulus_deck_m3": 74}
    assert assess(edition, worn, plan_minima=minima).verdict == "failed"
    assert assess(edition, worn, plan_minima=minima | {"zone_deck_m2": 2, "zone_bottom_m2": 3.5}).verdict == "passed"


@pytest.mark.parametrize("edition", BY_ZONES)
@pytest.mark.parametrize("zone", ["deck", "neutral_axis", "bottom"])
@pytest.mark.parametrize("on_plan", [False, True])
def test_a_zone_with_no_area_never_passes(edition, zone, on_plan):
    empty = changed(zones={zone: 0})
    minima = {f"zone_{zone}_m2": 2} if on_plan else {}
    result = assess(edition, empty, as_built=empty, gross=empty, net50=empty, plan_minima=minima)
    assert result.verdict == "not_assessed"
    assert f"no {zone.replace('_', ' ')} zone area" in said(result)


def test_a_baseline_with_no_area_never_passes():
    assert assess("csr_ot", net50=replace(NET50, shear_area_m2=0)).verdict == "not_assessed"
    assert assess("csr_h", net50=replace(NET50, zone_area_m2={})).verdict == "not_assessed"


@pytest.mark.parametrize("stated", [0, -74, 7.4, 42.4, 93.6, 74e6, float("nan")])
def test_a_minimum_in_the_wrong_unit_is_queried(stated):
    result = assess("csr_ot", plan_minima={"modulus_deck_m3": stated})
    assert result.verdict == "not_assessed" and "Check its unit" in said(result)


def test_no_minimum_on_the_plan_is_passed_over():
    for minimum in PLAN_MINIMA:
        for edition in ("csr_ot", *BY_ZONES):
            if not minimum.key.startswith("rule_"):
                assert assess(edition, plan_minima={minimum.key: 1e9}).verdict == "not_assessed"
    for value, verdict in around(1050):
        assert assess("csr_h", changed(inertia_m4=value), plan_minima={"inertia_m4": 1050}).verdict == verdict
    assert "“depth_m” is not a minimum" in said(assess("csr_h", plan_minima={"depth_m": 3}))


def test_an_unknown_edition_is_not_assessed():
    assert assess("csr_x").verdict == "not_assessed"
