"""Whether a manual has the conditions that its rules ask for, each within its limits."""

from dataclasses import dataclass

from rulecore.citations import Clause
from rulecore.loading import clauses
from rulecore.loading.csr_tankers import check_csr_tanker
from rulecore.loading.curves import exceeds, value_at
from rulecore.loading.findings import Check, Topic, Validity, listed
from rulecore.loading.requirements import contracted_under_s1, s1a_applies
from rulecore.loading.values import EFFECTS, IN_HARBOUR, Case, Condition, Effect, LoadingShip, Manual, Stage
from rulecore.loading.values import ConditionKind as Kind

_BOTH_STAGES = (Kind.HOMOGENEOUS, Kind.HOMOGENEOUS_HEAVY, Kind.BALLAST, Kind.HEAVY_BALLAST, Kind.PART_LOAD)


@dataclass(frozen=True)
class Comparison:
    """A load against the limits at its position. `limit` is the one that it passes, or else the one on its side."""

    effect: Effect
    x_m: float
    value: float
    limit: float
    over: bool

    @property
    def usage_pct(self) -> float | None:
        return 100 * self.value / self.limit if self.limit and self.value * self.limit >= 0 else None

    def __str__(self) -> str:
        unit = self.effect.unit
        return f"{self.effect.name} {self.value:,.0f} {unit} at {self.x_m:g} m against {self.limit:,.0f} {unit}"


def compare(condition: Condition, manual: Manual, effect: Effect) -> tuple[Comparison | None, list[float]]:
    """The worst of the condition's loads, and the positions at which it has a load but the manual no limit."""
    uppers, lowers = (manual.curve(condition.case, name) for name in (effect.upper, effect.lower))
    compared, beyond = [], []
    for x_m, value in condition.curve(effect):
        upper, lower = value_at(uppers, x_m), value_at(lowers, x_m)
        under = lower is not None and exceeds(lower, value)
        if (limit := lower if under or value < 0 else upper) is not None:
            over = under or (upper is not None and exceeds(value, upper))
            compared.append(Comparison(effect, x_m, value, limit, over))
        elif value:
            beyond.append(x_m)
    return max(compared, key=lambda each: (each.over, each.usage_pct or 0), default=None), beyond


def check_within_limits(check: Check, condition: Condition, manual: Manual, subject: str) -> None:
    for effect in EFFECTS:
        worst, beyond = compare(condition, manual, effect)
        if worst:
            what = f"Governing {effect.name}, at {worst.x_m:g} m"
            formula = f"Within the limits {Case(condition.case).label.lower()}"
            check.show(subject, what, formula, worst.value, effect.unit, limit=worst.limit, passed=not worst.over)
            if worst.over:
                check.find(Validity.NEEDS_REAPPROVAL, f"{subject} is outside its limits: {worst}.")
        if beyond:
            check.find(
                Validity.NOT_ASSESSED,
                f"{subject} has a {effect.name} at {beyond[0]:g} m, beyond the positions at which limits are stated.",
            )
        elif not worst:
            check.find(Validity.NOT_ASSESSED, f"{subject} has no {effect.name} that can be compared with a limit.")


def required_kinds(ship: LoadingShip) -> dict[Kind, Clause]:
    """Those that the rules ask for outright. The ones asked for "where applicable" are the surveyor's to judge."""
    kinds = [Kind.HOMOGENEOUS]
    if ship.ship_type != "passenger_ship":
        kinds += [Kind.BALLAST]
    if ship.ship_type not in ("passenger_ship", "other") or ship.society in ("nk", "abs"):
        kinds += [Kind.DOCKING]
    if ship.ship_type in ("oil_tanker", "chemical_tanker", "combination_carrier") and ship.society != "nk":
        kinds += [Kind.CARGO_HANDLING]
    if ship.ship_type == "gas_carrier":
        kinds += [Kind.PART_LOAD]
    if ship.society == "nk":
        kinds += [Kind.LIGHTSHIP]
    general = {"nk": clauses.NK_CONDITIONS, "abs": clauses.ABS_CONDITIONS}.get(ship.society, clauses.S1_CONDITIONS)
    required = dict.fromkeys(kinds, general)
    if s1a_applies(ship) and contracted_under_s1(ship):
        more = (Kind.HOMOGENEOUS_HEAVY, Kind.SHORT_VOYAGE, Kind.MULTI_PORT, Kind.CARGO_HANDLING)
        required |= dict.fromkeys(more, clauses.S1A_CONDITIONS)
    elif s1a_applies(ship) and _single_side_bulk_carrier(ship):
        required[Kind.CARGO_HANDLING] = clauses.S1A_REQUIRED
    if ship.is_csr_tanker:
        csr = [Kind.HOMOGENEOUS, Kind.BALLAST, Kind.HEAVY_BALLAST, Kind.BALLAST_EXCHANGE, Kind.DESIGN_BALLAST]
        required |= dict.fromkeys([*csr, *IN_HARBOUR], clauses.CSR_TANKER_CONDITIONS)
    return required


