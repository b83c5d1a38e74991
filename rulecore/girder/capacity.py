"""The still water moments that a worn section can carry at sea.

No rule spells this out. Our method turns the in-service criterion round: it finds the moments at which Z_act equals
Z_req, where Z_req is 90 % of what a new ship would need. Wastage is thereby allowed for once.
"""

from rulecore.errors import NeedsInput, OutOfScope
from rulecore.girder import esp
from rulecore.girder.criteria import InServiceCriterion
from rulecore.girder.iacs import Iacs, is_amidships
from rulecore.girder.requirements import own_rules
from rulecore.girder.ship import GirderShip, NavigationArea
from rulecore.girder.values import Capacity
from rulecore.girder.working import CM3_PER_M3, Working, at_least, is_positive


def still_water_capacity(
    ship: GirderShip,
    x_m: float | None,
    *,
    modulus_deck_m3: float | None,
    modulus_bottom_m3: float | None,
    yield_deck_mpa: float | None,
    yield_bottom_mpa: float | None,
    criterion: InServiceCriterion | None = None,
) -> Capacity:
    """Raises NotAssessable. The moments are rounded to 0.001 kN·m, so that a limit exactly on them compares equal.

    An ESP tanker in unrestricted service is worked by UR S7 and S11, as its verdict is; any other ship by its own
    rules. A criterion that keeps more than 90 % of the rule modulus takes the place of the 90 %. There is no minimum
    modulus outside the midship 0.4 L, so `meets_minimum` is true there.
    """
    if ship.csr:
        raise OutOfScope("A CSR ship is judged by the CSR hull girder criteria alone, with no reduced envelope.")
    by_annex = bool(esp.is_esp_tanker(ship)) and ship.area == NavigationArea.UNRESTRICTED
    rules = Iacs(ship, Working()) if by_annex else own_rules(ship, Working())
    at, add = rules.position(x_m), rules.add
    percent, clause = float(esp.KEPT_PERCENT), esp.REQUIRED_MODULUS if by_annex else None
    if criterion and criterion.modulus_baseline == "rule" and (criterion.modulus_percent or 0) > percent:
        percent, clause = criterion.modulus_percent or percent, criterion.clause
    share = add("s", "share of a new ship's modulus that must remain (our method)", percent / 100, "", clause)

    meets_minimum, totals_knm = True, []
    flanges = (("deck", modulus_deck_m3, yield_deck_mpa), ("bottom", modulus_bottom_m3, yield_bottom_mpa))
    for where, modulus_m3, yield_mpa in flanges:
        if not is_positive(modulus_m3):
            raise NeedsInput(f"The section modulus at {where} is not known.")
        actual_cm3 = add(f"Z_{where}_act", "as gauged and repaired", modulus_m3 * CM3_PER_M3, "cm³")
        k = rules.material_factor(where, yield_mpa)
        if is_amidships(at):
            least_cm3 = share * rules.minimum_modulus_cm3(where, k)
            meets_minimum &= at_least(actual_cm3, add(f"Z_mc_{where}", f"s × Z_min_{where}", least_cm3, "cm³", clause))
        total_knm = actual_cm3 * rules.stress_mpa(where, k) / (1000 * share)
        totals_knm.append(add(f"Mt_{where}", f"Z_{where}_act × sigma_{where} / (1000 × s)", total_knm, "kN·m"))
    total_knm = add("Mt", "min(Mt_deck, Mt_bottom)", min(totals_knm), "kN·m")

    hogs_knm: list[float] = []
    sags_knm: list[float] = []
    for case in rules.bendings(at):
        formula = f"{'' if case.hogging else '−'}Mt{'' if case.factor == 1 else ' / K'} − {case.wave_symbol}"
        still_knm = (total_knm if case.hogging else -total_knm) / case.factor - case.wave_knm
        (hogs_knm if case.hogging else sags_knm).append(add(f"Ms_{case.name}", formula, round(still_knm, 3), "kN·m"))
    return Capacity(min(hogs_knm), max(sags_knm), meets_minimum, rules.working.steps)
