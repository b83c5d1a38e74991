from dataclasses import replace
from decimal import Decimal

import pytest

from rulecore.construction import (
    Category,
    Region,
    RuleSet,
    SteelMember,
    category_of,
    judge_grade,
    judge_strake_breadth,
    judge_thickness,
    region_at,
    required_grade,
)
from rulecore.members import MemberKind, Scantling
from tests.rulecore.construction.ships import FAIL, OPEN, PASS, ship

BOOKS = ["iacs", "abs_2007", "rs_part_ii", "csr_ot", "csr_bc", "csr_h"]
# UR S6 Table 7, which the other books repeat: each band's limits in mm, then classes I, II and III.
TABLE_7 = [
    (5, 15, "A/AH", "A/AH", "A/AH"),
    (15, 20, "A/AH", "A/AH", "B/AH"),
    (20, 25, "A/AH", "B/AH", "D/DH"),
    (25, 30, "A/AH", "D/DH", "D/DH"),
    (30, 35, "B/AH", "D/DH", "E/EH"),
    (35, 40, "B/AH", "D/DH", "E/EH"),
    (40, 50, "D/DH", "E/EH", "E/EH"),
]


def plate(category, mm, grade="", region="midship", **fields):
    known = {"in_cargo_region": True, "at_superstructure_break": False} | fields
    category, region = category and Category(category), region and Region(region)
    return SteelMember(round(mm * 1000), grade, category=category, region=region, **known)


@pytest.mark.parametrize("rules", BOOKS)
@pytest.mark.parametrize("row", TABLE_7)
def test_the_grade_at_both_ends_of_each_band(rules, row):
    for mm in (row[0] + 0.001, row[1]):
        found = [required_grade(ship(rules), plate(c, mm)).name for c in ("secondary", "bottom", "sheer_strake")]
        assert found == list(row[2:])


# At 33 mm the classes tell apart: none is A, I is B, II is D and III is E.
@pytest.mark.parametrize(
    ("rules", "category", "facts", "along"),
    [
        ("iacs", "side_plating", {}, "BAA"),
        ("rs_part_ii", "side_plating", {}, "BBB"),
        ("iacs", "strength_deck", {}, "DAA"),
        ("rs_part_ii", "strength_deck", {}, "DBB"),
        ("iacs", "upper_strake", {}, "DAA"),
        ("iacs", "stringer_plate", {}, "EDB"),
        ("iacs", "deck_at_bulkhead", {}, "EDB"),
        ("iacs", "container_hatch_corner", {}, "EEE"),
        ("abs_2007", "bulk_hatch_corner", {}, "EED"),
        ("csr_ot", "bulk_hatch_corner", {}, "EDB"),
        ("iacs", "long_coaming", {}, "EDD"),
        ("iacs", "bilge_strake", {"full_double_bottom": True, "rule_length_m": 149.999}, "DDB"),
        ("iacs", "bilge_strake", {"full_double_bottom": True, "rule_length_m": 150}, "EDB"),
        ("iacs", "bilge_strake", {"rule_length_m": 149}, "EDB"),
        ("iacs", "stern_frame", {}, "DDD"),
        ("iacs", "stressed_rudder", {}, "EEE"),
        ("iacs", "other", {}, "AAA"),
        ("rs_part_ii", "other", {}, "BBB"),
        ("rs_part_ii", "short_coaming", {}, "DBB"),
        ("rs_part_ii", "side_at_cargo_port", {}, "DDD"),
        ("rs_part_ii", "sheer_strake", {"rule_length_m": 39.9}, "DDB"),
        ("rs_part_ii", "sheer_strake", {"rule_length_m": 40}, "EDB"),
        ("csr_ot", "engine_bedplate", {}, "BBA"),
        ("csr_bc", "engine_bedplate", {}, "BBA"),
    ],
)
def test_the_class_along_the_ship(rules, category, facts, along):
    assert "".join(required_grade(ship(rules, **facts), plate(category, 33, region=r)).most for r in Region) == along


BULK = {"ship_type": "bulk_carrier", "bc_a_or_b": True, "inner_bulkheads": False}


