"""Corrosion additions for hatch covers and coamings: IACS UR S21 Tab. 8, and CCS's version of it."""

from dataclasses import replace
from decimal import Decimal

from rulecore.additions.result import Addition
from rulecore.citations import Clause
from rulecore.errors import NeedsInput, OutOfScope
from rulecore.grades import material_factor
from rulecore.members import BULK_SHIPS, COAMINGS, COVERS, Material, OwnRule, Scantling, Trade, Vessel
from rulecore.members import MemberKind as K
from rulecore.units import mm, to_um

S21 = Clause("IACS UR S21", "Rev.6", "7.1, Tab. 8")
CCS = Clause("CCS Rules for Sea-going Steel Ships", "undated amendments", "Pt 2, Table 2.20.2.10")
# The copy has lost its root signs. The root of K is the customary form, and matters only for higher strength steel.
CCS_ROOT = replace(CCS, number="Pt 2, Table 2.20.2.10, coamings of higher strength steel", confirmed=False)

LIGHT, TYPE_2, OTHER = "container, car, paper or passenger ship", "Type-2 ship", "Type-1 ship"
# Totals in micrometres. None is left to the society by S21, and is a formula in CCS's table.
TOTALS_UM: dict[K, dict[str, int | None]] = {
    K.HATCH_COVER: {LIGHT: 1000, TYPE_2: 2000, OTHER: 2000},
    K.HATCH_COVER_PLATING: {LIGHT: 1000, TYPE_2: 2000, OTHER: 1500},
    K.HATCH_COVER_INTERNAL: {LIGHT: 1000, TYPE_2: 1500, OTHER: 1000},
    K.HATCH_COAMING: {LIGHT: None, TYPE_2: 1500, OTHER: 1500},
    K.CONTINUOUS_COAMING: {LIGHT: None, TYPE_2: 1500, OTHER: None},
    K.COAMING_STAY: {LIGHT: None, TYPE_2: 1500, OTHER: 1500},
}
CCS_THIN_COAMING_UM = 10_000
CCS_LEAST_UM, CCS_MOST_UM = 1500, 3000


def ship_group(vessel: Vessel) -> str:
    if vessel.ship_type in BULK_SHIPS or Trade.SELF_UNLOADER in vessel.trades:
        return TYPE_2
    if vessel.ship_type in ("container_ship", "passenger_ship") or vessel.trades & {
        Trade.CAR_CARRIER,
        Trade.PAPER_CARRIER,
    }:
        return LIGHT
    return OTHER


def may_be_light(vessel: Vessel) -> bool:
    """Whether the ship is too likely to be a car or paper carrier for the larger additions to be assumed."""
    return vessel.ship_type == "ro_ro"


def tabulated_um(scantling: Scantling, vessel: Vessel) -> int | None:
    """The table's figure, or None where CCS has its formula. Refuses a member that the rule does not cover."""
    rule = "UR S21" if scantling.own_rule == OwnRule.S21 else "The CCS hatch rule"
    if vessel.is_csr and vessel.ship_type in BULK_SHIPS:
        raise OutOfScope(f"{rule} does not apply to CSR bulk carriers. Enter the renewal thickness from the plans.")
    if scantling.material == Material.ALUMINIUM:
        raise OutOfScope(f"{rule} is for steel covers and coamings.")
    if scantling.kind is None:
        raise NeedsInput("Enter the kind of member: single skin, double-skin plating, internals and coamings differ.")
    if scantling.kind not in COVERS | COAMINGS:
        raise OutOfScope(f"{rule} is for hatch covers and coamings, not for “{scantling.kind.label}”.")
    total_um = TOTALS_UM[scantling.kind][ship_group(vessel)]
    if total_um is None and scantling.own_rule == OwnRule.S21:
        raise OutOfScope("UR S21 leaves this coaming to the ship's society. Use the plans or the society's table.")
    return total_um


def addition(scantling: Scantling, vessel: Vessel) -> Addition:
    """Both faces' total. CCS's formula is 1.5 mm up to and including 10 mm net, then 0.1 t/√K + 0.5, at most 3."""
    total_um = tabulated_um(scantling, vessel)
    assert scantling.kind
    subject = f"{scantling.kind.label}, {ship_group(vessel)}"
    if scantling.kind in COVERS and ship_group(vessel) == OTHER:
        if may_be_light(vessel):
            raise NeedsInput(
                "Say if this ro-ro ship is a car or paper carrier, or enter the cover's corrosion addition."
            )
        subject += " (assumed not to be a car or paper carrier)"
    if total_um:
        return Addition(total_um, S21 if scantling.own_rule == OwnRule.S21 else CCS, f"{subject}: {mm(total_um)} mm.")
    if scantling.net_um <= 0:
        raise NeedsInput("Enter the coaming's required net thickness: its corrosion addition depends on it.")
    if scantling.net_um <= CCS_THIN_COAMING_UM:
        return Addition(CCS_LEAST_UM, CCS, f"{subject}, not over 10 mm net: {mm(CCS_LEAST_UM)} mm.")
    k = material_factor(scantling.grade)
    total_um = min(to_um(Decimal(scantling.net_um) / 10_000 / k.sqrt() + Decimal("0.5")), CCS_MOST_UM)
    working = f"{subject}: 0.1 × {mm(scantling.net_um)} / √{k} + 0.5, at most 3.0, is {mm(total_um)} mm."
    return Addition(total_um, CCS if k == 1 else CCS_ROOT, working)
