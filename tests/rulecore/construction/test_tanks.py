from decimal import Decimal

import pytest

from rulecore.construction import (
    Boundary,
    Ground,
    Joint,
    Method,
    RecordedTest,
    RuleSet,
    Solas,
    Tank,
    Waiver,
    boundary_of,
    judge_coating_order,
    judge_test,
    judge_waiver,
    required_test,
)
from tests.rulecore.construction.ships import FAIL, OPEN, PASS, exact, ship

# Every term gives a different height. 29.43 kPa is 3 m of fresh water, and 98.1 kPa is 10 m.
HEIGHTS = {
    "top_m": 10,
    "overflow_m": 10.5,
    "bulkhead_deck_m": 16,
    "coaming_m": 11,
    "chain_pipe_m": 14,
    "damage_waterline_m": 16.5,
    "relief_kpa": 29.43,
    "pump_kpa": 98.1,
    "cargo_density_t_m3": 1,
}


def tank(boundary, **fields):
    return Tank(Boundary(boundary), **exact(HEIGHTS | fields))


def recorded(method, **fields):
    return RecordedTest(Method(method), **exact({"leaks": False, "deformed": False, "witnessed": True} | fields))


def test_the_class_nk_examples():
    # An air pipe 15.26 m above a tank top at 2.0 m, and one 0.76 m above a top at 16.5 m.
    double_bottom = tank("double_bottom_tank", top_m=2, overflow_m=17.26, bulkhead_deck_m=16.5)
    cargo = tank("cargo_oil_tank", top_m=16.5, overflow_m=17.26, relief_kpa=20)
    assert required_test(ship("nk_part_c"), double_bottom).head_m == Decimal("17.26")
    assert required_test(ship("nk_part_c"), cargo).head_m == Decimal("18.9")
    assert "Top: 16.5 + 2.4 = 18.9 m." in required_test(ship("nk_part_c"), cargo).working


@pytest.mark.parametrize(
    ("boundary", "heads"),
    [
        # UR S14 and ClassNK, ABS 2007, CSR-OT, CSR-BC.
        ("double_bottom_tank", (16, 16, 16, 16)),
        ("double_side_tank", (16, 12.4, 12.4, 12.4)),
        ("double_hull_tank", (16, 16, 16, 16)),
        ("deep_tank", (12.4, 13, None, 13)),
        ("fore_peak_tank", (12.4, 12.4, 12.4, 12.4)),
        ("cargo_oil_tank", (13, 13, 13, None)),
        ("chemical_tank", (13, 13, None, None)),
        ("gas_tank", (None, None, None, None)),
        ("fuel_tank", (16, 13, 13, 13)),
        ("double_bottom_fuel_tank", (16, 16, 16, 16)),
        ("fuel_overflow_tank", (16, None, None, None)),
        ("edible_liquid_tank", (10.9, 10.9, 10.9, 10.9)),
        ("independent_tank", (None, 10.9, 10.9, 10.9)),
        ("ballast_hold", (11, 11.9, None, 11)),
        ("ballast_duct", (20, 13, 13, 20)),
        ("chain_locker", (14, 14, 14, 10)),
        ("cofferdam", ("leak", 12.4, 12.4, 12.4)),
        ("fore_peak_void", ("leak", 16.5, None, None)),
        ("aft_peak_void", ("leak", "leak", "leak", "leak")),
        ("tank_hatch_cover", ("hose", 13, 13, "hose")),
        ("watertight_bulkhead", ("hose", "hose", "hose", "hose")),
        ("rudder", ("leak", "leak", None, "leak")),
        ("pump_room_shell", (None, None, "visual", None)),
    ],
)
def test_each_row_of_each_table(boundary, heads):
    books = ("iacs", "nk_part_c", "csr_h", "abs_2007", "csr_ot", "csr_bc")
    for rules, expected in zip(books, (heads[0], heads[0], *heads), strict=True):
        found = required_test(ship(rules), tank(boundary))
        assert (float(found.head_m) if found.head_m else found.proof) == expected, rules


def test_only_the_newer_table_puts_2_4_m_over_a_double_bottom():
    shallow = tank("double_bottom_tank", top_m=1, overflow_m=3.2, bulkhead_deck_m=3)
    assert [required_test(ship(rules), shallow).head_m for rules in ("iacs", "abs_2007")] == [
        Decimal("3.4"),
        Decimal("3.2"),
    ]


