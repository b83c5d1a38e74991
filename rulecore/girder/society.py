"""The hull girder of a ship that is judged by its society's in-service criterion."""

from dataclasses import replace

from rulecore.girder.checks import Limit, Sheet
from rulecore.girder.criteria import S7_IN_SERVICE, InServiceCriterion
from rulecore.girder.iacs import Iacs
from rulecore.girder.plan import FLANGES, MODULI, Quantity, rule_area_key
from rulecore.girder.requirements import own_rules
from rulecore.girder.rule_limits import RuleShare
from rulecore.girder.ship import GirderShip
from rulecore.girder.values import GirderCase, GirderResult

METHOD = "The society's in-service criterion"
_S7_FLOOR = RuleShare("Z_mc", Iacs, 90, S7_IN_SERVICE, with_loads=False)


def modulus_limit(
    ship: GirderShip, sheet: Sheet, modulus: Quantity, percent: float, criterion: InServiceCriterion
) -> Limit:
    clause = criterion.clause
    if criterion.modulus_baseline == "as_built":
        return sheet.share_of(modulus, "as_built", percent, clause, "society")
    with_loads = criterion.modulus_baseline == "rule"
    share = RuleShare("Z_society", own_rules if with_loads else Iacs, percent, clause, with_loads)
    return share.limit(ship, sheet, modulus)


def flange_limit(sheet: Sheet, flange: Quantity, percent: float, criterion: InServiceCriterion) -> Limit:
    clause, key = criterion.clause, rule_area_key(flange)
    if criterion.flange_baseline == "as_built":
        return sheet.share_of(flange, "as_built", percent, clause, "society")
    if sheet.case.plan_minima.get(key) is None:
        return Limit("rule", clause, why=f"Enter the {flange.name.lower()} at rule scantlings, from the plan.")
    stated = sheet.from_plan(flange, clause, key)
    if stated.passes_from is None:
        return replace(stated, baseline="rule")
    least_m2 = stated.passes_from * percent / 100
    sheet.step(flange, "society", f"{percent / 100:g} × {flange.symbol}_rule", least_m2, clause)
    return Limit("rule", clause, least_m2, least_m2)


def assess_by_society(ship: GirderShip, case: GirderCase) -> GirderResult:
    """UR S7's limit is shown beside any other, for the record: the ship's society may not have adopted it."""
    sheet, criterion = Sheet(case), case.criterion
    if criterion is None:
        sheet.block("Choose or enter the society's limit on the hull girder of a ship in service.")
    else:
        if criterion.modulus_percent is not None:
            for modulus in MODULI:
                sheet.check(modulus, modulus_limit(ship, sheet, modulus, criterion.modulus_percent, criterion))
        if criterion.flange_percent is not None:
            for flange in FLANGES:
                sheet.check(flange, flange_limit(sheet, flange, criterion.flange_percent, criterion))
    if criterion is None or criterion.clause != S7_IN_SERVICE:
        for modulus in MODULI:
            if (floor := _S7_FLOOR.limit(ship, sheet, modulus)).passes_from is not None:
                sheet.check(modulus, floor, decides=False, prefix="s7_", against="UR S7")
    return sheet.result(f"{METHOD}: {criterion.title or criterion.name}" if criterion else METHOD)
