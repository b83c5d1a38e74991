"""Figures that are well formed but look like another unit, sign or origin. Whoever sends them can vouch for them."""

from rulecore.loading.curves import peak
from rulecore.loading.values import EFFECTS, MOMENT, Case, ConditionKind, LoadingShip, Manual

# Wide bounds of our own on the greatest sea-going limit: kNm over L²B, and kN over LB. The rule wave moment is about
# 1.5 L²B and the wave shear 4 LB; a slip between tonnes and kN is a factor of ten.
_USUAL = {"moment": (0.25, 4.0), "shear force": (1.3, 20.0)}
_CHECK_UNIT = "Check the unit in the heading: tonnes and kilonewtons differ by a factor of ten."


def doubts_about(manual: Manual, ship: LoadingShip) -> dict[str, str]:
    """Messages, by what each is about."""
    doubts = {}
    length_m, positions = ship.rule_length_m, [limit.x_m for limit in manual.limits]
    if length_m and not min(positions) <= length_m / 2 <= max(positions):
        doubts["Positions"] = (
            f"The limits run from {min(positions):g} to {max(positions):g} m, and miss midships at {length_m / 2:g} m. "
            "Give metres from the aft end of the rule length, not frames or fractions of it."
        )
    for effect in EFFECTS:
        at_sea = peak(manual.curve(Case.SEA, effect.upper), manual.curve(Case.SEA, effect.lower))
        if length_m and ship.breadth_m:
            scale = ship.breadth_m * length_m ** (2 if effect is MOMENT else 1)
            least, most = (factor * scale for factor in _USUAL[effect.name])
            if not least <= at_sea <= most:
                doubts[f"Permissible {effect.name}"] = (
                    f"The greatest at sea is {at_sea:,.0f} {effect.unit}. On a ship of this size, "
                    f"{least:,.0f} to {most:,.0f} is usual. {_CHECK_UNIT}"
                )
        for case in (Case.HARBOUR, Case.FLOODED):
            greatest = peak(manual.curve(case, effect.upper), manual.curve(case, effect.lower))
            if manual.states(case) and not at_sea / 2 <= greatest <= 5 * at_sea:
                doubts[f"Permissible {effect.name} {case.label.lower()}"] = (
                    f"The greatest is {greatest:,.0f} {effect.unit}, against {at_sea:,.0f} at sea. {_CHECK_UNIT}"
                )
        greatest = peak(*(condition.curve(effect) for condition in manual.conditions))
        if manual.conditions and not at_sea / 5 <= greatest <= 4 * at_sea:
            doubts[f"The conditions' {effect.name}"] = (
                f"The greatest is {greatest:,.0f} {effect.unit}, against a limit at sea of {at_sea:,.0f}. {_CHECK_UNIT}"
            )
    ballast = [each.curve(MOMENT) for each in manual.conditions if each.kind == ConditionKind.BALLAST]
    if ballast and all(sum(value for _, value in curve) < 0 for curve in ballast):
        doubts["Signs"] = "Every normal ballast condition sags, and ships in ballast usually hog. Hogging is positive."
    return doubts