@pytest.mark.parametrize(("depth_m", "head_m"), [(4, "11.96"), (5.46, "12.398"), (5.47, "12.4"), (None, None)])
def test_the_lower_head_outside_solas(depth_m, head_m):
    found = required_test(ship("nk_part_c", solas=Solas.OUTSIDE, depth_m=depth_m), tank("deep_tank"))
    assert found.head_m == (head_m and Decimal(head_m))


def test_a_pressure_becomes_a_head_rounded_up():
    # 25 / 9.81 = 2.5484 and 25 / (1.025 × 9.81) = 2.4863.
    heads = [
        required_test(ship(), tank("cargo_oil_tank", relief_kpa=25, sea_water=sea)).head_m for sea in (False, True)
    ]
    assert heads == [Decimal("12.549"), Decimal("12.487")]
    assert required_test(ship("abs_2007"), tank("ballast_duct", relief_kpa=0)).head_m == 20


@pytest.mark.parametrize(
    ("boundary", "fields", "missing"),
    [
        ("cargo_oil_tank", {"relief_kpa": None}, ("relief_kpa",)),
        ("cargo_oil_tank", {"relief_kpa": 0}, ()),
        ("cargo_oil_tank", {"top_m": 0}, ("top_m",)),
        ("cargo_oil_tank", {"overflow_m": 0.76}, ("overflow_m",)),
        ("cargo_oil_tank", {"overflow_m": "NaN"}, ("overflow_m",)),
        ("cargo_oil_tank", {"cargo_density_t_m3": None}, ("cargo_density_t_m3",)),
        ("cargo_oil_tank", {"cargo_density_t_m3": 1.025}, ()),
        ("cargo_oil_tank", {"cargo_density_t_m3": 1.026}, ("plan_head_m",)),
        ("chemical_tank", {"cargo_density_t_m3": 1.001}, ("plan_head_m",)),
        ("chemical_tank", {"cargo_density_t_m3": 1.5, "plan_head_m": 17}, ()),
    ],
)
def test_what_is_missing_is_named(boundary, fields, missing):
    found = required_test(ship(), tank(boundary, **fields))
    assert (found.missing, found.head_m is None) == (missing, bool(missing))


def test_the_plan_raises_the_head_and_never_lowers_it():
    assert [required_test(ship(), tank("chemical_tank", plan_head_m=m)).head_m for m in (11, 17)] == [13, 17]


@pytest.mark.parametrize("rules", [None, *RuleSet])
def test_a_space_with_no_heights_never_passes_a_water_test(rules):
    test = recorded("hydrostatic", head_m=99, stern_tube_fitted=True)
    assert {judge_test(ship(rules), Tank(boundary), test).verdict for boundary in (None, *Boundary)} == {OPEN}


HOSE = {"pressure_kpa": 200, "nozzle_mm": 12, "distance_m": 1.5}


