"""Whether a test, as it was recorded, proves a tank or boundary."""

from dataclasses import dataclass
from decimal import ROUND_FLOOR, Decimal

from rulecore.citations import Clause
from rulecore.construction.results import (
    Check,
    Judgement,
    at_least,
    at_most,
    decided,
    figure,
    is_amount,
    judged,
    stated,
    undecided,
)
from rulecore.construction.ship import Newbuilding, RuleSet
from rulecore.construction.tank_heads import RequiredTest, required_test, water_column_m
from rulecore.construction.tank_tables import TABLES
from rulecore.construction.tanks import Boundary, Method, Proof, Tank

AIR_KPA = 15
VACUUM_KPA = (20, 26)
HOSE_KPA = 200
ABS_HOSE_KPA: dict[Boundary | None, int] = {Boundary.HATCH_COVER: 210, Boundary.HAWSE_PIPE: 206}
NOZZLE_MM = 12
HOSE_DISTANCE_M = Decimal("1.5")

BY_WATER = frozenset({Method.HYDROSTATIC, Method.HYDROPNEUMATIC})
BY_AIR = frozenset({Method.AIR, Method.FILLET_AIR, Method.VACUUM_BOX})


@dataclass(frozen=True)
class RecordedTest:
    """`head_m` is the water's height above the baseline. None means "not recorded".

    `pressure_kpa` is that of the air or the hose, or the depth of a vacuum, and is always positive.
    """

    method: Method
    head_m: Decimal | None = None
    pressure_kpa: Decimal | None = None
    nozzle_mm: Decimal | None = None
    distance_m: Decimal | None = None
    leaks: bool | None = None
    deformed: bool | None = None
    witnessed: bool | None = None
    # Asked only of a method that the rules allow case by case.
    method_approved: bool | None = None
    # Asked only of an aft peak.
    stern_tube_fitted: bool | None = None


def judge_test(ship: Newbuilding, tank: Tank, record: RecordedTest) -> Judgement:
    """A head or pressure exactly on its limit passes. A leak fails even where the required test is not known."""
    return judge_against(required_test(ship, tank), ship, tank, record)


def judge_against(required: RequiredTest, ship: Newbuilding, tank: Tank, record: RecordedTest) -> Judgement:
    if ship.rules is None or required.proof is None:
        unknown = undecided("Required test", " ".join(required.working), required.clause, *required.missing)
        faults = {"Leaks found": record.leaks, "Deformation found": record.deformed}
        return judged(unknown, *(decided(subject, False, "Yes.", None) for subject, found in faults.items() if found))
    table = TABLES[ship.rules]
    clause = table.methods
    checks = [
        _method(required.proof, record, table.is_s14, clause),
        *_figures(required, ship, tank, record, clause),
        stated("Leaks found", "leaks", record.leaks, clause, wanted=False),
        stated("Witnessed by a surveyor", "witnessed", record.witnessed, clause),
    ]
    if record.method in BY_WATER or record.deformed:
        checks.append(stated("Deformation found", "deformed", record.deformed, clause, wanted=False))
    if tank.boundary == Boundary.AFT_PEAK_TANK or (tank.boundary == Boundary.AFT_PEAK_VOID and table.is_s14):
        checks.append(stated("Stern tube fitted first", "stern_tube_fitted", record.stern_tube_fitted, table.clause))
    return judged(*checks)


def _methods(proof: Proof, is_s14: bool) -> tuple[set[Method], set[Method]]:
    """The methods that will always do, and those that will if approved."""
    if proof == Proof.STRUCTURAL:
        return {Method.HYDROSTATIC}, {Method.HYDROPNEUMATIC}
    if proof == Proof.VISUAL:
        return {Method.VISUAL}, set(Method)
    by_air = {*BY_AIR, Method.HYDROSTATIC} if is_s14 else {Method.AIR}
    if proof == Proof.LEAK:
        return by_air, {*BY_AIR, *BY_WATER, Method.OTHER}
    return by_air | {Method.HOSE, Method.HYDROSTATIC}, set(Method)


def _method(proof: Proof, record: RecordedTest, is_s14: bool, clause: Clause) -> Check:
    always, if_approved = _methods(proof, is_s14)
    working = f"{record.method.label}, where the rules ask for a {proof.label.lower()}."
    if record.method in always or record.method not in if_approved:
        return decided("Method", record.method in always, working, clause)
    if record.method_approved is None:
        return undecided("Method", f"{working} State whether the society approved it.", clause, "method_approved")
    approval = "The society approved it." if record.method_approved else "The society has not approved it."
    return decided("Method", record.method_approved, f"{working} {approval}", clause)


def _figures(
    required: RequiredTest, ship: Newbuilding, tank: Tank, record: RecordedTest, clause: Clause
) -> list[Check]:
    kpa = record.pressure_kpa
    if record.method in BY_WATER:
        return [_head(required, tank, record)]
    if record.method in (Method.AIR, Method.FILLET_AIR):
        return [at_least("Air pressure", "pressure_kpa", kpa, AIR_KPA, "kPa", clause)]
    if record.method == Method.VACUUM_BOX:
        return [
            at_least("Least vacuum", "pressure_kpa", kpa, VACUUM_KPA[0], "kPa", clause),
            at_most("Greatest vacuum", "pressure_kpa", kpa, VACUUM_KPA[1], "kPa", clause),
        ]
    if record.method == Method.HOSE:
        least_kpa = ABS_HOSE_KPA.get(tank.boundary, HOSE_KPA) if ship.rules == RuleSet.ABS_2007 else HOSE_KPA
        return [
            at_least("Hose pressure", "pressure_kpa", kpa, least_kpa, "kPa", clause),
            at_least("Nozzle bore", "nozzle_mm", record.nozzle_mm, NOZZLE_MM, "mm", clause),
            at_most("Distance from the joint", "distance_m", record.distance_m, HOSE_DISTANCE_M, "m", clause),
        ]
    return []


def _head(required: RequiredTest, tank: Tank, record: RecordedTest) -> Check:
    if not is_amount(record.head_m):
        return undecided("Head", "Enter the height that the water reached.", required.clause, "head_m")
    reached_m, reached = record.head_m, f"{figure(record.head_m)} m"
    if record.method == Method.HYDROPNEUMATIC:
        if not is_amount(record.pressure_kpa):
            return undecided("Head", "Enter the air pressure over the water.", required.clause, "pressure_kpa")
        reached_m += water_column_m(record.pressure_kpa, sea_water=tank.sea_water, rounding=ROUND_FLOOR)
        reached += f" and {figure(record.pressure_kpa)} kPa of air, together {figure(reached_m)} m"
    if required.proof != Proof.STRUCTURAL:
        # The rules give no head for water used as a leak test. It must at least wet every joint.
        if not is_amount(tank.top_m) or not tank.top_m:
            return undecided("Head", "Enter the height of the top, which the water must reach.", None, "top_m")
        return decided("Head", reached_m >= tank.top_m, f"{reached}, against the top at {figure(tank.top_m)} m.", None)
    working = f"The water reached {reached}. {' '.join(required.working)}"
    if required.least_head_m is not None and reached_m < required.least_head_m:
        return decided("Head", False, working, required.clause)
    if required.head_m is None:
        return undecided("Head", working, required.clause, *required.missing)
    return decided("Head", True, working, required.clause)
