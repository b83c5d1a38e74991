"""Each expected total is worked by hand from the one-side figures that the edition prints, shown beside it."""

from decimal import Decimal
from itertools import product

import pytest

from rulecore.additions import corrosion_addition, corrosion_rate_mm_per_year, rs_part_ii
from rulecore.additions.rs_rows import rows_for
from rulecore.errors import NeedsInput, NotAssessable, OutOfScope
from rulecore.members import DesignRules, Exposure, Material, MemberKind, OwnRule
from tests.rulecore.builders import member, ship

NK = ship(rules="nk_part_c")
TANKER = ship("oil_tanker", "csr_ot")


@pytest.mark.parametrize(
    ("kind", "faces", "zones", "total_um"),
    [
        ("deck_plating", "atmosphere ballast", "top_3_m", 2500),  # 0.6 + 1.0
        ("stiffener", "ballast", "top_3_m", 2500),  # 1.0 + 1.0
        ("stiffener", "ballast", "", 1500),  # 0.5 + 0.5
        ("stiffener", "bilge", "top_3_m", 1500),  # note 2
        ("side_shell", "sea ballast", "waterline", 2000),  # 1.0 + 0.5
        ("side_shell", "sea ballast", "", 1500),
        ("deck_plating", "atmosphere cargo_oil", "", 2000),  # 0.6 + 0.7
        ("inner_bottom", "dry_bulk ballast", "", 5000),  # 3.7 + 0.5
        ("hopper_plating", "dry_bulk ballast", "", 5000),
        ("lower_stool", "dry_bulk void", "", 3000),  # 1.6 + 0.5
        ("watertight_bulkhead", "dry_bulk", "lowest_3_m", 3000),  # 1.2 + 1.2
        ("watertight_bulkhead", "dry_bulk", "", 2500),
        ("hold_frame", "dry_bulk", "lowest_3_m", 2500),  # note 5 is for bulkheads
        ("inner_bottom", "engine_room fuel_oil", "", 3500),  # 2.5 + 0.5
        ("inner_bottom", "engine_room fuel_oil", "protected", 1500),
        ("lower_deck", "vehicles", "", 1000),  # 0.25 + 0.25
        ("inner_bottom", "cargo_oil ballast", "bellmouth", 4000),  # 2.7 + 0.5
        ("tank_bulkhead", "chain_locker void", "lowest_3_m", 2500),  # 1.5 + 0.5
        ("inner_bottom", "containers ballast", "", 2500),  # 1.5 + 0.5
        ("lower_stool", "wood_chips void", "", 4500),  # 3.5 + 0.5
        ("inner_bottom", "general_cargo ballast", "", 4000),  # 3.0 + 0.5
        ("inner_side", "cold_gas_hold ballast", "", 1000),  # 0 + 0.5
        ("inner_side", "warm_gas_hold ballast", "", 1500),
        ("other", "hot_cargo_tank hot_cargo_hold", "", 2000),  # 0.7 + 0.5
        ("stiffener", "accommodation", "", 500),
    ],
)
def test_classnk_faces(kind, faces, zones, total_um):
    assert corrosion_addition(member(kind, faces, zones), NK).um == total_um


@pytest.mark.parametrize(("zones", "total_um"), [("lowest_3_m", 5000), ("", 2000)])
def test_classnk_ore_carrier_slope(zones, total_um):
    plate = member("hopper_plating", "dry_bulk ballast", zones)
    assert corrosion_addition(plate, ship("ore_carrier", "nk_part_c")).um == total_um


@pytest.mark.parametrize(
    ("ship_type", "trades", "totals_um"),
    [
        ("container_ship", "", [1000, 1000, 1000, 1500]),
        ("ro_ro", "car_carrier", [1000, 1000, 1000, 1500]),
        ("bulk_carrier", "", [2000, 1500, 1000, 1500]),
        ("bulk_carrier", "self_unloader", [2000, 2000, 1500, 1500]),
        ("ore_carrier", "", [2000, 2000, 1500, 1500]),
    ],
)
def test_classnk_hatches(ship_type, trades, totals_um):
    kinds = ("hatch_cover", "hatch_cover_plating", "hatch_cover_internal", "hatch_coaming")
    assert [corrosion_addition(member(kind), ship(ship_type, "nk_part_c", trades)).um for kind in kinds] == totals_um


