"""Setting the properties of a gauged section against their limits, and reaching a verdict from the checks."""

from dataclasses import dataclass, replace

from rulecore.citations import Clause
from rulecore.girder.plan import PLAN_MINIMA, WITH_MINIMA, Quantity
from rulecore.girder.values import Baseline, EspTable, GirderCase, GirderCheck, GirderResult
from rulecore.girder.working import CM2_PER_M2, CM3_PER_M3, CM4_PER_M4, Working, at_least, is_positive

_IN_CENTIMETRES = {"m²": CM2_PER_M2, "m³": CM3_PER_M3, "m⁴": CM4_PER_M4}
_STATES = {
    "as_built": "as built",
    "gross": "as built less any voluntary addition",
    "net50": "as built less any voluntary addition and half the corrosion addition",
}
# A plan's figure that is a smaller share of as-built than this is in the wrong unit, or belongs to another section.
_LEAST_PLAN_SHARE = 0.5
# Our as-built figure and the yard's differ a little, and a baseline at rule scantlings may equal as-built.
_MOST_PLAN_SHARE = 1.1


@dataclass(frozen=True)
class Limit:
    """What is known of a limit, in metres: under `fails_below` the section fails, and from `passes_from` it passes.

    The two are equal when the limit is known. Between them, or where one is None, `why` says what is lacking.
    """

    baseline: Baseline
    clause: Clause | None
    fails_below: float | None = None
    passes_from: float | None = None
    why: str = ""


