"""Whether a ship must carry an approved loading manual and a loading instrument."""

import datetime
from dataclasses import dataclass, replace

from rulecore.citations import Clause
from rulecore.loading import clauses
from rulecore.loading.curves import exceeds
from rulecore.loading.values import Category, LoadingShip

S1_FROM = datetime.date(1998, 7, 1)
SEA_WATER_T_PER_M3 = 1.025
BULK_TYPES = ("bulk_carrier", "ore_carrier", "combination_carrier")
_ALWAYS_CATEGORY_ONE = ("chemical_tanker", "gas_carrier", "container_ship")
_UNEVENLY_LOADED = ("oil_tanker", *BULK_TYPES)
_ASK_CATEGORY = "It depends on the ship's category, which a surveyor has not stated."


@dataclass(frozen=True)
class Need:
    """`required` is None when the rules held here, or the particulars entered, do not settle it."""

    required: bool | None
    reason: str
    clause: Clause


@dataclass(frozen=True)
class Requirements:
    manual: Need
    instrument: Need
    category: str
    category_reason: str
    # Whether the ship's type and length leave the category for a surveyor to state.
    category_open: bool


def requirements(ship: LoadingShip) -> Requirements:
    """Each length threshold includes its own value: a Category I ship of exactly 100 m needs an instrument."""
    category, why = _category(ship)
    if ship.society == "nk":
        manual = Need(True, "ClassNK asks for one on every ship.", clauses.NK_REQUIRED)
        instrument = _nk_instrument(ship, category)
    else:
        clause = {"abs": clauses.ABS_REQUIRED, "rs": clauses.RS_REQUIRED}.get(ship.society, clauses.S1_REQUIRED)
        outside = _outside_scope(ship)
        manual = outside or _manual(ship, category, clause)
        instrument = outside or _instrument(ship.rule_length_m, "rule length", category, clause)
    if s1a_applies(ship):
        instrument = Need(True, "A bulk, ore or combination carrier of 150 m or more needs one.", clauses.S1A_REQUIRED)
        if contracted_under_s1(ship):
            manual = Need(True, instrument.reason, clauses.S1A_REQUIRED)
        elif ship.ship_type == "bulk_carrier" and ship.hull_construction == "single":
            reason = "A single side skin bulk carrier of 150 m or more needs one, with loading sequences."
            manual = Need(True, reason, clauses.S1A_REQUIRED)
    is_open = _category(replace(ship, category=Category.TWO))[0] == Category.TWO
    return Requirements(manual, instrument, category, why, is_open)


def s1a_applies(ship: LoadingShip) -> bool:
    """ABS and ClassNK measure the 150 m on the load line length."""
    length_m = (ship.society in ("abs", "nk") and ship.load_line_length_m) or ship.rule_length_m
    return ship.ship_type in BULK_TYPES and not ship.csr and (length_m or 0) >= 150


def contracted_under_s1(ship: LoadingShip) -> bool | None:
    """Whether it was contracted on or after 1 July 1998, as every CSR ship was."""
    if ship.csr:
        return True
    return None if ship.contracted_on is None else ship.contracted_on >= S1_FROM


def _category(ship: LoadingShip) -> tuple[str, str]:
    if ship.ship_type in _ALWAYS_CATEGORY_ONE:
        return Category.ONE.value, "Chemical tankers, gas carriers and ships with large deck openings always are."
    if ship.ship_type in _UNEVENLY_LOADED and (ship.rule_length_m or 0) >= 120:
        return Category.ONE.value, "It can be loaded unevenly, and is 120 m or longer."
    if ship.category:
        return ship.category, "As a surveyor has stated."
    if ship.ship_type in _UNEVENLY_LOADED:
        return (
            Category.ONE.value,
            "It can be loaded unevenly. Under 120 m, a surveyor can state Category II if its design allows for that.",
        )
    return "", "Its type does not settle it. A surveyor can state it."


def _outside_scope(ship: LoadingShip) -> Need | None:
    if ship.society == "rs":
        return None
    clause = clauses.ABS_REQUIRED if ship.society == "abs" else clauses.S1_SCOPE
    if (under := contracted_under_s1(ship)) is None:
        return Need(None, "Enter the contract date: the rule covers contracts from 1 July 1998.", clause)
    if not under:
        return Need(None, "Contracted before 1 July 1998: earlier rules decide, which Hullbook does not hold.", clause)
    if ship.society != "abs" and ship.rule_length_m and ship.rule_length_m < 65:
        return Need(None, "Under 65 m, the society's own rules decide.", clause)
    return None


def _manual(ship: LoadingShip, category: str, clause: Clause) -> Need:
    if ship.society == "abs":
        return Need(True, "ABS asks for one on every ship contracted from 1 July 1998.", clause)
    if not ship.rule_length_m:
        return Need(None, "Enter the rule length.", clause)
    if ship.rule_length_m >= 90:
        return Need(True, "Every ship of 90 m or more needs one.", clause)
    if category == Category.ONE:
        return Need(True, "A Category I ship needs one.", clause)
    if not (ship.deadweight_t and ship.breadth_m and ship.draught_m and ship.block_coefficient):
        return Need(None, "Enter the deadweight, breadth, draught and block coefficient.", clause)
    volume_m3 = ship.rule_length_m * ship.breadth_m * ship.draught_m * ship.block_coefficient
    share_pct = 100 * ship.deadweight_t / (SEA_WATER_T_PER_M3 * volume_m3)
    share = f"The deadweight is {share_pct:.1f} % of the displacement, taken as 1.025 L B T Cb"
    if exceeds(share_pct, 30):
        return Need(True, f"{share}: more than 30 %.", clause)
    if not category:
        return Need(None, _ASK_CATEGORY, clause)
    return Need(False, f"It is a Category II ship under 90 m. {share}: no more than 30 %.", clause)


def _instrument(length_m: float | None, which: str, category: str, clause: Clause) -> Need:
    if category == Category.TWO:
        return Need(False, "A Category II ship needs none.", clause)
    if not length_m:
        return Need(None, f"Enter the {which}.", clause)
    if length_m < 100:
        return Need(False, f"The {which} is under 100 m.", clause)
    if not category:
        return Need(None, _ASK_CATEGORY, clause)
    return Need(True, f"A Category I ship with a {which} of 100 m or more needs one.", clause)


def _nk_instrument(ship: LoadingShip, category: str) -> Need:
    """ClassNK lists tankers and bulk carriers by type, with no exception under 120 m."""
    category = Category.ONE.value if ship.ship_type in _UNEVENLY_LOADED else category
    return _instrument(ship.load_line_length_m, "load line length", category, clauses.NK_REQUIRED)
