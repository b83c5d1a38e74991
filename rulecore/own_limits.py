"""Renewal limits that a rule gives to a member itself, in place of a society's table of allowances."""

from dataclasses import dataclass, replace

from rulecore import hold_frames
from rulecore.additions import S18_ADDITION, csr_bc, csr_h, csr_ot, hatches
from rulecore.citations import Clause
from rulecore.diminution import BAND_CLAUSES, CSR_BAND_UM, Band
from rulecore.errors import NeedsInput, OutOfScope
from rulecore.members import (
    BULK_SHIPS,
    COVERS,
    SHELL,
    TRANSVERSE_BULKHEADS,
    DesignRules,
    MemberKind,
    OwnRule,
    Scantling,
    Trade,
    Vessel,
)
from rulecore.units import mm

CLAUSES = {
    OwnRule.S18: S18_ADDITION.clause,
    OwnRule.S19: Clause("IACS UR S19", "Rev.5", "S19.6 a)"),
    OwnRule.S21: replace(hatches.S21, number="7.2"),
    OwnRule.S31: hold_frames.RENEWAL,
    OwnRule.CCS_HATCH: replace(hatches.CCS, number="Pt 2, 2.20.2.10(2)"),
    OwnRule.CCS_POLAR: replace(hatches.CCS, number="Pt 1, Ch 5, Appendix 1, 2.9"),
}
CSR_CLAUSES = {
    DesignRules.CSR_OT: replace(csr_ot.CLAUSE, number="Section 12, 1.4.2.1"),
    DesignRules.CSR_BC: replace(csr_bc.CLAUSE, number="Ch 13, Sec 2", confirmed=False),
    DesignRules.CSR_H: replace(csr_h.FORMULA, number="Pt 1, Ch 13, Sec 2, 2.1.1"),
}

# Most of these rules renew half a millimetre above the net thickness, and coat for half a millimetre more.
MARGIN_UM = 500
LIGHT_ADDITION_UM = 1000
COAT_OR_GAUGE = "Coat it, or gauge it every year, or renew it."
COAT_WELL_OR_GAUGE = "Coat it and keep the coating GOOD, or gauge it every year, or renew it."


@dataclass(frozen=True)
class OwnLimit:
    """Thicknesses are micrometres. Steel below `limit_um` is renewed, and so is steel on it if `renews_on_limit`.

    `coat_um` is the greatest thickness in the band where the rule asks for `band_action`, and 0 if it prints no band.
    """

    limit_um: int
    coat_um: int
    renews_on_limit: bool
    clause: Clause
    working: str
    band_action: str


@dataclass(frozen=True)
class _NetRule:
    """How a rule sets its limit and band from the net thickness."""

    margin_um: int
    band_action: str
    # What the design added to the net thickness; 0 if the net thickness cannot be found from the gross.
    addition_um: int
    note: str = ""


def own_limit(scantling: Scantling, vessel: Vessel) -> OwnLimit | None:
    """The member's limit under its own rule, or else under the CSR. None if neither gives one.

    A design addition under any other rules is never a limit. Raises NeedsInput or OutOfScope if the rule cannot be
    worked, or if its figures leave no thickness.
    """
    if scantling.own_rule is None:
        return _csr(scantling, vessel)
    if scantling.own_rule == OwnRule.S31:
        renewal = hold_frames.renewal(scantling, vessel)
        return _frame(scantling, renewal.um, renewal.working)
    if scantling.own_rule == OwnRule.CCS_POLAR:
        return _polar(scantling)
    rule = _net_rule(scantling, vessel)
    net_um, source = _net_um(scantling, rule.addition_um)
    limit_um = net_um + rule.margin_um
    formula = f"t_net + {mm(rule.margin_um)}" if rule.margin_um else "t_net"
    working = f"{source} Renew below {formula} = {mm(limit_um)} mm."
    return _banded(CLAUSES[scantling.own_rule], rule, limit_um, limit_um + MARGIN_UM, working)