class Sheet:
    """The checks of one section as they are made. With `in_cm`, figures are shown as the ESP tables print them."""

    def __init__(self, case: GirderCase, *, in_cm: bool = False) -> None:
        self.case, self.in_cm, self.working = case, in_cm, Working()
        self.checks: list[GirderCheck] = []
        self.notes: list[str] = []
        self._lacking: dict[str, str] = {}
        self._blockers: list[str] = []
        self._plan_keys_used: set[str] = set()

    def block(self, reason: str) -> None:
        """Something is lacking without which the section cannot pass, though it can still fail."""
        self._blockers.append(reason)

    def _shown(self, quantity: Quantity, value: float) -> tuple[float, str]:
        return (value * _IN_CENTIMETRES[quantity.unit], f"c{quantity.unit}") if self.in_cm else (value, quantity.unit)

    def step(self, quantity: Quantity, suffix: str, formula: str, value: float, clause: Clause | None = None) -> str:
        symbol = f"{quantity.symbol}_{suffix}"
        self.working.add(symbol, formula, *self._shown(quantity, value), clause)
        return symbol

    def share_of(self, quantity: Quantity, state: str, percent: float, clause: Clause, suffix: str = "limit") -> Limit:
        """A percentage of what the section itself has in one thickness state."""
        if state == "net50" and not self.case.additions_known:
            why = "Enter the corrosion addition of every member, or the minima on the midship section plan."
            return Limit("as_built", clause, why=why)
        if not is_positive(whole := quantity.of(getattr(self.case, state))):
            return Limit("as_built", clause, why=_has_none(quantity))
        symbol = self.step(quantity, state, f"{quantity.name.lower()}, {_STATES[state]}", whole)
        limit = whole * percent / 100
        self.step(quantity, suffix, f"{percent / 100:g} × {symbol}", limit, clause)
        return Limit("as_built", clause, limit, limit)

    def on_plan(self, quantity: Quantity) -> bool:
        return self.case.plan_minima.get(quantity.key) is not None

    def from_plan(self, quantity: Quantity, clause: Clause | None, key: str = "") -> Limit:
        self._plan_keys_used.add(key or quantity.key)
        stated, built = float(self.case.plan_minima[key or quantity.key]), quantity.of(self.case.as_built)
        if not is_positive(built):
            return Limit("plan", clause, why=_has_none(quantity))
        if not _LEAST_PLAN_SHARE * built <= stated <= _MOST_PLAN_SHARE * built:
            why = (
                f"The plan's {quantity.name.lower()}, {stated:g} {quantity.unit}, cannot belong to a section that has "
                f"{built:.4g} {quantity.unit} as built. Check its unit, and the section."
            )
            return Limit("plan", clause, why=why)
        self.step(quantity, "rule" if key else "plan", f"{quantity.name.lower()} stated on the plan", stated, clause)
        return Limit("plan", clause, stated, stated)

    def check(
        self, quantity: Quantity, limit: Limit, *, decides: bool = True, prefix: str = "", against: str = ""
    ) -> GirderCheck:
        """Exactly on the limit passes."""
        actual, built = quantity.of(self.case.actual), quantity.of(self.case.as_built)
        passed, shown_limit, why = None, None, limit.why
        if not is_positive(actual):
            actual, why = 0.0, _has_none(quantity)
        elif limit.passes_from is not None and at_least(actual, limit.passes_from):
            passed, shown_limit = True, self._shown(quantity, limit.passes_from)[0]
        elif limit.fails_below is not None and not at_least(actual, limit.fails_below):
            passed, shown_limit = False, self._shown(quantity, limit.fails_below)[0]
        self.step(quantity, "act", f"{quantity.name.lower()}, as gauged and repaired", actual)
        value, unit = self._shown(quantity, actual)
        check = GirderCheck(
            code=prefix + quantity.code,
            name=f"{quantity.name}, against {against}" if against else quantity.name,
            value=value,
            limit=shown_limit,
            unit=unit,
            baseline=limit.baseline,
            passed=passed,
            decides=decides,
            clause=limit.clause,
            as_built=self._shown(quantity, built)[0] if is_positive(built) else None,
        )
        self.checks.append(check)
        self._lacking[check.code] = why
        return check

    def set_aside(self, checks: list[GirderCheck]) -> None:
        """Keep checks for the record only, because the rule offers another way to pass."""
        self.checks = [replace(check, decides=False) if check in checks else check for check in self.checks]

    def _check_rest_of_plan(self) -> None:
        for quantity in WITH_MINIMA:
            if self.on_plan(quantity) and quantity.key not in self._plan_keys_used:
                self.check(quantity, self.from_plan(quantity, None), prefix="plan_", against="the plan")
        for key in sorted(self.case.plan_minima.keys() - {minimum.key for minimum in PLAN_MINIMA}):
            self.block(f"“{key}” is not a minimum that a plan can give.")

    def result(self, method: str, esp_table: EspTable | None = None) -> GirderResult:
        """A minimum on the plan binds whatever the method. One failure fails the section, whatever is unknown."""
        self._check_rest_of_plan()
        deciding = [check for check in self.checks if check.decides]
        failures = [shortfall(check) for check in deciding if check.passed is False]
        lacking = [*self._blockers, *(self._lacking[check.code] for check in deciding if check.passed is None)]
        others = [
            f"{shortfall(check)} This does not decide the verdict."
            for check in self.checks
            if check.passed is False and not check.decides
        ]
        clauses = [*(check.clause for check in deciding), *(step.clause for step in self.working.steps)]
        unconfirmed = [f"The working rests on {clause}." for clause in clauses if clause and not clause.confirmed]
        return GirderResult(
            verdict="failed" if failures else "not_assessed" if lacking or not deciding else "passed",
            method=method,
            esp_table=esp_table,
            checks=self.checks,
            reasons=list(dict.fromkeys([*failures, *lacking, *self.notes, *others, *unconfirmed])),
            steps=self.working.steps,
        )


def shortfall(check: GirderCheck) -> str:
    """With as many decimals as it takes to tell the value from its limit."""
    limit, first = check.limit or 0.0, 0 if check.unit.startswith("c") else 3
    places = next((n for n in range(first, 12) if round(check.value, n) != round(limit, n)), 12)
    source = {"as_built": "as-built", "rule": "the rule", "plan": "the plan"}[check.baseline]
    return (
        f"{check.name}: {check.value:,.{places}f} {check.unit} is under the limit of "
        f"{limit:,.{places}f} {check.unit}, which is taken from {source}."
    )


def _has_none(quantity: Quantity) -> str:
    remedy = "say in the section file which members belong to it" if quantity.part else "check the section file"
    return f"The section has no {quantity.name.lower()}: {remedy}."
