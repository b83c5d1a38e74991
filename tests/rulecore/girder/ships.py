"""Made-up ships and sections. The figures expected of them were worked from the rule formulas, apart from the code."""

from dataclasses import replace
from datetime import date

from rulecore.girder import GirderCase, GirderRules, GirderShip, StillWater
from rulecore.sections.values import SectionProperties


def ship(rules, length, breadth, depth, block, **more):
    particulars = {"rule_length_m": length, "breadth_m": breadth, "depth_m": depth, "block_coefficient": block}
    return GirderShip(**{"ship_type": "general_cargo", "rules": GirderRules(rules), **particulars, **more})


NK = ship("nk_part_c", 180, 30, 16.5, 52_000 / (1.025 * 180 * 30 * 11.5), speed_kn=14, flare_area_m2=0)
NK_LIMITS = StillWater(1_100_000, -900_000)
ABS = ship("abs_2007", 180, 30, 16, 0.82)
ABS_LIMITS = StillWater(1_150_000, -950_000)
RS = ship("rs_part_ii", 120, 16.5, 7, 0.82, speed_kn=11, flare_area_m2=0, reversal_factor=1)
RS_FLARED = replace(RS, flare_area_m2=110, bow_height_m=4.5)
RS_RESTRICTED = replace(
    RS,
    navigation_area="r2_s",
    waterplane_coefficient=0.88,
    bow="plain",
    frame_angle_deg=10,
    coaming_height_m=1,
    hull_yield_mpa=315,
)
RS_LIMITS = StillWater(190_000, -120_000)

# Its figures are round: C = 10.75, so that Z_min = 10.75 x 300² x 50 x 1.5 = 72.5625 m³ in ordinary steel,
# Z_mc = 65.30625 m³, and the wave moments amidships are +7,353,000 and -7,981,875 kN·m.
TANKER = ship(
    "iacs", 300, 50, 25, 0.8, ship_type="oil_tanker", esp=True, load_line_length_m=302, constructed_on=date(2004, 5, 1)
)
Z_MC = 65.30625
# 0.9 x (6,647,000 + 7,353,000) / 175 = 72 m³.
TANKER_LIMITS = StillWater(6_647_000, -5_000_000, source="the manual")
Z_REQ = 72.0

BUILT = SectionProperties(
    area_m2=10,
    neutral_axis_m=12,
    inertia_m4=1100,
    inertia_horizontal_m4=3000,
    modulus_deck_m3=85,
    modulus_bottom_m3=92,
    modulus_side_m3=120,
    shear_area_m2=2.4,
    deck_lever_m=13,
    zone_area_m2={"deck": 2.3, "neutral_axis": 3.8, "bottom": 3.9},
    flange_area_m2={"deck": 1.7, "bottom": 2.1},
)


def changed(properties=BUILT, /, zones=None, flanges=None, **fields):
    return replace(
        properties,
        zone_area_m2=properties.zone_area_m2 | (zones or {}),
        flange_area_m2=properties.flange_area_m2 | (flanges or {}),
        **fields,
    )


def case(actual=BUILT, **more):
    states = {"as_built": BUILT, "gross": BUILT, "net50": BUILT, "actual": actual}
    return GirderCase(**{"x_m": 150, "yield_deck_mpa": 235, "yield_bottom_mpa": 235, **states, **more})


def values(result):
    return {step.symbol: step.value for step in result.steps}


def checks(result):
    return {check.code: check for check in result.checks}


def said(result):
    return " ".join(result.reasons)


def around(limit):
    """Just under, on and just over a least value, with the verdict of each."""
    return [(limit * (1 - 1e-8), "failed"), (limit, "passed"), (limit * (1 + 1e-8), "passed")]
