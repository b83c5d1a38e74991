from decimal import Decimal

import pytest

from rulecore.construction import (
    Anode,
    AnodeKind,
    AnodePlace,
    Cleanliness,
    Climate,
    FilmSpecification,
    Stage,
    Standard,
    Surface,
    judge_anode,
    judge_climate,
    judge_dry_film,
    judge_surface,
    required_coating,
)
from tests.rulecore.construction.ships import FAIL, OPEN, PASS, exact, ship

BALLAST, OIL = Standard.PSPC_BALLAST, Standard.PSPC_CARGO_OIL
CRUDE = {"ship_type": "oil_tanker", "carries_crude": True}
BULK = {"ship_type": "bulk_carrier"}


def dated(contract, delivery, keel=None):
    return {"contracted_on": contract, "keel_laid_on": keel, "delivered_on": delivery}


@pytest.mark.parametrize(
    ("facts", "space", "standard"),
    [
        ({"gross_tonnage": 500}, "ballast_tank", BALLAST),
        ({"gross_tonnage": 499}, "ballast_tank", "hard_coating"),
        ({"gross_tonnage": None}, "ballast_tank", None),
        ({"international": False}, "ballast_tank", "hard_coating"),
        (dated("2008-07-01", None), "ballast_tank", BALLAST),
        (dated("2008-06-30", "2012-06-30"), "ballast_tank", "hard_coating"),
        (dated("2008-06-30", "2012-07-01"), "ballast_tank", BALLAST),
        (dated("2008-06-30", None), "ballast_tank", None),
        (dated(None, None, "2009-01-01"), "ballast_tank", BALLAST),
        (dated(None, "2010-01-01", "2008-12-31"), "ballast_tank", None),
        (dated("2006-12-08", "2009-01-01") | {"rules": "csr_ot"}, "ballast_tank", BALLAST),
        (dated("2006-12-07", "2009-01-01") | {"rules": "csr_ot"}, "ballast_tank", "hard_coating"),
        (dated("2007-01-01", "2009-01-01") | BULK | {"rules": None}, "ballast_tank", None),
        (BULK, "void double_side", BALLAST),
        (BULK | {"load_line_length_m": 149.999}, "void double_side", "recommended"),
        (BULK, "void double_bottom", "recommended"),
        (BULK, "void", None),
        (BULK, "cargo_hold", "hold_coating"),
        (BULK, "cargo_ballast_hold", "hard_coating"),
        (CRUDE | {"deadweight_t": 5000}, "cargo_tank", OIL),
        (CRUDE | {"deadweight_t": 4999}, "cargo_tank", "none"),
        (CRUDE | {"deadweight_t": 4999, "rules": "rs_part_ii"}, "cargo_tank", None),
        (CRUDE | {"carries_crude": None}, "slop_tank", None),
        (CRUDE | {"ship_type": "combination_carrier"}, "cargo_tank", "none"),
        (CRUDE | dated("2013-01-01", "2015-01-01"), "slop_tank", OIL),
        (CRUDE | dated("2012-12-31", "2015-12-31"), "cargo_tank", "none"),
        (CRUDE | dated("2012-12-31", "2016-01-01"), "cargo_tank", OIL),
        ({}, "fuel_tank", "none"),
    ],
)
def test_which_standard_a_space_needs(facts, space, standard):
    assert required_coating(ship(**facts), *space.split()).standard == standard


def film(readings, standard=BALLAST, **fields):
    specification = FilmSpecification(**exact({"maximum_um": 2000, "flat_area_m2": 50, "further_points": 0} | fields))
    return judge_dry_film(standard, specification, [Decimal(str(reading)) for reading in readings]).verdict


@pytest.mark.parametrize(
    ("readings", "fields", "verdict"),
    [
        ([320] * 9 + [288], {}, PASS),
        ([320] * 9 + [287.9], {}, FAIL),
        ([320] * 8 + [319.9] * 2, {}, FAIL),
        ([320] * 17 + [300] * 2, {}, FAIL),
        ([320] * 18 + [300] * 2, {}, PASS),
        ([320] * 8999 + [300] * 1001, {}, FAIL),
        ([320] * 9 + [2000], {}, PASS),
        ([320] * 9 + [2000.1], {}, FAIL),
        ([320] * 10 + [0], {}, FAIL),
        ([320] * 10 + [-1], {}, OPEN),
        ([320] * 10 + ["NaN"], {}, OPEN),
        ([320] * 10, {"maximum_um": None}, OPEN),
        ([320] * 9, {}, OPEN),
        ([300] * 9, {}, OPEN),
        ([287], {}, FAIL),
        ([], {}, OPEN),
        ([], {"flat_area_m2": 0}, OPEN),
        ([320] * 10, {"flat_area_m2": 50.1}, OPEN),
        ([320] * 10, {"further_points": 1}, OPEN),
        ([320] * 10, {"further_points": None}, OPEN),
        ([320] * 10, {"flat_area_m2": None}, OPEN),
        ([300] * 10, {"nominal_um": 300}, FAIL),
        ([300] * 9 + [270], {"nominal_um": 300, "epoxy": False}, PASS),
        ([350] * 9 + [314], {"nominal_um": 350}, FAIL),
        ([320] * 10, {"standard": OIL}, PASS),
        ([320] * 10, {"standard": Standard.HARD_COATING}, OPEN),
    ],
)
def test_the_90_10_rule(readings, fields, verdict):
    assert film(readings, **fields) == verdict


