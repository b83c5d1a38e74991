"""A newbuilding about which everything is known."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

from rulecore.construction import Newbuilding, RuleSet, Verdict

PASS, OPEN, FAIL = Verdict.ACCEPTABLE, Verdict.NOT_ASSESSED, Verdict.NOT_ACCEPTABLE

_SHIP = Newbuilding(
    "general_cargo",
    society="lr",
    rules=RuleSet.IACS,
    rule_length_m=Decimal(150),
    load_line_length_m=Decimal(150),
    depth_m=Decimal(14),
    gross_tonnage=20_000,
    deadweight_t=30_000,
    contracted_on=date(2024, 3, 1),
    keel_laid_on=date(2025, 3, 1),
    delivered_on=date(2026, 3, 1),
    carries_crude=False,
    single_strength_deck=False,
    full_double_bottom=False,
    inner_bulkheads=True,
    bc_a_or_b=False,
    ice_strengthened=False,
    cold_service=False,
)


def exact(fields):
    """Figures as Decimals and dates from ISO text, by the field's name."""
    units = ("_m", "_m2", "_m3", "_kpa", "_mm", "_pct", "_c", "_kg", "_um")

    def read(name, value):
        if value is None:
            return None
        if name.endswith("_on"):
            return date.fromisoformat(value)
        return Decimal(str(value)) if name.endswith(units) else value

    return {name: read(name, value) for name, value in fields.items()}


def ship(rules="iacs", **fields):
    return replace(_SHIP, rules=rules and RuleSet(rules), **exact(fields))