@pytest.mark.parametrize(
    ("rules", "material", "total_um"),
    [
        ("nk_part_c", "stainless", 500),
        ("nk_part_c", "aluminium", 500),
        ("nk_part_c", "clad", 1000),  # 0 + 0.5
        ("csr_h", "stainless", 500),
        ("csr_h", "clad", 2000),  # 0 + 1.2
        ("csr_bc", "aluminium", 0),
    ],
)
def test_other_materials(rules, material, total_um):
    plate = member("inner_side", "cargo_oil ballast", material=Material(material))
    assert corrosion_addition(plate, ship(rules=rules)).um == total_um


@pytest.mark.parametrize(
    ("kind", "faces", "zones", "total_um"),
    [
        # These two are also printed as totals, in Section 6, Table 6.3.1.
        ("primary_face_plate", "ballast", "top_3_m", 4500),
        ("primary_face_plate", "ballast", "", 3500),
        ("deck_plating", "atmosphere cargo_oil", "top_3_m", 4000),  # 1.7 + 1.7
        ("stiffener", "ballast", "", 3000),  # 1.2 + 1.2
        ("stiffener", "ballast", "heated_cargo", 3500),  # 1.5 + 1.5
        ("primary_face_plate", "cargo_oil", "", 3500),  # 1.4 + 1.4
        ("inner_bottom", "cargo_oil ballast", "", 4000),  # 2.1 + 1.2
        ("inner_bottom", "cargo_oil ballast", "heated_cargo", 4500),  # 2.1 + 1.7
        ("side_shell", "sea ballast", "waterline", 3000),  # 1.0 + 1.2
        ("side_shell", "sea ballast", "quay_contact", 3500),
        ("tank_bulkhead", "ballast fuel_oil", "", 2500),  # 1.2 + 0.7
        ("tank_bulkhead", "ballast fuel_oil", "heated_fuel", 3500),
        ("stiffener", "fresh_water", "tank_top", 2500),
        ("watertight_bulkhead", "dry_space", "", 2000),  # 1.0 is raised to 1.5
        ("stiffener", "dry_space", "", 1500),
    ],
)
def test_tanker_csr(kind, faces, zones, total_um):
    assert corrosion_addition(member(kind, faces, zones), TANKER).um == total_um


@pytest.mark.parametrize("rules", ["csr_bc", "csr_h"])
@pytest.mark.parametrize(
    ("kind", "faces", "zones", "heavy_um", "other_um"),
    [
        ("watertight_bulkhead", "dry_bulk", "hold_upper_part", 5500, 2500),  # 2.4 or 1.0, twice
        ("watertight_bulkhead", "dry_bulk", "", 6500, 3500),  # 3.0 or 1.5, twice
        ("lower_stool", "dry_bulk void", "", 6500, 4000),  # 5.2 or 2.6, + 0.7
        ("inner_bottom", "dry_bulk ballast", "", 5500, 4500),  # 3.7 or 2.4, + 1.2
        ("hold_frame", "dry_bulk", "", 4500, 3000),  # 2.0 or 1.2, twice
        ("lower_frame_bracket", "dry_bulk", "", 5000, 3000),  # 2.2 or 1.2, twice
        ("upper_frame_bracket", "dry_bulk", "", 4500, 2500),  # 1.8 or 1.0, twice
        ("cross_deck", "atmosphere dry_bulk", "", 4000, 3500),  # 1.7, + 1.8 or 1.0
        ("side_shell", "sea ballast", "waterline", 3500, 3500),  # 1.5 + 1.2
        ("watertight_bulkhead", "dry_space", "", 2000, 2000),  # the minimum
        ("stiffener", "dry_space", "", 1500, 1500),
    ],
)
def test_bulk_carrier_csr(rules, kind, faces, zones, heavy_um, other_um):
    ships = [("bc_a_or_b", "150"), ("bc_a_or_b", "149.99"), ("", "200")]
    found = [corrosion_addition(member(kind, faces, zones), ship("bulk_carrier", rules, *case)) for case in ships]
    assert [addition.um for addition in found] == [heavy_um, other_um, other_um]
    assert not found[0].clause.confirmed