def own_band(scantling: Scantling, vessel: Vessel, limit_um: int) -> OwnLimit | None:
    """The same for a member whose renewal thickness is on its approved plan: adds only the band and the boundary."""
    if limit_um <= 0:
        return None
    working = f"The renewal thickness is given as {mm(limit_um)} mm."
    if scantling.own_rule is None:
        return _csr_band(vessel, limit_um, BAND_CLAUSES[Band.HALF_MILLIMETRE], working) if vessel.is_csr else None
    if scantling.own_rule == OwnRule.S31:
        hold_frames.check_scope(scantling, vessel)
        return _frame(scantling, limit_um, working)
    if scantling.own_rule == OwnRule.CCS_POLAR:
        return OwnLimit(limit_um, 0, False, CLAUSES[OwnRule.CCS_POLAR], working, "")
    rule = _net_rule(scantling, vessel)
    # The limit implies a net thickness. A greater one that is stated keeps the band where the rule has it.
    coat_um = max(limit_um, scantling.net_um + rule.margin_um) + MARGIN_UM
    return _banded(CLAUSES[scantling.own_rule], rule, limit_um, coat_um, working)


def _banded(clause: Clause, rule: _NetRule, limit_um: int, coat_um: int, working: str) -> OwnLimit:
    """The rules do not say where the band's ends fall. Both are taken to be in it."""
    band = f"The band runs up to and including {mm(coat_um)} mm." if rule.band_action else "The rule prints no band."
    working = " ".join(filter(None, (rule.note, working, band)))
    return OwnLimit(limit_um, coat_um if rule.band_action else 0, False, clause, working, rule.band_action)


def _net_rule(scantling: Scantling, vessel: Vessel) -> _NetRule:
    if scantling.own_rule in (OwnRule.S21, OwnRule.CCS_HATCH):
        return _hatch_rule(scantling, vessel)
    if vessel.is_csr or vessel.ship_type not in BULK_SHIPS:
        raise OutOfScope("UR S18 and UR S19 are for bulk carriers that were not built to the CSR.")
    if scantling.kind is not None and scantling.kind not in TRANSVERSE_BULKHEADS | {MemberKind.LOWER_STOOL}:
        raise OutOfScope(f"UR S18 and UR S19 are for corrugated transverse bulkheads, not “{scantling.kind.label}”.")
    # S19 was applied to ships already built, so their as-built thickness says nothing of the net thickness.
    return _NetRule(MARGIN_UM, COAT_OR_GAUGE, S18_ADDITION.um if scantling.own_rule == OwnRule.S18 else 0)


def _hatch_rule(scantling: Scantling, vessel: Vessel) -> _NetRule:
    # Where CCS has a formula, its least value gives the greatest net thickness.
    addition_um = hatches.tabulated_um(scantling, vessel) or hatches.CCS_LEAST_UM
    group, entered_um = hatches.ship_group(vessel), scantling.addition_um
    is_cover = scantling.kind in COVERS
    note = f"Taken as a {group}."
    # Car and paper carriers are not ship types of ours, so a plan's 1.0 mm is believed unless the ship is Type-2.
    is_light = is_cover and LIGHT_ADDITION_UM in (addition_um, entered_um if group != hatches.TYPE_2 else 0)
    if is_light:
        return _NetRule(0, COAT_WELL_OR_GAUGE, LIGHT_ADDITION_UM, f"{note} Its corrosion addition is 1.0 mm.")
    if entered_um > 0:
        addition_um = min(addition_um, entered_um)
    elif is_cover and group == hatches.OTHER:
        note = f"Taken as a {group}, and not as “{Trade.CAR_CARRIER.label}” or “{Trade.PAPER_CARRIER.label}”."
        if hatches.may_be_light(vessel):
            addition_um = 0
    if scantling.kind == MemberKind.HATCH_COVER_INTERNAL:
        return _NetRule(0, "", addition_um, note)
    # CCS prints no band above t_net + 0.5.
    return _NetRule(MARGIN_UM, COAT_WELL_OR_GAUGE if scantling.own_rule == OwnRule.S21 else "", addition_um, note)