@pytest.mark.parametrize(
    ("rules", "boundary", "method", "fields", "verdict"),
    [
        ("iacs", "deep_tank", "hydrostatic", {"head_m": 12.4}, PASS),
        ("iacs", "deep_tank", "hydrostatic", {"head_m": 12.399}, FAIL),
        ("iacs", "deep_tank", "hydrostatic", {}, OPEN),
        *(
            ("iacs", "deep_tank", "hydrostatic", {"head_m": 13, name: None}, OPEN)
            for name in ("leaks", "deformed", "witnessed")
        ),
        *(("iacs", "deep_tank", "hydrostatic", {"head_m": 13, name: True}, FAIL) for name in ("leaks", "deformed")),
        ("iacs", "deep_tank", "hydrostatic", {"head_m": 13, "witnessed": False}, FAIL),
        ("iacs", "deep_tank", "air", {"pressure_kpa": 20, "method_approved": True}, FAIL),
        ("iacs", "deep_tank", "hydropneumatic", {"head_m": 10.4, "pressure_kpa": 19.62}, OPEN),
        ("iacs", "deep_tank", "hydropneumatic", {"head_m": 10.4, "pressure_kpa": 19.62, "method_approved": True}, PASS),
        (
            "iacs",
            "deep_tank",
            "hydropneumatic",
            {"head_m": 10.4, "pressure_kpa": 19.619, "method_approved": True},
            FAIL,
        ),
        ("iacs", "aft_peak_tank", "hydrostatic", {"head_m": 13}, OPEN),
        ("iacs", "aft_peak_tank", "hydrostatic", {"head_m": 13, "stern_tube_fitted": False}, FAIL),
        ("iacs", "cofferdam", "air", {"pressure_kpa": 15}, PASS),
        ("iacs", "cofferdam", "air", {"pressure_kpa": 14.9}, FAIL),
        ("iacs", "cofferdam", "hose", HOSE, FAIL),
        ("iacs", "cofferdam", "hydrostatic", {"head_m": 9.9}, FAIL),
        *(("iacs", "cofferdam", "vacuum_box", {"pressure_kpa": kpa}, PASS) for kpa in (20, 26)),
        *(("iacs", "cofferdam", "vacuum_box", {"pressure_kpa": kpa}, FAIL) for kpa in (19.9, 26.1)),
        ("abs_2007", "rudder", "vacuum_box", {"pressure_kpa": 22}, OPEN),
        ("iacs", "hatch_cover", "hose", HOSE, PASS),
        ("iacs", "hatch_cover", "hose", HOSE | {"pressure_kpa": 199}, FAIL),
        ("iacs", "hatch_cover", "hose", HOSE | {"nozzle_mm": 11.9}, FAIL),
        ("iacs", "hatch_cover", "hose", HOSE | {"distance_m": 1.51}, FAIL),
        ("iacs", "hatch_cover", "visual", {}, OPEN),
        ("abs_2007", "hatch_cover", "hose", HOSE | {"pressure_kpa": 209}, FAIL),
        ("abs_2007", "hatch_cover", "hose", HOSE | {"pressure_kpa": 210}, PASS),
        ("abs_2007", "hawse_pipe", "hose", HOSE | {"pressure_kpa": 205}, FAIL),
        ("abs_2007", "hawse_pipe", "hose", HOSE | {"pressure_kpa": 206}, PASS),
        ("rs_part_ii", "deep_tank", "hydrostatic", {"head_m": 30}, OPEN),
        ("rs_part_ii", "deep_tank", "hydrostatic", {"head_m": 30, "leaks": True}, FAIL),
    ],
)
def test_a_recorded_test(rules, boundary, method, fields, verdict):
    assert judge_test(ship(rules), tank(boundary), recorded(method, **fields)).verdict == verdict


@pytest.mark.parametrize(("head_m", "verdict"), [(12.399, FAIL), (12.4, OPEN), (40, OPEN)])
def test_a_head_known_in_part_can_fail_a_test_but_not_pass_it(head_m, verdict):
    assert (
        judge_test(ship(), tank("deep_tank", overflow_m=None), recorded("hydrostatic", head_m=head_m)).verdict
        == verdict
    )


AIR = recorded("air", pressure_kpa=15)
FACTS = {
    "society_agreed": True,
    "segregates_cargo": False,
    "similar_tank_passed": True,
    "sister_passed": True,
    "last_sister_delivered_on": "2024-01-01",
}
EXEMPT = ship(solas=Solas.EXEMPT)
EXEMPT_TANKER = ship(solas=Solas.EXEMPT, ship_type="oil_tanker")