@pytest.mark.parametrize(
    ("rules", "category", "facts", "along"),
    [
        ("iacs", "sheer_strake", {"rule_length_m": 250}, "AAA"),
        ("iacs", "sheer_strake", {"rule_length_m": 250.001}, "EAA"),
        ("abs_2007", "bilge_strake", {"rule_length_m": 251}, "DAA"),
        ("csr_ot", "bilge_strake", {"rule_length_m": 251}, "DDA"),
        ("iacs", "strength_deck", {"single_strength_deck": True}, "AAA"),
        ("iacs", "strength_deck", {"single_strength_deck": True, "rule_length_m": 150.001}, "BAA"),
        ("abs_2007", "strength_deck", {"single_strength_deck": True, "rule_length_m": 200}, "AAA"),
        ("csr_ot", "deck_longitudinal", {"single_strength_deck": True}, "BAA"),
        ("iacs", "side_plating", {"single_strength_deck": True, "rule_length_m": 151, "inner_bulkheads": False}, "BBB"),
        ("abs_2007", "long_coaming", {}, "DDD"),
        ("iacs", "frame_foot", BULK, "DDD"),
        ("csr_bc", "side_at_frame_foot", BULK, "DDD"),
        ("csr_bc", "frame_foot", BULK | {"bc_a_or_b": False}, "AAA"),
    ],
)
def test_least_grades_for_thin_plate(rules, category, facts, along):
    assert "".join(required_grade(ship(rules, **facts), plate(category, 12, region=r)).most for r in Region) == along


def test_the_tanker_rules_own_notes():
    assert [required_grade(ship("csr_ot"), plate("other", mm)).most for mm in (40, 40.001)] == ["A", "B"]
    at_break = plate("sheer_strake", 33, region="ends", at_superstructure_break=True)
    assert required_grade(ship("csr_ot"), at_break).name == "E/EH"


@pytest.mark.parametrize(
    ("mm", "passing", "failing"),
    [
        (18, ["B", "D", "E", "AH32", "KA36", "FH40"], ["A"]),
        (22, ["D", "E", "DH32", "EH36"], ["A", "B", "AH32", "AH40"]),
        (33, ["E", "EH32", "FH36"], ["D", "DH36"]),
    ],
)
def test_a_fitted_grade_is_judged_by_toughness_not_strength(mm, passing, failing):
    assert {judge_grade(ship(), plate("sheer_strake", mm, grade)).verdict for grade in passing} == {PASS}
    assert {judge_grade(ship(), plate("sheer_strake", mm, grade)).verdict for grade in failing} == {FAIL}


def test_tough_steel_that_is_weaker_than_the_plans_fails():
    assert judge_grade(ship(), plate("bottom", 18, "E", plan_grade="AH36")).verdict == FAIL
    assert judge_grade(ship(), plate("bottom", 18, "DH36", plan_grade="AH36")).verdict == PASS
    assert judge_grade(ship(), plate("bottom", 18, "DH36", plan_grade="tbd")).verdict == OPEN


@pytest.mark.parametrize(("normalised", "verdict"), [(True, PASS), (None, OPEN), (False, FAIL)])
def test_abs_wants_thick_grade_d_normalised(normalised, verdict):
    assert judge_grade(ship("abs_2007"), plate("sheer_strake", 30, "D", normalised=normalised)).verdict == verdict
    assert judge_grade(ship("abs_2007"), plate("sheer_strake", 25, "D", normalised=normalised)).verdict == PASS


@pytest.mark.parametrize(("grade", "verdict"), [("A", FAIL), ("B", OPEN), ("D", PASS)])
def test_an_unknown_category_passes_only_if_every_category_would(grade, verdict):
    found = judge_grade(ship(), plate(None, 22, grade, kind=MemberKind.DECK_PLATING))
    assert (found.verdict, found.missing) == (verdict, ("category",) if verdict == OPEN else ())


def test_only_the_unknowns_that_matter_are_asked_for():
    vague = ship(rule_length_m=200, single_strength_deck=None, full_double_bottom=None)
    assert judge_grade(vague, plate("strength_deck", 12, "A")).missing == ("single_strength_deck",)
    assert judge_grade(vague, plate("bottom", 22, "A", region=None)).missing == ("region",)
    assert judge_grade(vague, plate(None, 12, "A", region=None)).verdict == OPEN


