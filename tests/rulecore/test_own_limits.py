"""Expected values are worked by hand from the clause that each result cites."""

from dataclasses import replace

import pytest

from rulecore.diminution import Band
from rulecore.errors import NeedsInput, OutOfScope
from rulecore.members import OwnRule
from rulecore.own_limits import own_band, own_limit
from rulecore.repairs import least_repair
from tests.rulecore.builders import member, ship, verdicts

BULKER = ship(length=175)


def under(rule, kind="", zones="", **fields):
    return member(kind, "", zones, own_rule=OwnRule(rule), **fields)


def frame(zones, **fields):
    return under("s31", "hold_frame", zones, **{"rule_um": 14_000, "as_built_um": 9000, "grade": "A", **fields})


@pytest.mark.parametrize(
    ("rule", "kind", "ship_type", "limit_um", "coat_um"),
    [
        ("s18", "watertight_bulkhead", "bulk_carrier", 8500, 9000),
        ("s19", "watertight_bulkhead", "bulk_carrier", 8500, 9000),
        ("s21", "hatch_cover", "bulk_carrier", 8500, 9000),
        ("s21", "hatch_cover_plating", "general_cargo", 8500, 9000),
        ("s21", "hatch_coaming", "bulk_carrier", 8500, 9000),
        ("s21", "hatch_cover_internal", "bulk_carrier", 8000, 0),
        ("s21", "hatch_cover_internal", "general_cargo", 8000, 8500),
        ("s21", "hatch_cover", "container_ship", 8000, 8500),
        ("ccs_hatch", "hatch_cover", "bulk_carrier", 8500, 0),
        ("ccs_hatch", "hatch_coaming", "container_ship", 8500, 0),
        ("ccs_hatch", "hatch_cover_internal", "ore_carrier", 8000, 0),
        ("ccs_hatch", "hatch_cover", "container_ship", 8000, 8500),
    ],
)
def test_limits_from_a_net_thickness_of_8_mm(rule, kind, ship_type, limit_um, coat_um):
    own = own_limit(under(rule, kind, net_um=8000), ship(ship_type))
    assert (own.limit_um, own.coat_um, bool(own.band_action)) == (limit_um, coat_um, coat_um > 0)
    assert verdicts(own, limit_um - 1, limit_um) == ["renew", "substantial"]
    if coat_um:
        assert verdicts(own, coat_um, coat_um + 1) == ["substantial", "acceptable"]
    given = own_band(under(rule, kind), ship(ship_type), limit_um)
    assert replace(given, working="") == replace(own, working="")


def test_ccs_examples():
    cover = under("ccs_hatch", "hatch_cover", net_um=8000, addition_um=2000)
    assert verdicts(own_limit(cover, ship("general_cargo")), 8400, 8500, 8600) == ["renew", "substantial", "acceptable"]
    light = replace(cover, addition_um=1000)
    assert verdicts(own_limit(light, ship("general_cargo")), 7900, 8200) == ["renew", "substantial"]
    assert own_limit(light, ship()).limit_um == 8500, "a bulk carrier's cover never takes 1.0 mm"


@pytest.mark.parametrize(
    ("scantling", "limit_um"),
    [
        (under("s18", as_built_um=20_000), 17_000),
        (under("s18", as_built_um=20_000, voluntary_um=1000), 16_000),
        (under("s18", as_built_um=20_000, rule_um=18_000), 15_000),
        (under("s21", "hatch_cover", as_built_um=10_000), 8500),
        (under("s21", "hatch_cover", as_built_um=10_000, addition_um=4000), 8500),
        (under("s21", "hatch_coaming", as_built_um=10_000), 9000),
    ],
)
def test_net_thickness_from_the_gross(scantling, limit_um):
    own = own_limit(scantling, BULKER)
    assert own.limit_um == limit_um
    assert "t_net is taken as" in own.working


def test_a_low_limit_on_the_plan_does_not_lower_the_band():
    assert own_band(under("s18", net_um=15_000), BULKER, 15_000).coat_um == 16_000


def test_polar_shell():
    plate = under("ccs_polar", "side_shell", as_built_um=30_000, addition_um=3500, voluntary_um=2000)
    own = own_limit(plate, BULKER)
    assert (own.limit_um, own.coat_um) == (27_000, 0)
    assert verdicts(own, 26_999, 27_000, 27_001) == ["renew", "substantial", "acceptable"]
    assert own_limit(replace(plate, net_um=20_000), BULKER).limit_um == 27_000
    assert own_limit(replace(plate, net_um=27_000), BULKER).limit_um == 27_500
    assert least_repair(plate, BULKER).um == 30_000


@pytest.mark.parametrize(
    ("zones", "t_c_um"),
    [
        ("s31_zone_c", [2000, 2000, 2000, 2000, 2000, 2000, 2000]),
        ("s31_zone_a", [2500, 2500, 2750, 3000, 3000, 3000, 3000]),
        ("s31_zone_d hold_1", [2000, 2000, 2500, 3000, 3000, 3000, 3000]),
        ("s31_zone_a hold_1", [3000, 3000, 3250, 3500, 3750, 4000, 4000]),
    ],
)
def test_s31_table_1(zones, t_c_um):
    web = frame(zones, rule_um=16_000, breadth_mm=300)
    lengths_m = (90, 100, 125, 150, 175, 200, 260)
    assert [12_000 - own_limit(web, ship(length=length)).limit_um for length in lengths_m] == t_c_um