@pytest.mark.parametrize(
    ("built", "boundary", "ground", "facts", "verdict"),
    [
        (ship(), "deep_tank", "similar_tank", {}, FAIL),
        (ship(), "deep_tank", "sister_ship", {}, FAIL),
        (ship(), "deep_tank", "outside_subdivision", {}, PASS),
        (ship(), "ballast_hold", "outside_subdivision", {}, FAIL),
        (ship(), "fore_peak_tank", "outside_subdivision", {}, FAIL),
        (ship(), "double_bottom_tank", "outside_subdivision", {}, FAIL),
        (EXEMPT, "deep_tank", "similar_tank", {}, PASS),
        (EXEMPT, "deep_tank", "similar_tank", {"society_agreed": None}, OPEN),
        (EXEMPT, "deep_tank", "similar_tank", {"similar_tank_passed": False}, FAIL),
        (EXEMPT, "deep_tank", "similar_tank", {"segregates_cargo": None}, OPEN),
        (EXEMPT_TANKER, "cargo_oil_tank", "similar_tank", {}, FAIL),
        (EXEMPT_TANKER, "cargo_oil_tank", "sister_ship", {}, PASS),
        (EXEMPT_TANKER, "cargo_oil_tank", "sister_ship", {"similar_tank_passed": None, "same_type_passed": True}, OPEN),
        (EXEMPT, "deep_tank", "sister_ship", {"similar_tank_passed": None}, OPEN),
        (EXEMPT, "deep_tank", "sister_ship", {"similar_tank_passed": None, "same_type_passed": True}, PASS),
        (EXEMPT, "deep_tank", "sister_ship", {"last_sister_delivered_on": "2023-03-02"}, PASS),
        (EXEMPT, "deep_tank", "sister_ship", {"last_sister_delivered_on": "2023-03-01"}, OPEN),
        (
            EXEMPT,
            "deep_tank",
            "sister_ship",
            {"last_sister_delivered_on": "2023-03-01", "workmanship_accepted": True},
            PASS,
        ),
        (EXEMPT, "deep_tank", "small_tank", {"volume_m3": 1.999}, PASS),
        (EXEMPT, "deep_tank", "small_tank", {"volume_m3": 2}, FAIL),
        (ship("abs_2007"), "double_bottom_tank", "sister_ship", {}, PASS),
        (ship("abs_2007"), "double_bottom_tank", "sister_ship", {"segregates_cargo": True}, FAIL),
        (ship("abs_2007"), "fore_peak_tank", "sister_ship", {}, FAIL),
        (ship("abs_2007"), "fuel_tank", "similar_tank", {}, FAIL),
        (ship("abs_2007"), "chain_locker", "sister_ship", {}, FAIL),
        (ship("abs_2007"), "forward_chain_locker", "sister_ship", {}, PASS),
        (ship("abs_2007"), "cofferdam", "cofferdam", {}, PASS),
        (ship("abs_2007"), "deep_tank", "cofferdam", {}, FAIL),
        (ship("csr_ot", ship_type="oil_tanker"), "cargo_oil_tank", "similar_tank", {}, PASS),
        (ship("csr_ot", ship_type="oil_tanker"), "cargo_oil_tank", "sister_ship", {}, OPEN),
        (ship("rs_part_ii"), "deep_tank", "sister_ship", {}, OPEN),
    ],
)
def test_a_waiver(built, boundary, ground, facts, verdict):
    assert judge_waiver(built, tank(boundary), Waiver(Ground(ground), **exact(FACTS | facts)), AIR).verdict == verdict


@pytest.mark.parametrize(
    ("leak_test", "verdict"),
    [(None, OPEN), (recorded("air", pressure_kpa=15, leaks=True), FAIL), (recorded("hose", **HOSE), FAIL)],
)
def test_a_waiver_still_needs_a_leak_test(leak_test, verdict):
    assert (
        judge_waiver(EXEMPT, tank("deep_tank"), Waiver(Ground.SIMILAR_TANK, **exact(FACTS)), leak_test).verdict
        == verdict
    )


@pytest.mark.parametrize(
    ("rules", "joint", "method", "coated_on", "facts", "verdict"),
    [
        ("iacs", "fillet", "air", "2025-06-11", {}, PASS),
        ("iacs", "fillet", "air", "2025-06-10", {}, OPEN),
        ("iacs", "fillet", "air", "2025-06-10", {"tested_first": True}, PASS),
        ("iacs", "fillet", "air", "2025-06-10", {"tested_first": False}, FAIL),
        ("iacs", "fillet", "air", "2025-06-09", {"tested_first": True, "welds_accepted": True}, FAIL),
        ("iacs", "fillet", "air", None, {}, OPEN),
        ("abs_2007", "manual_butt", "hydrostatic", "2025-06-09", {}, FAIL),
        ("iacs", "automatic_butt", "air", "2025-06-09", {}, OPEN),
        ("iacs", "automatic_butt", "air", "2025-06-09", {"welds_accepted": True}, PASS),
        ("abs_2007", "automatic_butt", "hose", "2025-06-09", {"welds_accepted": True}, FAIL),
        ("csr_bc", "fillet", "hydrostatic", "2025-06-09", {"welds_accepted": True}, OPEN),
        ("rs_part_ii", "fillet", "air", "2025-06-11", {}, OPEN),
    ],
)
def test_the_order_of_testing_and_coating(rules, joint, method, coated_on, facts, verdict):
    dates = exact({"tested_on": "2025-06-10", "coated_on": coated_on})
    assert judge_coating_order(ship(rules), Joint(joint), method=Method(method), **dates, **facts).verdict == verdict


def test_a_space_gives_a_row_only_if_it_settles_it():
    assert boundary_of("bulk_carrier", "ballast_tank", "hopper") == Boundary.DOUBLE_HULL_TANK
    assert boundary_of("chemical_tanker", "slop_tank") == Boundary.CHEMICAL_TANK
    assert {boundary_of("bulk_carrier", kind) for kind in ("ballast_tank", "fuel_tank", "void", "cargo_hold")} == {None}
