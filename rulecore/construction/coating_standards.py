"""Which coating standard a space of a new ship must meet."""

from dataclasses import dataclass
from datetime import date

from rulecore.citations import Clause
from rulecore.construction import clauses
from rulecore.construction.scope import Covered, ThreeDates, all_of, answered, any_of, contracted_from, reaches
from rulecore.construction.ship import Newbuilding, RuleSet
from rulecore.construction.tanks import CARGO_TANK_KINDS
from rulecore.construction.wording import ask_for
from rulecore.members import BULK_SHIPS, Coded
from rulecore.survey.dates import in_words

BALLAST_DATES = ThreeDates(date(2008, 7, 1), date(2009, 1, 1), date(2012, 7, 1))
CSR_BALLAST_FROM = date(2006, 12, 8)
CARGO_OIL_DATES = ThreeDates(date(2013, 1, 1), date(2013, 7, 1), date(2016, 1, 1))
CARGO_OIL_FROM_T = 5000

_CSR_CLAUSES: dict[RuleSet | None, Clause] = {RuleSet.CSR_OT: clauses.CSR_OT_PSPC, RuleSet.CSR_BC: clauses.CSR_BC_PSPC}
_VOIDS = ("void", "cofferdam", "pipe_tunnel")


class Standard(Coded):
    PSPC_BALLAST = "pspc_ballast", "PSPC for ballast tanks and double-side skin spaces, MSC.215(82)"
    PSPC_CARGO_OIL = "pspc_cargo_oil", "PSPC for cargo oil tanks, MSC.288(87)"
    CARGO_OIL_OTHER = "cargo_oil_other", "For cargo oil tanks, an alternative under MSC.289(87) or the flag's exemption"
    HARD_COATING = "hard_coating", "Hard coating, epoxy or equivalent"
    HOLD_COATING = "hold_coating", "Epoxy or equivalent on the hold, coamings and covers, bar the tank top and hopper"
    RECOMMENDED = "recommended", "Coating recommended, and not required"
    NONE = "none", "No particular standard"


PSPC_LIMITS = {Standard.PSPC_BALLAST: clauses.PSPC_LIMITS, Standard.PSPC_CARGO_OIL: clauses.PSPC_OIL_LIMITS}
NO_LIMITS = "Only the two PSPC set limits. Any other coating is judged against its maker's specification."


@dataclass(frozen=True)
class RequiredCoating:
    """`standard` is None while it is not settled."""

    standard: Standard | None
    reason: str
    clause: Clause | None
    missing: tuple[str, ...] = ()


def required_coating(ship: Newbuilding, kind: str, arrangement: str = "") -> RequiredCoating:
    """`kind` and `arrangement` are the space record's codes. Each threshold of size and date includes itself."""
    hard = RequiredCoating(Standard.HARD_COATING, "It carries sea water ballast.", clauses.BALLAST_COATING)
    if kind == "ballast_tank":
        return _ballast_standard(ship, Covered(True), "a dedicated ballast tank") or hard
    if kind in CARGO_TANK_KINDS and (found := _cargo_oil_standard(ship)):
        return found
    if kind in ("cargo_ballast_tank", "cargo_ballast_hold"):
        return hard
    if kind == "cargo_hold" and ship.ship_type in BULK_SHIPS:
        return RequiredCoating(Standard.HOLD_COATING, "It is a bulk carrier's hold.", clauses.HOLD_COATING)
    if kind in _VOIDS and ship.ship_type in BULK_SHIPS:
        is_side = arrangement in ("double_side", "double_hull", "wing") if arrangement else None
        in_scope = all_of(answered("arrangement", is_side), reaches("load_line_length_m", ship.load_line_length_m, 150))
        if found := _ballast_standard(ship, in_scope, "a double-side skin space of a bulk carrier of 150 m or more"):
            return found
    if kind in _VOIDS and ship.ship_type in BULK_SHIPS | {"oil_tanker"}:
        return RequiredCoating(Standard.RECOMMENDED, "It is a void of a tanker or bulk carrier.", clauses.VOID_COATING)
    return RequiredCoating(Standard.NONE, "No coating standard held here covers this space on this ship.", None)


def under_ballast_pspc(ship: Newbuilding) -> Covered:
    """Whether the ship's ballast tanks come under MSC.215(82)."""
    voyages = ship.international or ship.rules == RuleSet.RS_PART_II
    by_solas = all_of(voyages, reaches("gross_tonnage", ship.gross_tonnage, 500), BALLAST_DATES.cover(ship))
    return any_of(_by_csr(ship), by_solas)


def under_cargo_oil_pspc(ship: Newbuilding) -> Covered:
    """Whether its cargo tanks come under MSC.288(87). Combination carriers and chemical tankers do not."""
    return all_of(_is_new_crude_tanker(ship), reaches("deadweight_t", ship.deadweight_t, CARGO_OIL_FROM_T))


def _by_csr(ship: Newbuilding) -> Covered:
    if ship.rules is None:
        return Covered(None, ("rules",)) if ship.ship_type in ("oil_tanker", "bulk_carrier") else Covered(False)
    if ship.rules == RuleSet.CSR_H:
        return Covered(True)
    return all_of(ship.rules.is_csr, contracted_from(ship, CSR_BALLAST_FROM))


def _is_new_crude_tanker(ship: Newbuilding) -> Covered:
    return all_of(
        ship.ship_type == "oil_tanker",
        ship.international or ship.rules == RuleSet.RS_PART_II,
        answered("carries_crude", ship.carries_crude),
        CARGO_OIL_DATES.cover(ship),
    )


def _ballast_standard(ship: Newbuilding, space: Covered, what: str) -> RequiredCoating | None:
    covered = all_of(space, under_ballast_pspc(ship))
    if covered.holds is None:
        reason = f"The ballast tank standard may apply. {ask_for(covered.missing)}"
        return RequiredCoating(None, reason, clauses.PSPC_SCOPE, covered.missing)
    if not covered.holds:
        return None
    if ship.rules in _CSR_CLAUSES and _by_csr(ship).holds:
        reason = f"It is {what}, on a CSR ship contracted from {in_words(CSR_BALLAST_FROM)}."
        return RequiredCoating(Standard.PSPC_BALLAST, reason, _CSR_CLAUSES[ship.rules])
    reason = f"It is {what}, on a ship of 500 GT or more that is {BALLAST_DATES}."
    return RequiredCoating(Standard.PSPC_BALLAST, reason, clauses.PSPC_DATES)


def _cargo_oil_standard(ship: Newbuilding) -> RequiredCoating | None:
    covered = under_cargo_oil_pspc(ship)
    if covered.holds is None:
        reason = f"The cargo oil tank standard may apply. {ask_for(covered.missing)}"
        return RequiredCoating(None, reason, clauses.CARGO_OIL_SCOPE, covered.missing)
    if covered.holds:
        reason = f"It is a cargo tank of a crude oil tanker of 5000 t deadweight or more that is {CARGO_OIL_DATES}."
        return RequiredCoating(Standard.PSPC_CARGO_OIL, reason, clauses.CARGO_OIL_SCOPE)
    as_printed = all_of(_is_new_crude_tanker(ship), reaches("deadweight_t", ship.deadweight_t, 500))
    if ship.rules == RuleSet.RS_PART_II and as_printed.holds is not False:
        reason = "The Register prints 500 t deadweight where SOLAS has 5000 t. Ask it whether the standard applies."
        return RequiredCoating(None, reason, clauses.RS_CARGO_OIL)
    return None
