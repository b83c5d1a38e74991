"""Members and ships for the rule tests."""

from decimal import Decimal

import numpy as np

from rulecore.diminution import Band, Criteria, Verdict, judge
from rulecore.members import DesignRules, Exposure, MemberKind, Scantling, Trade, Vessel, Zone


def member(kind="", faces="", zones="", **fields) -> Scantling:
    """Codes are separated by spaces. One face stands for a member inside a space."""
    spaces = [Exposure(code) for code in faces.split()] or [None]
    return Scantling(
        MemberKind(kind) if kind else None, (spaces[0], spaces[-1]), frozenset(map(Zone, zones.split())), **fields
    )


def ship(ship_type="bulk_carrier", rules="", trades="", length=None, **fields) -> Vessel:
    return Vessel(
        ship_type,
        DesignRules(rules) if rules else None,
        rule_length_m=Decimal(length) if length else None,
        trades=frozenset(map(Trade, trades.split())),
        **fields,
    )


def verdicts(own, *gauged_um, band=Band.LAST_QUARTER) -> list[str]:
    """Judge readings by an own limit. As-built is put just above the limit, so that only the rule's band shows."""
    figures = (own.limit_um + 1, own.limit_um, band, own.renews_on_limit, own.coat_um)
    criteria = Criteria(*(np.array([figure]) for figure in figures))
    return [Verdict(code).code for code in judge(np.array(gauged_um), criteria)]
