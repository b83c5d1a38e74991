"""The renewal thickness of side frame webs and their brackets under IACS UR S31."""

from dataclasses import dataclass, replace
from decimal import Decimal

from rulecore.citations import Clause
from rulecore.errors import NeedsInput, OutOfScope
from rulecore.grades import material_factor
from rulecore.members import FRAMES, MemberKind, Scantling, Vessel, Zone
from rulecore.units import mm, percent_of, to_um

RENEWAL = Clause("IACS UR S31", "Rev.4", "S31.2.1.2")
REPAIR = replace(RENEWAL, number="S31.2.1.2.3")
PITS_AND_GROOVES = replace(RENEWAL, number="S31.2.5")

# Table 1: t_C in micrometres at these lengths, by (hold No. 1, lower bracket).
LENGTHS_M = (100, 150, 200)
T_C_UM = {
    (False, False): (2000, 2000, 2000),
    (False, True): (2500, 3000, 3000),
    (True, False): (2000, 3000, 3000),
    (True, True): (3000, 3500, 4000),
}
# The greatest ratio of web depth to thickness in ordinary steel, by (lower bracket, symmetric flange).
DEPTH_RATIOS = {(False, True): 65, (False, False): 55, (True, True): 87, (True, False): 73}

# Strictest first, for a member that is said to lie in several.
_ZONES = {Zone.S31_ZONE_B: "B", Zone.S31_ZONE_A: "A", Zone.S31_ZONE_C: "C", Zone.S31_ZONE_D: "D"}
_ZONE_OF_KIND = {MemberKind.LOWER_FRAME_BRACKET: "A", MemberKind.UPPER_FRAME_BRACKET: "D"}


@dataclass(frozen=True)
class FrameRenewal:
    um: int
    working: str


def check_scope(scantling: Scantling, vessel: Vessel) -> None:
    if vessel.is_csr or vessel.double_hull or vessel.ship_type not in ("bulk_carrier", "combination_carrier"):
        raise OutOfScope("UR S31 is for single side skin bulk and combination carriers that were not built to the CSR.")
    if scantling.kind is not None and scantling.kind not in FRAMES:
        raise OutOfScope(f"UR S31 is for hold frames and their brackets, not for “{scantling.kind.label}”.")


def coat_um(scantling: Scantling) -> int:
    """t_COAT, three quarters of the thickness that UR S12 requires."""
    if scantling.rule_um <= 0:
        raise NeedsInput("Enter t_S12, the web thickness that UR S12 requires, as the frame's rule thickness.")
    return percent_of(75, scantling.rule_um)


def band_action(scantling: Scantling) -> str:
    """What S31.2.1.2.2 and S31.2.1.2.4 ask of a web that is above t_REN and not above t_COAT."""
    action = "Blast and coat, fit tripping brackets, and keep the coating as new."
    if _zone(scantling)[0] in "AB" and not scantling.shear_renewal_um:
        action += " Make the shear check of S31.3.3 and enter t_REN,S, which may call for renewal instead."
    return action


def renewal(scantling: Scantling, vessel: Vessel) -> FrameRenewal:
    """t_REN, the greatest of its four terms, rounded up to a micrometre. A web exactly on it is renewed.

    Where the zone, the hold or the flange is not stated, the stricter case is taken and the working says so.
    """
    check_scope(scantling, vessel)
    t_coat_um = coat_um(scantling)
    if scantling.as_built_um <= 0:
        raise NeedsInput("Enter the frame's as-built web thickness.")
    zone, notes = _zone(scantling)
    is_hold_1 = Zone.HOLD_1 in scantling.zones
    t_c_um = _t_c_um(T_C_UM[is_hold_1, zone == "A"], vessel.rule_length_m)
    if not is_hold_1:
        notes.append("Assumed not to be in hold No. 1, which is the stricter case.")
    terms = {
        f"t_COAT {mm(t_coat_um)} less t_C {mm(t_c_um)}": t_coat_um - t_c_um,
        f"75 % of as-built {mm(scantling.as_built_um)}": percent_of(75, scantling.as_built_um),
    }
    if zone == "B" and Zone.TRIPPING_BRACKETS in scantling.zones:
        notes.append("Tripping brackets stand in for the limit on depth over thickness.")
    elif zone in "AB":
        terms |= _depth_term(scantling, zone == "A", notes)
    if scantling.shear_renewal_um:
        terms["t_REN,S from the shear check"] = scantling.shear_renewal_um
    elif zone in "AB":
        notes.append("No t_REN,S is entered; it is needed once the web is down to t_COAT.")
    limit_um = max(terms.values())
    listed = "; ".join(f"{words} = {mm(um)}" for words, um in terms.items())
    return FrameRenewal(
        limit_um, " ".join([f"Zone {zone}: t_REN is {mm(limit_um)} mm, the greatest of: {listed}.", *notes])
    )


def open_question(scantling: Scantling) -> str:
    """What must still be entered before a thickness above t_REN can be called acceptable; "" if nothing."""
    if _zone(scantling)[0] == "A" and not scantling.shear_renewal_um:
        return (
            "A lower bracket must also keep the depth term of its frame. "
            "Enter as t_REN,S the greater of that and the thickness from the shear check."
        )
    return ""


def _zone(scantling: Scantling) -> tuple[str, list[str]]:
    for zone, letter in _ZONES.items():
        if zone in scantling.zones:
            return letter, []
    if scantling.kind in _ZONE_OF_KIND:
        return _ZONE_OF_KIND[scantling.kind], []
    return "B", ["No zone is stated, so zone B is assumed, the strictest part of the span."]


def _t_c_um(row_um: tuple[int, int, int], length_m: Decimal | None) -> int:
    """Interpolated on length and rounded down, which never lowers the limit."""
    if len(set(row_um)) == 1:
        return row_um[0]
    if not length_m:
        raise NeedsInput("Enter the ship's rule length: UR S31's t_C depends on it.")
    held_m = min(max(Decimal(length_m), Decimal(LENGTHS_M[0])), Decimal(LENGTHS_M[2]))
    low = 0 if held_m <= LENGTHS_M[1] else 1
    share = (held_m - LENGTHS_M[low]) / (LENGTHS_M[low + 1] - LENGTHS_M[low])
    return int(row_um[low] + share * (row_um[low + 1] - row_um[low]))


def _depth_term(scantling: Scantling, is_bracket: bool, notes: list[str]) -> dict[str, int]:
    if scantling.breadth_mm <= 0:
        raise NeedsInput("Enter the depth of the web: UR S31 limits depth over thickness in zones A and B.")
    k = material_factor(scantling.grade)
    flanges = scantling.zones & {Zone.SYMMETRIC_FRAME, Zone.ASYMMETRIC_FRAME}
    if not flanges:
        notes.append("The flange is assumed to be asymmetric, which is the stricter case.")
    if is_bracket:
        notes.append(
            "An integral bracket must also keep the depth term of the frame above it, which is not checked here."
        )
    ratio = DEPTH_RATIOS[is_bracket, flanges == {Zone.SYMMETRIC_FRAME}]
    return {f"depth {scantling.breadth_mm} / ({ratio} × √{k})": to_um(scantling.breadth_mm / (ratio * k.sqrt()))}
