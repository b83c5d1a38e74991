"""What the CSR for tankers ask of the ballast, homogeneous and propeller inspection conditions."""

from collections.abc import Sequence

from rulecore.loading import clauses
from rulecore.loading.curves import exceeds
from rulecore.loading.findings import Check, Validity
from rulecore.loading.values import Case, Condition, LoadingShip
from rulecore.loading.values import ConditionKind as Kind

TRIM_PER_LENGTH = 0.015
# The shaft a quarter of the diameter above the water leaves a quarter of it under water.
INSPECTION_IMMERSION_PCT = 25.0
# Our allowance: a manual's draughts are rounded, and are read on a deflected hull.
SCANTLING_DRAUGHT_TOLERANCE_M = 0.05


def check_csr_tanker(check: Check, ship: LoadingShip, conditions: Sequence[Condition]) -> None:
    """Trim must be by the stern, so an even keel fails. A trim of exactly 0.015 L passes."""
    intact = [condition for condition in conditions if condition.case != Case.FLOODED]
    for condition in intact:
        name, immersion = f"“{condition.name}”", condition.propeller_immersion_pct
        if condition.kind in (Kind.BALLAST, Kind.HEAVY_BALLAST):
            _test(check, name, "the cargo tanks are empty", condition.cargo_tanks_empty)
            immersed = None if immersion is None else not exceeds(100, immersion)
            _test(check, name, "the propeller is fully immersed", immersed, immersion, 100, "%")
            _check_trim(check, ship, condition)
        if condition.kind == Kind.HEAVY_BALLAST:
            _test(check, name, "the fore peak ballast tank, or the lower of two, is full", condition.fore_peak_full)
            _check_forward_draught(check, condition, intact)
        if condition.kind == Kind.HOMOGENEOUS:
            _test(check, name, "the ballast tanks are empty", condition.ballast_tanks_empty)
        if condition.kind == Kind.PROPELLER_INSPECTION:
            clear = None if immersion is None else not exceeds(immersion, INSPECTION_IMMERSION_PCT)
            what = "the shaft is a quarter of the propeller's diameter above the water"
            _test(check, name, what, clear, immersion, INSPECTION_IMMERSION_PCT, "%")
    if loaded := [condition for condition in intact if condition.kind == Kind.HOMOGENEOUS]:
        means = [(c.draught_aft_m + c.draught_forward_m) / 2 for c in loaded if c.draught_aft_m and c.draught_forward_m]
        deepest, reached = max(means, default=None), None
        if deepest and ship.draught_m:
            reached = not exceeds(ship.draught_m - SCANTLING_DRAUGHT_TOLERANCE_M, deepest)
        _test(check, "Homogeneous cargo", "one is at the scantling draught", reached, deepest, ship.draught_m, "m")


def _check_trim(check: Check, ship: LoadingShip, condition: Condition) -> None:
    aft_m, forward_m = condition.draught_aft_m, condition.draught_forward_m
    trim_m = None if aft_m is None or forward_m is None else aft_m - forward_m
    most_m = TRIM_PER_LENGTH * ship.rule_length_m if ship.rule_length_m else None
    holds = None if trim_m is None or most_m is None else trim_m > 0 and not exceeds(trim_m, most_m)
    _test(check, f"“{condition.name}”", "the trim is by the stern and at most 0.015 L", holds, trim_m, most_m, "m")


def _check_forward_draught(check: Check, heavy: Condition, conditions: Sequence[Condition]) -> None:
    """Departure is compared with departure, and arrival with arrival."""
    normal = [c.draught_forward_m for c in conditions if c.kind == Kind.BALLAST and c.stage == heavy.stage]
    if normal:
        least_m, draught_m = max(filter(None, normal), default=None), heavy.draught_forward_m
        holds = None if least_m is None or draught_m is None else not exceeds(least_m, draught_m)
        what = "the forward draught is no less than in normal ballast"
        _test(check, f"“{heavy.name}”", what, holds, draught_m, least_m, "m")


def _test(
    check: Check,
    subject: str,
    what: str,
    holds: bool | None,
    value: float | None = None,
    limit: float | None = None,
    unit: str = "",
) -> None:
    clause = clauses.CSR_TANKER_CONDITIONS
    formula = "Not known" if holds is None else ""
    check.show(subject, what[0].upper() + what[1:], formula, value, unit, limit=limit, passed=holds, source=clause)
    if holds is None:
        check.find(Validity.NOT_ASSESSED, f"{subject}: the figures entered do not show whether {what}.", clause)
    elif not holds:
        figures = f" ({value:g} {unit} against {limit:g} {unit})" if unit else ""
        check.find(Validity.NEEDS_REAPPROVAL, f"{subject} fails the requirement that {what}{figures}.", clause)
