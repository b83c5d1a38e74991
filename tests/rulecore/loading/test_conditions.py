from dataclasses import replace

import pytest

from rulecore.loading.conditions import check_conditions
from rulecore.loading.curves import value_at
from rulecore.loading.values import Load
from tests.rulecore.loading.manuals import MANUAL, TANKER, changed, condition, limits, said


def with_also(*conditions, more_limits=()):
    return replace(MANUAL, conditions=[*MANUAL.conditions, *conditions], limits=[*MANUAL.limits, *more_limits])


@pytest.mark.parametrize(("x_m", "value"), [(9.999, None), (10, 100), (15, 150), (20, 200), (25, 0), (30.001, None)])
def test_limits_are_interpolated_and_never_extrapolated(x_m, value):
    assert value_at([(10, 100), (20, 200), (30, -200)], x_m) == value


@pytest.mark.parametrize(
    ("loads", "verdict"),
    [
        ({"moment": 2_000_000}, "valid"),
        ({"moment": 2_000_001}, "needs_reapproval"),
        ({"moment": -1_800_000}, "valid"),
        ({"moment": -1_800_001}, "needs_reapproval"),
        ({"shear": 40_000}, "valid"),
        ({"shear": 40_001}, "needs_reapproval"),
        ({"moment": 2_000_001, "case": "harbour"}, "needs_reapproval"),
        ({"case": "flooded"}, "not_assessed"),
        ({"loads": [Load(100, 5, 5), Load(181, 1, 0)]}, "not_assessed"),
        ({"loads": [Load(100, 5, 5), Load(200, 0, 0)]}, "valid"),
    ],
)
def test_a_condition_against_its_limits(loads, verdict):
    assert check_conditions(TANKER, with_also(condition("Extra", **loads))).verdict == verdict


def test_harbour_limits_serve_only_harbour_conditions():
    for case, verdict in (("harbour", "valid"), ("sea", "needs_reapproval")):
        manual = with_also(condition("Extra", moment=2_400_000, case=case), more_limits=limits("harbour", 2_500_000))
        assert check_conditions(TANKER, manual).verdict == verdict


@pytest.mark.parametrize(("moment", "verdict"), [(200_000, "valid"), (199_000, "needs_reapproval")])
def test_a_ship_that_must_always_hog(moment, verdict):
    extra = condition("Extra", moment=moment, case="flooded")  # Half of it at the quarters.
    assert check_conditions(TANKER, with_also(extra, more_limits=limits("flooded", sag=100_000))).verdict == verdict


@pytest.mark.parametrize(
    ("particulars", "words"),
    [
        ({"society": "nk"}, "missing: lightship. The manual has no harbour limits"),
        ({"ship_type": "gas_carrier"}, "part load, departure; part load, arrival"),
        ({"ship_type": "ore_carrier"}, "homogeneous heavy cargo, arrival; short voyage; multiple port"),
        ({"ship_type": "bulk_carrier", "hull_construction": "single"}, "flooded hold"),
        ({"csr": "csr_ot"}, "heavy ballast, arrival; ballast exchange; design ballast; propeller inspection afloat"),
    ],
)
def test_what_each_rule_adds(particulars, words):
    check = check_conditions(replace(TANKER, **particulars), MANUAL)
    assert check.verdict == "needs_reapproval"
    assert words in said(check)


@pytest.mark.parametrize("changes", [{"stage": "departure"}, {"case": "harbour"}, {"kind": "other"}])
def test_a_seagoing_arrival_condition_has_no_substitute(changes):
    manual = replace(MANUAL, conditions=changed(MANUAL.conditions, "Ballast in", **changes))
    assert said(check_conditions(TANKER, manual)) == "Required conditions are missing: normal ballast, arrival."


BALLAST = {"cargo_tanks_empty": True, "propeller_immersion_pct": 100, "fore_peak_full": True}
LADEN = {"ballast_tanks_empty": True, "draught_aft_m": 12.1, "draught_forward_m": 11.9}
CSR_CONDITIONS = [
    *(condition(f"{k} {s}", k, s, **BALLAST) for k in ("ballast", "heavy_ballast") for s in ("departure", "arrival")),
    condition("laden", "homogeneous", "departure", **LADEN),
    condition("laden arrival", "homogeneous", "arrival", ballast_tanks_empty=True),
    *(condition(kind, kind) for kind in ("ballast_exchange", "design_ballast", "cargo_handling", "docking")),
    condition("propeller", "propeller_inspection", propeller_immersion_pct=25),
]


@pytest.mark.parametrize(
    ("name", "changes", "verdict"),
    [
        ("ballast arrival", {}, "valid"),
        ("ballast arrival", {"draught_aft_m": 9}, "valid"),  # 0.015 x 200 m is 3 m.
        ("ballast arrival", {"draught_aft_m": 9.01}, "needs_reapproval"),
        ("ballast arrival", {"draught_aft_m": 6.01}, "valid"),
        ("ballast arrival", {"draught_aft_m": 6}, "needs_reapproval"),
        ("ballast arrival", {"draught_aft_m": None}, "not_assessed"),
        ("ballast arrival", {"propeller_immersion_pct": 99.9}, "needs_reapproval"),
        ("ballast arrival", {"cargo_tanks_empty": False}, "needs_reapproval"),
        ("ballast arrival", {"cargo_tanks_empty": None}, "not_assessed"),
        ("ballast arrival", {"fore_peak_full": False}, "valid"),
        ("heavy_ballast arrival", {"fore_peak_full": False}, "needs_reapproval"),
        ("heavy_ballast arrival", {"draught_forward_m": 5.99}, "needs_reapproval"),
        ("laden", {"draught_forward_m": 11.8}, "valid"),
        ("laden", {"draught_forward_m": 11.79}, "needs_reapproval"),
        ("laden", {"ballast_tanks_empty": False}, "needs_reapproval"),
        ("propeller", {"propeller_immersion_pct": 25.1}, "needs_reapproval"),
    ],
)
def test_csr_tanker_conditions(name, changes, verdict):
    manual = replace(MANUAL, conditions=changed(CSR_CONDITIONS, name, **changes))
    assert check_conditions(replace(TANKER, csr="csr_ot"), manual).verdict == verdict