@pytest.mark.parametrize(
    ("humidity_pct", "steel_c", "dew_point_c", "verdict"),
    [
        (85, 16.1, 13.1, PASS),
        (85.1, 20, 10, FAIL),
        (60, 16, 13.1, FAIL),
        (60, -2, -5, PASS),
        (60, 0, None, OPEN),
        (None, 20, 10, OPEN),
        (90, None, None, FAIL),
    ],
)
def test_climate(humidity_pct, steel_c, dew_point_c, verdict):
    climate = Climate(**exact({"humidity_pct": humidity_pct, "steel_c": steel_c, "dew_point_c": dew_point_c}))
    assert judge_climate(BALLAST, climate).verdict == verdict


ON_THE_LIMITS = {
    "salts_mg_m2": 50,
    "profile_least_um": 30,
    "profile_most_um": 75,
    "dust_rating": 1,
    "fine_dust_visible": False,
    "oil_found": False,
    "edges_treated": True,
}


def surface(stage, grade, standard=BALLAST, **fields):
    record = Surface(Stage(stage), grade and Cleanliness(grade), **exact(ON_THE_LIMITS | fields))
    return judge_surface(standard, record).verdict


@pytest.mark.parametrize(
    ("name", "beyond"),
    [
        ("salts_mg_m2", 50.1),
        ("profile_least_um", 29),
        ("profile_most_um", 76),
        ("dust_rating", 2),
        ("fine_dust_visible", True),
        ("oil_found", True),
        ("edges_treated", False),
    ],
)
def test_each_surface_limit(name, beyond):
    assert surface("secondary", "sa_2_5") == PASS
    assert surface("secondary", "sa_2_5", **{name: beyond}) == FAIL
    assert surface("secondary", "sa_2_5", **{name: None}) == OPEN


def test_a_profile_entered_the_wrong_way_round_does_not_pass():
    assert surface("primary", "sa_2_5", profile_least_um=90, profile_most_um=20) == FAIL


@pytest.mark.parametrize(
    ("stage", "grade", "fields", "verdict"),
    [
        ("primary", "sa_3", {"dust_rating": None}, PASS),
        ("primary", "sa_2", {}, FAIL),
        ("primary", None, {}, OPEN),
        ("secondary", "st_3", {}, FAIL),
        ("unqualified_primer", "sa_2", {"primer_removed_pct": 70}, PASS),
        ("unqualified_primer", "sa_2", {"primer_removed_pct": 69.9}, FAIL),
        ("erection_joint", "st_3", {"profile_least_um": None}, PASS),
        ("erection_joint", "st_2", {}, FAIL),
        ("erection_joint", "sa_2", {}, OPEN),
        ("ballast_damage", "st_3", {}, OPEN),
        ("ballast_damage", "st_2", {}, FAIL),
        ("ballast_damage", "sa_2_5", {}, PASS),
        ("inner_bottom_damage", "st_3", {"damaged_pct": 10, "largest_damage_m2": 1}, OPEN),
    ],
)
def test_cleanliness(stage, grade, fields, verdict):
    assert surface(stage, grade, **fields) == verdict


@pytest.mark.parametrize(
    ("standard", "stage", "pct"),
    [(BALLAST, "ballast_damage", 2), (OIL, "inner_bottom_damage", 20), (OIL, "underdeck_damage", 3)],
)
def test_large_damage_must_be_blasted(standard, stage, pct):
    assert surface(stage, "st_3", standard, damaged_pct=pct, largest_damage_m2=25) == PASS
    assert surface(stage, "st_3", standard, damaged_pct=pct + 0.5, largest_damage_m2=25) == FAIL
    assert surface(stage, "st_3", standard, damaged_pct=pct, largest_damage_m2=25.1) == FAIL


@pytest.mark.parametrize(
    ("rules", "kind", "place", "fields", "verdict"),
    [
        # 28 kg m is 274.68 J. 28.03 kg m is 274.97 J, and 28.04 kg m is 275.07 J.
        ("iacs", "aluminium", "cargo_tank", {"mass_kg": 14, "height_m": 2}, PASS),
        ("nk_part_c", "aluminium", "next_to_cargo", {"mass_kg": 28.001, "height_m": 1}, FAIL),
        ("csr_ot", "aluminium", "next_to_cargo", {"mass_kg": 28.03, "height_m": 1}, PASS),
        ("csr_ot", "aluminium", "next_to_cargo", {"mass_kg": 28.04, "height_m": 1}, FAIL),
        ("iacs", "aluminium", "cargo_tank", {"mass_kg": 14}, OPEN),
        ("iacs", "aluminium", "cargo_tank", {"mass_kg": 1, "height_m": 1, "under_opening": True}, FAIL),
        ("iacs", "aluminium", "other_ballast_tank", {}, PASS),
        ("iacs", "magnesium", "next_to_cargo", {}, FAIL),
        ("csr_ot", "magnesium", "other_ballast_tank", {}, PASS),
        ("csr_ot", "magnesium", "other_tank", {}, FAIL),
        ("iacs", "impressed_current", "cargo_tank", {}, FAIL),
        ("iacs", "zinc", "cargo_tank", {}, PASS),
        ("iacs", "zinc", "cargo_tank", {"secured": None}, OPEN),
        ("csr_ot", "zinc", "next_to_cargo", {"on_shell": True}, FAIL),
    ],
)
def test_anodes(rules, kind, place, fields, verdict):
    facts = exact({"under_opening": False, "secured": True, "on_shell": False} | fields)
    anode = Anode(AnodeKind(kind), AnodePlace(place), **facts)
    assert judge_anode(ship(rules, ship_type="oil_tanker"), anode).verdict == verdict
    assert judge_anode(ship(rules), anode).verdict == OPEN
