"""The longitudinal strength of an ESP oil tanker of 130 m or more that is not a CSR ship.

UR Z10.4 Annex III covers double hulls; Annex III of UR Z10.1 says the same for the rest.
"""

from dataclasses import replace
from datetime import date

from rulecore.citations import Clause
from rulecore.girder import society
from rulecore.girder.checks import Sheet
from rulecore.girder.iacs import Iacs
from rulecore.girder.plan import FLANGES, MODULI
from rulecore.girder.rule_limits import RuleShare
from rulecore.girder.ship import GirderShip
from rulecore.girder.values import EspTable, GirderCase, GirderCheck, GirderResult
from rulecore.girder.working import is_positive

FLANGE_AREA = Clause("IACS UR Z10.4", "Rev.18", "Annex III, 2.1.2")
REQUIRED_MODULUS = replace(FLANGE_AREA, number="Annex III, 2.2.1.1")
MINIMUM_MODULUS = replace(FLANGE_AREA, number="Annex III, 2.2.1.2 and Appendix 2")

METHOD = "ESP oil tanker: flange areas, then section modulus"
LEAST_LENGTH_M = 130
KEPT_PERCENT = 90
TABLE_2_FROM = date(2002, 7, 1)
# The rule length stands in for the load line length when it is further than this from the limit.
_LENGTH_DOUBT_M = 13

Z_REQ = RuleShare("Z_req", Iacs, KEPT_PERCENT, REQUIRED_MODULUS, with_loads=True)
Z_MC = RuleShare("Z_mc", Iacs, KEPT_PERCENT, MINIMUM_MODULUS, with_loads=False)


def is_esp_tanker(ship: GirderShip) -> bool | None:
    """Whether the annex covers the ship; None if that turns on a length that is not entered.

    Combination carriers are oil tankers here (UR Z10.1, 1.2.1).
    """
    if ship.csr or not ship.esp or ship.ship_type not in ("oil_tanker", "combination_carrier"):
        return False
    if is_positive(ship.load_line_length_m):
        return ship.load_line_length_m >= LEAST_LENGTH_M
    if is_positive(ship.rule_length_m) and abs(ship.rule_length_m - LEAST_LENGTH_M) > _LENGTH_DOUBT_M:
        return ship.rule_length_m > LEAST_LENGTH_M
    return None


def assess_esp_tanker(ship: GirderShip, case: GirderCase) -> GirderResult:
    """A flange that has lost exactly 10 % passes, and so does a modulus exactly on its limit."""
    sheet = Sheet(case, in_cm=True)
    flanges = _check_flanges(sheet)
    if not is_esp_tanker(ship):
        sheet.set_aside(flanges)
        sheet.block(f"Enter the ship's load line length: the ESP criteria apply from {LEAST_LENGTH_M} m.")
        return sheet.result(METHOD)

    by_modulus = any(check.passed is False for check in flanges)
    if by_modulus:
        sheet.set_aside([check for check in flanges if check.passed is not None])
        sheet.notes.append("A flange has lost more than 10 %, so the section modulus decides unless it is restored.")
    table = _check_moduli(ship, sheet, decides=by_modulus)
    if case.criterion and case.criterion.flange_percent is not None:
        for flange in FLANGES:
            limit = society.flange_limit(sheet, flange, case.criterion.flange_percent, case.criterion)
            sheet.check(flange, limit, decides=False, prefix="society_", against="the society's criterion")
    if case.x_m is not None and is_positive(ship.rule_length_m) and not 0.25 <= case.x_m / ship.rule_length_m <= 0.75:
        sheet.notes.append("The section is outside the midship 0.5 L, beyond which the ESP criteria ask for no check.")
    sheet.notes.append("The result holds only if the fillet welds of the longitudinals are sound.")
    if not by_modulus:
        table = 1 if all(check.passed for check in flanges) else None
    return sheet.result(METHOD, table)


def _check_flanges(sheet: Sheet) -> list[GirderCheck]:
    checks = []
    for flange in FLANGES:
        check = sheet.check(flange, sheet.share_of(flange, "as_built", KEPT_PERCENT, FLANGE_AREA))
        if check.as_built and check.passed is not None:
            symbol, lost_cm2 = flange.symbol, check.as_built - check.value
            sheet.working.add(f"{symbol}_lost", f"{symbol}_as_built − {symbol}_act", lost_cm2, "cm²", FLANGE_AREA)
            formula, percent = f"100 × {symbol}_lost / {symbol}_as_built", 100 * lost_cm2 / check.as_built
            sheet.working.add(f"{symbol}_diminution", formula, percent, "%", FLANGE_AREA)
        checks.append(check)
    return checks


def _check_moduli(ship: GirderShip, sheet: Sheet, *, decides: bool) -> EspTable | None:
    """Z_mc binds a ship of any date, so it can fail one whose date is not known."""
    table: EspTable | None = None
    if ship.constructed_on:
        table = 2 if ship.constructed_on >= TABLE_2_FROM else 3
    share, criterion = Z_REQ if table == 2 else Z_MC, sheet.case.criterion
    for modulus in MODULI:
        sheet.check(modulus, share.limit(ship, sheet, modulus), decides=decides, against=share.symbol)
    if criterion and criterion.modulus_percent is not None:
        for modulus in MODULI:
            limit = society.modulus_limit(ship, sheet, modulus, criterion.modulus_percent, criterion)
            sheet.check(modulus, limit, decides=decides, prefix="society_", against="the society's criterion")
    elif decides and table == 3:
        sheet.block(
            "A tanker constructed before 1 July 2002 must also meet its society's limit on the section modulus "
            "in service: choose or enter it."
        )
    if decides and table is None:
        sheet.block("Enter the date on which the keel was laid: the limit on the section modulus changed in 2002.")
    return table