@pytest.mark.parametrize(
    ("web", "limit_um"),
    [
        (frame("s31_zone_c", breadth_mm=650), 8500),  # 10.5 - 2.0; depth does not count here
        (frame("s31_zone_c", as_built_um=12_000), 9000),  # 0.75 × 12
        (frame("s31_zone_b symmetric_frame", breadth_mm=650), 10_000),
        (frame("s31_zone_b asymmetric_frame", breadth_mm=550), 10_000),
        (frame("s31_zone_a symmetric_frame", breadth_mm=870), 10_000),
        (frame("s31_zone_a asymmetric_frame", breadth_mm=730), 10_000),
        (frame("s31_zone_b symmetric_frame", breadth_mm=520, grade="AH32"), 9059),  # 8 / √0.78 = 9.0582
        (frame("s31_zone_b tripping_brackets", breadth_mm=650), 8500),
        (frame("s31_zone_b", breadth_mm=300, shear_renewal_um=9700), 9700),
    ],
)
def test_s31_terms(web, limit_um):
    own = own_limit(web, BULKER)
    assert (own.limit_um, own.coat_um) == (limit_um, 10_500)
    found = verdicts(own, limit_um - 1, limit_um, limit_um + 1, 10_500, 10_501)
    assert found == ["renew", "renew", "substantial", "substantial", "acceptable"]


def test_s31_takes_the_stricter_case_of_what_is_not_stated():
    own = own_limit(frame("", breadth_mm=550), BULKER)
    assert own.limit_um == 10_000
    assert all(words in own.working for words in ("zone B is assumed", "asymmetric", "hold No. 1", "t_REN,S"))
    assert "shear check" in own.band_action
    given = own_band(frame("s31_zone_c"), BULKER, 9200)
    assert (given.limit_um, given.coat_um, given.renews_on_limit) == (9200, 10_500, True)


@pytest.mark.parametrize(("rules", "confirmed"), [("csr_ot", True), ("csr_bc", False), ("csr_h", True)])
def test_csr_renewal_and_repair(rules, confirmed):
    plate, vessel = member(as_built_um=21_000, voluntary_um=1000, addition_um=4000), ship(rules=rules)
    own = own_limit(plate, vessel)
    assert (own.limit_um, own.clause.confirmed) == (16_000, confirmed)
    found = verdicts(own, 15_999, 16_000, 16_499, 16_500, band=Band.HALF_MILLIMETRE)
    assert found == ["renew", "substantial", "substantial", "acceptable"]
    assert own_band(member(), vessel, 16_000).coat_um == own.coat_um
    repair = least_repair(plate, vessel)
    assert (repair.um, repair.clause.confirmed) == (20_000, confirmed)
    assert own_limit(replace(plate, addition_um=0), vessel) is None


@pytest.mark.parametrize("rules", ["", "nk_part_c", "rs_part_ii"])
def test_a_design_addition_is_never_a_limit(rules):
    plate = member("deck_plating", as_built_um=20_000, net_um=17_500, addition_um=2500)
    assert own_limit(plate, ship(rules=rules)) is None
    assert own_band(plate, ship(rules=rules), 16_000) is None


@pytest.mark.parametrize(
    ("scantling", "vessel", "error", "words"),
    [
        (under("s19", as_built_um=20_000), BULKER, NeedsInput, "t_net"),
        (under("s18"), BULKER, NeedsInput, "t_net"),
        (under("s18", net_um=9000), ship(rules="csr_bc"), OutOfScope, "CSR"),
        (under("s18", "keel", net_um=9000), BULKER, OutOfScope, "Keel"),
        (under("s21", net_um=9000), BULKER, NeedsInput, "kind"),
        (under("s21", "hatch_coaming", net_um=9000), ship("container_ship"), OutOfScope, "society"),
        (under("s21", "hatch_cover", as_built_um=9000), ship("ro_ro"), NeedsInput, "t_net"),
        (under("ccs_hatch", "hatch_cover", net_um=9000), ship(rules="csr_h"), OutOfScope, "CSR bulk"),
        (under("ccs_polar", "side_shell", as_built_um=30_000), BULKER, NeedsInput, "t_s"),
        (under("ccs_polar", "floor", as_built_um=30_000, addition_um=2000), BULKER, OutOfScope, "shell"),
        (frame("s31_zone_c", rule_um=0), BULKER, NeedsInput, "t_S12"),
        (frame("s31_zone_c hold_1"), ship(), NeedsInput, "length"),
        (frame("s31_zone_b"), BULKER, NeedsInput, "depth"),
        (frame("s31_zone_b", breadth_mm=400, grade=""), BULKER, NeedsInput, "grade"),
        (frame("s31_zone_c"), ship("oil_tanker"), OutOfScope, "single side"),
        (member(as_built_um=3000, addition_um=3000), ship(rules="csr_h"), NeedsInput, "leave nothing"),
    ],
)
def test_says_why_a_rule_cannot_be_worked(scantling, vessel, error, words):
    with pytest.raises(error, match=words):
        own_limit(scantling, vessel)