def check_conditions(ship: LoadingShip, manual: Manual) -> Check:
    check = Check(Topic.CONDITIONS)
    _check_contents(check, ship, manual)
    for condition in manual.conditions:
        check_within_limits(check, condition, manual, f"“{condition.name}”")
    if ship.is_csr_tanker:
        check_csr_tanker(check, ship, manual.conditions)
    if check.verdict == Validity.VALID:
        check.find(
            Validity.VALID, f"The required conditions are there, and all {len(manual.conditions)} are within limits."
        )
    if ship.csr and ship.csr != "csr_ot":
        held = "the 2008 CSR for tankers" if ship.is_csr_tanker else "the requirements for all ships"
        check.find(Validity.VALID, f"The list is that of {held}. The list in this ship's own CSR is not checked.")
    return check


def _single_side_bulk_carrier(ship: LoadingShip) -> bool:
    return ship.ship_type == "bulk_carrier" and ship.hull_construction == "single"


def _check_contents(check: Check, ship: LoadingShip, manual: Manual) -> None:
    missing: dict[Clause, list[str]] = {}
    for kind, clause in required_kinds(ship).items():
        cases = (Case.SEA, Case.HARBOUR) if kind in (*IN_HARBOUR, Kind.LIGHTSHIP) else (Case.SEA,)
        held = [condition for condition in manual.conditions if condition.kind == kind and condition.case in cases]
        for stage in (Stage.DEPARTURE, Stage.ARRIVAL) if kind in _BOTH_STAGES else (None,):
            names = [condition.name for condition in held if stage in (None, condition.stage)]
            wanted = f"{kind.label}, {stage}" if stage else kind.label
            check.show(
                "Required conditions", wanted, listed(names) or "Missing", None, "", passed=bool(names), source=clause
            )
            if not names:
                missing.setdefault(clause, []).append(wanted)
    for clause, wanted_here in missing.items():
        check.find(
            Validity.NEEDS_REAPPROVAL, f"Required conditions are missing: {'; '.join(wanted_here).lower()}.", clause
        )

    if ship.society == "nk" and not manual.states(Case.HARBOUR):
        check.find(Validity.NEEDS_REAPPROVAL, "The manual has no harbour limits.", clauses.NK_HARBOUR)
    if not s1a_applies(ship):
        return
    if (under_s1a := contracted_under_s1(ship)) is None:
        message = "Enter the contract date: it decides which conditions a ship of this type needs."
        check.find(Validity.NOT_ASSESSED, message, clauses.S1A_REQUIRED)
    flooded = manual.states(Case.FLOODED) and any(condition.case == Case.FLOODED for condition in manual.conditions)
    if under_s1a and ship.ship_type == "bulk_carrier" and not flooded:
        lacks = "The manual lacks limits or results for a flooded hold."
        if ship.hull_construction == "single":
            check.find(Validity.NEEDS_REAPPROVAL, lacks, clauses.S1A_FLOODED)
        elif ship.hull_construction == "double":
            message = f"{lacks} With a double side it needs them only if UR S17 applies, which is not checked."
            check.find(Validity.VALID, message, clauses.S1A_FLOODED)
        else:
            check.find(Validity.NOT_ASSESSED, f"{lacks} Enter the hull construction.", clauses.S1A_FLOODED)