@pytest.mark.parametrize(
    ("built", "member"),
    [
        (ship(None), plate("other", 10, "E")),
        (ship(rule_length_m=None), plate("other", 10, "E")),
        (ship(rule_length_m=89.9), plate("other", 10, "E")),
        (ship(cold_service=None), plate("other", 10, "E")),
        (ship(cold_service=True), plate("other", 10, "E")),
        (ship(ice_strengthened=True), plate("side_plating", 10, "A")),
        (ship("rs_part_ii", ice_strengthened=True), plate("side_plating", 10, "E", in_ice_belt=True)),
        (ship(), plate("other", 0, "E")),
        (ship(), plate("other", 50.001, "E")),
        (ship("abs_2007"), plate("other", 51.001, "E")),
        (ship("abs_2007"), plate("other", 10, "EH40")),
        *((ship(), plate("other", 10, grade)) for grade in ("", "S355", "A36", "EH47")),
    ],
)
def test_what_the_tables_cannot_judge_is_not_assessed(built, member):
    assert judge_grade(built, member).verdict == OPEN


def test_class_nk_is_not_assessed_and_says_why():
    found = judge_grade(ship("nk_part_c"), plate("other", 10, "KE36"))
    assert found.verdict == OPEN
    assert "unreadable" in found.reasons[0]


def test_the_working_and_the_source_are_shown():
    found = judge_grade(ship("rs_part_ii"), plate("sheer_strake", 22, "B"))
    assert "class III, which at 22.0 mm takes D/DH" in found.reasons[0]
    assert not found.confirmed


def test_a_kind_gives_a_category_only_if_it_settles_it():
    assert category_of(MemberKind.SHEERSTRAKE) == Category.SHEER_STRAKE
    assert {category_of(kind) for kind in (MemberKind.DECK_PLATING, MemberKind.OTHER, None)} == {None}


@pytest.mark.parametrize(
    ("x_m", "region"),
    [("60", "midship"), ("59.999", "within_0_6_l"), ("140", "midship"), ("160", "within_0_6_l"), ("160.001", "ends")],
)
def test_regions_of_a_200_m_ship(x_m, region):
    assert region_at(Decimal(x_m), Decimal(200)) == region


@pytest.mark.parametrize(
    ("length_m", "breadth_mm", "verdict"),
    [(150, 1550, PASS), (150, 1549, FAIL), (300, 1800, PASS), (300, 1799, FAIL), (150, 0, OPEN), (None, 2000, OPEN)],
)
def test_the_breadth_of_a_strake(length_m, breadth_mm, verdict):
    assert judge_strake_breadth(ship(rule_length_m=length_m), breadth_mm).verdict == verdict


# ClassNK 3.3.1.4 and CSR-OT 3/5.4.1.2 print these two ranges.
@pytest.mark.parametrize("rules", [RuleSet.NK_PART_C, RuleSet.CSR_OT])
@pytest.mark.parametrize(
    ("net_um", "rounded_um"), [(10_749, 10_500), (10_750, 11_000), (11_249, 11_000), (11_250, 11_500), (11_749, 11_500)]
)
def test_net_thickness_is_rounded_before_the_addition(rules, net_um, rounded_um):
    member = Scantling(as_built_um=rounded_um + 4000, voluntary_um=1000, net_um=net_um, addition_um=3000)
    assert judge_thickness(rules, member).verdict == PASS
    assert judge_thickness(rules, replace(member, as_built_um=member.as_built_um - 1)).verdict == FAIL


@pytest.mark.parametrize(
    ("figures", "verdict"),
    [
        ({"rule_um": 15_000}, PASS),
        ({"rule_um": 15_001}, FAIL),
        ({"rule_um": 15_000, "voluntary_um": 1}, FAIL),
        ({"rule_um": 16_000, "voluntary_um": -1000}, OPEN),
        ({"net_um": 12_100, "addition_um": 3000}, FAIL),
        ({"net_um": 12_000}, OPEN),
        ({"net_um": 15_500}, FAIL),
        ({"rule_um": 14_000, "net_um": 13_000, "addition_um": 3000}, FAIL),
        ({}, OPEN),
        ({"as_built_um": 0, "rule_um": 10_000}, OPEN),
    ],
)
def test_as_built_against_a_book_that_does_not_round(figures, verdict):
    assert judge_thickness(RuleSet.ABS_2007, Scantling(**{"as_built_um": 15_000} | figures)).verdict == verdict