@pytest.mark.parametrize(
    ("kind", "faces", "zones", "earlier_um", "harmonised_um"),
    [
        ("inner_bottom", "dry_bulk ballast", "wood_ceiling", 3000, 4500),
        ("keel", "sea void", "pipe_tunnel", 3000, 2500),
        ("superstructure", "atmosphere dry_space", "horizontal", 3000, 2000),
        ("tank_bulkhead", "ballast fuel_oil", "heated_fuel", 3500, 2500),
        ("primary_web", "dry_space", "", 2000, 1500),
    ],
)
def test_where_the_bulk_carrier_editions_differ(kind, faces, zones, earlier_um, harmonised_um):
    found = [corrosion_addition(member(kind, faces, zones), ship(rules=rules)).um for rules in ("csr_bc", "csr_h")]
    assert found == [earlier_um, harmonised_um]


def test_the_working_names_only_the_assumptions_that_matter():
    working = corrosion_addition(member("stiffener", "ballast"), NK).working
    assert working.endswith(
        "assumed not to hold: “Within 3 m of a tank top that is a weather deck” (it would give 2.5 mm)."
    )
    assert "assumed" not in corrosion_addition(member("stiffener", "ballast", "top_3_m"), NK).working


@pytest.mark.parametrize(
    ("scantling", "vessel", "error", "words"),
    [
        (member("keel", "sea ballast"), ship(), NeedsInput, "designed to"),
        (member("", "sea ballast"), NK, NeedsInput, "kind"),
        (member("keel"), NK, NeedsInput, "each face"),
        (member("hatch_cover", "general_cargo"), NK, OutOfScope, "not exposed"),
        (member("inner_bottom", "dry_bulk ballast"), TANKER, OutOfScope, "Dry bulk"),
        (member("hold_frame", "dry_bulk"), ship(rules="csr_bc", trades="bc_a_or_b"), NeedsInput, "length"),
        (member("hatch_cover", "atmosphere dry_bulk"), ship(rules="csr_h"), OutOfScope, "own additions"),
        (member("side_shell", "sea ballast", own_rule=OwnRule.CCS_POLAR), NK, NeedsInput, "t_s"),
        (member("hatch_cover", own_rule=OwnRule.S21), ship("ro_ro"), NeedsInput, "car or paper"),
        (member("lower_deck", "dry_bulk"), ship(rules="rs_part_ii"), OutOfScope, "prints no"),
        (member("hatch_cover"), ship(rules="rs_part_ii"), OutOfScope, "no corrosion rate"),
    ],
)
def test_says_why_there_is_no_addition(scantling, vessel, error, words):
    with pytest.raises(error, match=words):
        corrosion_addition(scantling, vessel)


@pytest.mark.parametrize(
    ("net_um", "grade", "total_um"),
    [(10_000, "", 1500), (10_100, "A", 1510), (14_000, "A", 1900), (26_000, "D", 3000), (14_000, "AH36", 2150)],
)
def test_ccs_coaming_formula(net_um, grade, total_um):
    coaming = member("continuous_coaming", own_rule=OwnRule.CCS_HATCH, net_um=net_um, grade=grade)
    found = corrosion_addition(coaming, ship("general_cargo"))
    assert (found.um, found.clause.confirmed) == (total_um, grade != "AH36")


