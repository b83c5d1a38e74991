"""A limit on the section modulus that is a share of what the rules ask of a new ship."""

from collections.abc import Callable
from dataclasses import dataclass

from rulecore.citations import Clause
from rulecore.errors import NotAssessable
from rulecore.girder.checks import Limit, Sheet
from rulecore.girder.iacs import Iacs, is_amidships
from rulecore.girder.plan import MODULUS_DECK, Quantity
from rulecore.girder.requirements import NO_STILL_WATER, design_moment, load_modulus_cm3, new_ship_modulus_cm3
from rulecore.girder.ship import GirderShip
from rulecore.girder.working import CM3_PER_M3, Working

_OUTSIDE = (
    "The section is outside the midship 0.4 L and has less than the modulus required amidships. "
    "The rule leaves its limit to the society."
)


@dataclass(frozen=True)
class RuleShare:
    """`percent` of the rules' minimum modulus or, `with_loads`, of that or the modulus from the loads if greater."""

    symbol: str
    rules: Callable[[GirderShip, Working], Iacs]
    percent: float
    clause: Clause
    with_loads: bool

    def limit(self, ship: GirderShip, sheet: Sheet, modulus: Quantity) -> Limit:
        """Whatever part of the requirement can be worked can fail the section. Only the whole of it can pass it."""
        case, where = sheet.case, "deck" if modulus is MODULUS_DECK else "bottom"
        try:
            rules = self.rules(ship, sheet.working)
            k = rules.material_factor(where, case.yield_deck_mpa if where == "deck" else case.yield_bottom_mpa)
            minimum_cm3 = rules.minimum_modulus_cm3(where, k)
        except NotAssessable as error:
            return Limit("rule", self.clause, why=str(error))

        def share_m3(suffix: str, of: str, modulus_cm3: float) -> float:
            formula, part_cm3 = f"{self.percent / 100:g} × {of}_{where}", modulus_cm3 * self.percent / 100
            return rules.add(f"{self.symbol}{suffix}_{where}", formula, part_cm3, "cm³", self.clause) / CM3_PER_M3

        amidships, load_cm3, why = False, None, ""
        try:
            at = rules.position(case.x_m)
            amidships = is_amidships(at)
            if self.with_loads:
                moment = design_moment(rules, at, case.still_water)
                load_cm3 = None if moment.knm is None else load_modulus_cm3(rules, where, k, moment.knm)
                why = "" if moment.complete else NO_STILL_WATER
        except NotAssessable as error:
            why = str(error)

        if not self.with_loads:
            least_m3 = share_m3("", "Z_min", minimum_cm3)
            return Limit("rule", self.clause, least_m3 if amidships else None, least_m3, why or _OUTSIDE)
        if load_cm3 is None:
            floor_m3 = share_m3("_at_least", "Z_min", minimum_cm3) if amidships else None
            return Limit("rule", self.clause, floor_m3, None, why)
        new_cm3 = new_ship_modulus_cm3(rules, where, load_cm3, minimum_cm3 if amidships else None)
        if why:
            return Limit("rule", self.clause, share_m3("_at_least", "Z_new", new_cm3), None, why)
        least_m3 = share_m3("", "Z_new", new_cm3)
        if amidships or rules.covers_whole_length:
            return Limit("rule", self.clause, least_m3, least_m3)
        safe_m3 = max(least_m3, share_m3("_amidships", "Z_min", minimum_cm3))
        return Limit("rule", self.clause, least_m3, safe_m3, _OUTSIDE)
