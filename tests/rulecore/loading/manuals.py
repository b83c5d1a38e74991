"""A made-up tanker of 200 m, and a manual with flat limits from 20 m to 180 m."""

import datetime
from dataclasses import replace

from rulecore.loading.values import Condition, Lightship, Limit, Load, LoadingShip, Manual

TANKER = LoadingShip(
    "oil_tanker", contracted_on=datetime.date(2003, 1, 1), rule_length_m=200, load_line_length_m=204, draught_m=12
)


def limits(case="sea", hog=2_000_000, sag=-1_800_000, shear=40_000):
    return [Limit(case, x_m, hog, sag, shear, -shear) for x_m in (20, 180)]


def condition(name, kind="other", stage="", moment=1_000_000, shear=20_000, **details):
    loads = [Load(50, moment / 2, shear), Load(100, moment, 0), Load(150, moment / 2, -shear)]
    return Condition(name, kind, stage, **{"draught_aft_m": 8, "draught_forward_m": 6, "loads": loads} | details)


MANUAL = Manual(
    limits(),
    [
        condition("Ballast out", "ballast", "departure", 1_900_000),
        condition("Ballast in", "ballast", "arrival", 1_500_000),
        condition("Laden out", "homogeneous", "departure", -1_200_000),
        condition("Laden in", "homogeneous", "arrival", -1_700_000),
        condition("Discharging", "cargo_handling", moment=-900_000, case="harbour"),
        condition("Docking", "docking", case="harbour"),
    ],
    Lightship(10_000, 90, 10),
)


def changed(conditions, name, /, **changes):
    return [replace(each, **changes) if each.name == name else each for each in conditions]


def said(check):
    return " ".join(finding.message for finding in check.findings)