def _net_um(scantling: Scantling, addition_um: int) -> tuple[int, str]:
    """The required net thickness. Found from as-built it can only be overstated, which makes the limit stricter."""
    if scantling.net_um > 0:
        return scantling.net_um, f"t_net is {mm(scantling.net_um)} mm."
    if scantling.rule_um > 0:
        gross_um, words = scantling.rule_um, f"the rule thickness {mm(scantling.rule_um)}"
    else:
        gross_um, words = scantling.as_built_um - scantling.voluntary_um, _as_built_words(scantling)
    if not addition_um or gross_um <= addition_um:
        raise NeedsInput("Enter the net thickness t_net that the rule requires of this member.")
    net_um = gross_um - addition_um
    return net_um, f"t_net is taken as {words} less the addition {mm(addition_um)} = {mm(net_um)} mm."


def _as_built_words(scantling: Scantling) -> str:
    voluntary = f" less the voluntary {mm(scantling.voluntary_um)}" if scantling.voluntary_um else ""
    return f"as-built {mm(scantling.as_built_um)}{voluntary}"


def _frame(scantling: Scantling, limit_um: int, working: str) -> OwnLimit:
    coat_um = hold_frames.coat_um(scantling)
    working += f" Renew on or below it. t_COAT is 75 % of t_S12 {mm(scantling.rule_um)} = {mm(coat_um)} mm."
    return OwnLimit(limit_um, coat_um, True, hold_frames.RENEWAL, working, hold_frames.band_action(scantling))


def _polar(scantling: Scantling) -> OwnLimit:
    """Renew when more than t_s - 0.5 is lost. The rule gives no credit for extra steel, so neither do we."""
    if scantling.kind is not None and scantling.kind not in SHELL:
        raise OutOfScope(f"The Polar Class limit is for shell plating, not for “{scantling.kind.label}”.")
    if scantling.as_built_um <= 0:
        raise NeedsInput("Enter the plate's as-built thickness.")
    if not MARGIN_UM < scantling.addition_um < scantling.as_built_um:
        raise NeedsInput(
            "Enter the corrosion and abrasion addition t_s from the plans: over 0.5 mm and under as-built."
        )
    limit_um = scantling.as_built_um - scantling.addition_um + MARGIN_UM
    working = f"As-built {mm(scantling.as_built_um)} less (t_s {mm(scantling.addition_um)} - 0.5) = {mm(limit_um)} mm."
    if scantling.net_um + MARGIN_UM > limit_um:
        limit_um = scantling.net_um + MARGIN_UM
        working += f" The stated t_net + 0.5 = {mm(limit_um)} mm is greater, and governs."
    return OwnLimit(limit_um, 0, False, CLAUSES[OwnRule.CCS_POLAR], working, "")


def _csr(scantling: Scantling, vessel: Vessel) -> OwnLimit | None:
    """As-built less the voluntary and corrosion additions. On a tanker the latter is t_was with the 0.5 mm reserve."""
    if vessel.design_rules not in CSR_CLAUSES or scantling.addition_um <= 0 or scantling.as_built_um <= 0:
        return None
    limit_um = scantling.as_built_um - scantling.voluntary_um - scantling.addition_um
    if limit_um <= 0:
        raise NeedsInput(
            "The corrosion and voluntary additions leave nothing of the as-built thickness. Check all three."
        )
    working = (
        f"t_ren is {_as_built_words(scantling)} less the addition {mm(scantling.addition_um)} = {mm(limit_um)} mm."
    )
    return _csr_band(vessel, limit_um, CSR_CLAUSES[vessel.design_rules], working)


def _csr_band(vessel: Vessel, limit_um: int, clause: Clause, working: str) -> OwnLimit:
    """Exactly t_ren + 0.5 is acceptable, so the band ends a micrometre short of it."""
    action = "Gauge it at every annual and intermediate survey."
    if vessel.ship_type in BULK_SHIPS:
        action = "Gauge it every year, or coat it and have the coating examined every year."
    return OwnLimit(limit_um, limit_um + CSR_BAND_UM - 1, False, clause, working, action)