@pytest.mark.parametrize(
    ("kind", "faces", "zones", "vessel", "rate"),
    [
        ("deck_plating", "", "", ship("general_cargo"), "0.10"),
        ("deck_plating", "", "", ship("oil_tanker"), "0.20"),
        ("deck_plating", "", "", ship(), "0.15"),
        ("deck_plating", "atmosphere cargo_oil", "", ship("oil_tanker", trades="inerted"), "0.22"),
        ("deck_plating", "atmosphere ballast", "", ship("oil_tanker", trades="inerted"), "0.20"),
        ("deck_plating", "", "", ship("oil_tanker", trades="crude_oil", fresh_water_pct=50), "0.195"),
        ("deck_plating", "", "", ship("general_cargo", fresh_water_pct=25), "0.09"),
        ("deck_plating", "", "", ship("general_cargo", fresh_water_pct=49), "0.0804"),
        ("deck_plating", "", "", ship("general_cargo", fresh_water_pct=51), "0.08"),
        ("deck_plating", "", "", ship("general_cargo", trades="fresh_water_only"), "0.04"),
        ("side_shell", "sea dry_bulk", "waterline", ship(), "0.19"),
        ("side_shell", "atmosphere dry_bulk", "", ship(), "0.13"),
        ("side_shell", "ballast sea", "", ship(double_hull=True), "0.18"),
        ("keel", "sea cargo_oil", "", ship("oil_tanker"), "0.25"),
        ("keel", "sea ballast", "", ship(fresh_water_pct=80), "0.20"),
        ("inner_bottom", "dry_bulk ballast", "", ship(), "0.20"),
        ("inner_bottom", "dry_bulk ballast", "", ship(trades="grab_discharge"), "0.30"),
        ("inner_side", "cargo_oil ballast", "top_tenth", ship("oil_tanker"), "0.30"),
        ("tank_bulkhead", "dry_bulk cargo_oil", "", ship("combination_carrier"), "0.155"),  # 0.18 and 0.13
        ("primary_web", "ballast fuel_oil", "", ship(), "0.195"),  # 0.21 and 0.18
        ("side_longitudinal", "cargo_oil", "top_tenth", ship("oil_tanker"), "0.25"),
        ("primary_web", "cargo_oil", "top_tenth", ship("oil_tanker"), "0.20"),
        ("floor", "ballast", "", ship(fresh_water_pct=100), "0.17"),
    ],
)
def test_register_rates(kind, faces, zones, vessel, rate):
    assert corrosion_rate_mm_per_year(member(kind, faces, zones), vessel) == Decimal(rate)


@pytest.mark.parametrize(("years", "total_um"), [(25, 2600), (13, 200), (12, 0), (11, 0)])
def test_register_allowance(years, total_um):
    found = corrosion_addition(member("deck_plating"), ship("oil_tanker", "rs_part_ii", service_life_years=years))
    assert (found.um, found.clause.confirmed) == (total_um, True)


def test_register_reductions_for_fresh_water():
    deck = member("deck_plating")
    assert not corrosion_addition(deck, ship(rules="rs_part_ii", fresh_water_pct=10)).clause.confirmed
    # 0.20 / 1.2 × 6 is exactly 1.
    assert (
        corrosion_addition(deck, ship("oil_tanker", "rs_part_ii", "fresh_water_only", service_life_years=18)).um == 1000
    )


def test_every_row_of_the_register_can_be_reached():
    zones = ["", "waterline", "top_tenth", "bottom_strake", "boiler_room", "single_bottom", "margin_plate"]
    zones += ["margin_plate boiler_room", "margin_plate boiler_room horizontal", "single_bottom boiler_room"]
    spaces = ["ballast", "cargo_oil", "dry_bulk", "general_cargo", "fuel_oil", "void", "engine_room", "accommodation"]
    ships = [ship(trades="grab_discharge"), ship("combination_carrier")]
    reached = set()
    for kind, outside, inside, zone, vessel in product(MemberKind, ["", "sea", "ballast"], spaces, zones, ships):
        try:
            reached.update(rows_for(member(kind, f"{outside} {inside}", zone), vessel))
        except OutOfScope:
            continue
    assert reached == set(rs_part_ii.table())


@pytest.mark.parametrize("rules", DesignRules)
def test_any_member_gets_an_addition_or_a_reason(rules):
    for kind, face in product(MemberKind, Exposure):
        try:
            found = corrosion_addition(member(kind, f"ballast {face}"), ship(rules=rules))
        except NotAssessable as reason:
            assert str(reason).endswith(".")
        else:
            assert 500 <= found.um <= 7000
