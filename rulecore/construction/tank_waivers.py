"""When a leak test may take the place of a structural test."""

from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal

from rulecore.citations import Clause
from rulecore.construction import clauses
from rulecore.construction.results import Check, Judgement, decided, figure, is_amount, judged, stated, undecided
from rulecore.construction.ship import TANKERS, Newbuilding, RuleSet, Solas
from rulecore.construction.tank_heads import required_test
from rulecore.construction.tank_records import RecordedTest, judge_against
from rulecore.construction.tank_tables import TABLES, Table
from rulecore.construction.tanks import Boundary, Proof, Tank
from rulecore.members import Coded
from rulecore.survey.dates import add_years, in_words

SMALL_UNDER_M3 = 2
_CARGO = (Boundary.CARGO_OIL_TANK, Boundary.CHEMICAL_TANK)
# The peak bulkheads, the inner bottom and the inner skins bound these, and they are the subdivision.
_NEVER_OUTSIDE_SUBDIVISION = (
    *_CARGO,
    *(Boundary.FORE_PEAK_TANK, Boundary.AFT_PEAK_TANK, Boundary.DOUBLE_SIDE_TANK, Boundary.DOUBLE_HULL_TANK),
    *(Boundary.DOUBLE_BOTTOM_TANK, Boundary.DOUBLE_BOTTOM_FUEL_TANK),
    *(Boundary.BALLAST_HOLD, Boundary.CHAIN_LOCKER, Boundary.FORWARD_CHAIN_LOCKER),
)
_SEGREGATES = "A boundary of cargo or pollutants"


class Ground(Coded):
    SIMILAR_TANK = "similar_tank", "A similar tank of this ship was structurally tested"
    SISTER_SHIP = "sister_ship", "An earlier ship of the series was structurally tested"
    OUTSIDE_SUBDIVISION = "outside_subdivision", "The tank is no part of the watertight subdivision"
    SMALL_TANK = "small_tank", "The tank holds under 2 m³"
    COFFERDAM = "cofferdam", "It is a cofferdam"


@dataclass(frozen=True)
class Waiver:
    """A claim, and the facts that it rests on. Each ground asks only for some; None means "not stated"."""

    ground: Ground
    # The society accepts the ground, and has not asked for more structural tests.
    society_agreed: bool | None = None
    # It bounds a cargo space of a tanker or combination carrier, or holds segregated cargo or a pollutant.
    segregates_cargo: bool | None = None
    similar_tank_passed: bool | None = None
    # A ship built to the same plans at the same yard passed her structural tests.
    sister_passed: bool | None = None
    # On this ship, a tank of the same row of the table passed a structural test.
    same_type_passed: bool | None = None
    last_sister_delivered_on: date | None = None
    # After a break in the series, the society has accepted the yard's workmanship and an NDT plan.
    workmanship_accepted: bool | None = None
    volume_m3: Decimal | None = None


def judge_waiver(ship: Newbuilding, tank: Tank, waiver: Waiver, leak_test: RecordedTest | None) -> Judgement:
    """Acceptable only if the book offers the ground, its conditions hold and the tank has passed a leak test."""
    required = required_test(ship, tank)
    if ship.rules is None or required.proof is None:
        return judged(undecided("Required test", " ".join(required.working), required.clause, *required.missing))
    if required.proof != Proof.STRUCTURAL:
        return judged(undecided("Waiver", "There is no structural test to waive: record the test.", required.clause))
    table = TABLES[ship.rules]
    clause = _clause(ship, table)
    conditions = _s14(ship, tank, waiver, clause) if table.is_s14 else _older(ship, tank, waiver, table)
    if conditions is None:
        why = f"“{waiver.ground.label}” is no ground for this space under these rules."
        if table.is_s14 and ship.solas == Solas.APPLIES and waiver.ground in (Ground.SIMILAR_TANK, Ground.SISTER_SHIP):
            why += " A SOLAS ship needs an exemption or equivalent from her flag."
        return judged(decided("Waiver", False, why, clause))
    conditions.append(stated("Agreed by the society", "society_agreed", waiver.society_agreed, clause))
    if leak_test is None:
        return judged(*conditions, undecided("Leak test", "Record the leak test.", clause, "leak_test"))
    return judged(*conditions, *judge_against(replace(required, proof=Proof.LEAK), ship, tank, leak_test).checks)


def _clause(ship: Newbuilding, table: Table) -> Clause:
    if not table.is_s14:
        return table.clause
    if ship.rules != RuleSet.IACS:
        return table.methods
    return {Solas.EXEMPT: clauses.S14_EXEMPT, Solas.OUTSIDE: clauses.S14_NON_SOLAS}.get(ship.solas, table.methods)


def _segregates(ship: Newbuilding, tank: Tank, waiver: Waiver) -> bool | None:
    return True if tank.boundary in _CARGO and ship.ship_type in TANKERS else waiver.segregates_cargo


def _similar(waiver: Waiver, clause: Clause) -> Check:
    return stated("A similar tank passed", "similar_tank_passed", waiver.similar_tank_passed, clause)


def _sister(waiver: Waiver, clause: Clause) -> Check:
    return stated("An identical ship passed", "sister_passed", waiver.sister_passed, clause)


def _older(ship: Newbuilding, tank: Tank, waiver: Waiver, table: Table) -> list[Check] | None:
    clause = table.clause
    if waiver.ground == Ground.COFFERDAM:
        return [] if tank.boundary == Boundary.COFFERDAM else None
    if waiver.ground == Ground.SISTER_SHIP and tank.boundary == Boundary.FORWARD_CHAIN_LOCKER:
        return [_sister(waiver, clause)]
    if waiver.ground not in (Ground.SIMILAR_TANK, Ground.SISTER_SHIP) or tank.boundary not in table.waivable:
        return None
    is_sister = waiver.ground == Ground.SISTER_SHIP
    basis = _sister(waiver, clause) if is_sister else _similar(waiver, clause)
    segregates = _segregates(ship, tank, waiver)
    if ship.rules == RuleSet.CSR_OT and not is_sister:
        return [basis]
    if ship.rules == RuleSet.CSR_OT and segregates:
        return [basis, undecided(_SEGREGATES, "On a sister ship, the society's own rules decide.", clause)]
    return [basis, stated(_SEGREGATES, "segregates_cargo", segregates, clause, wanted=False)]


def _s14(ship: Newbuilding, tank: Tank, waiver: Waiver, clause: Clause) -> list[Check] | None:
    segregates = _segregates(ship, tank, waiver)
    if ship.solas == Solas.APPLIES:
        is_offered = waiver.ground == Ground.OUTSIDE_SUBDIVISION and tank.boundary not in _NEVER_OUTSIDE_SUBDIVISION
        return [] if is_offered else None
    if waiver.ground == Ground.SMALL_TANK:
        if not is_amount(waiver.volume_m3) or not waiver.volume_m3:
            return [undecided("Volume", "Enter the tank's volume.", clause, "volume_m3")]
        working = f"{figure(waiver.volume_m3)} m³, against under {SMALL_UNDER_M3} m³."
        return [decided("Volume", waiver.volume_m3 < SMALL_UNDER_M3, working, clause)]
    if waiver.ground == Ground.SIMILAR_TANK:
        return [_similar(waiver, clause), stated(_SEGREGATES, "segregates_cargo", segregates, clause, wanted=False)]
    if waiver.ground != Ground.SISTER_SHIP:
        return None
    checks = [_sister(waiver, clause), _unbroken_series(ship, waiver, clause)]
    if segregates or waiver.similar_tank_passed:
        return [*checks, _similar(waiver, clause)]
    if segregates is None:
        checks.append(stated(_SEGREGATES, "segregates_cargo", None, clause))
    # Part C asks for one tank on each sister, and Part B for one of each type.
    tested = "Another tank of this ship passed" if ship.solas == Solas.OUTSIDE else "A tank of this type passed"
    return [*checks, stated(tested, "same_type_passed", waiver.same_type_passed, clause)]


def _unbroken_series(ship: Newbuilding, waiver: Waiver, clause: Clause) -> Check:
    """A keel laid two years or more after the last delivery needs the yard to be accepted again."""
    subject, delivered_on = "Break in the series", waiver.last_sister_delivered_on
    if waiver.workmanship_accepted:
        return decided(subject, True, "The society has accepted the yard's workmanship and its NDT plan.", clause)
    if not ship.keel_laid_on or not delivered_on:
        name = "last_sister_delivered_on" if ship.keel_laid_on else "keel_laid_on"
        return undecided(subject, "Enter when this keel was laid and the last sister delivered.", clause, name)
    dates = f"The keel was laid on {in_words(ship.keel_laid_on)} and the last delivery was on {in_words(delivered_on)}"
    if ship.keel_laid_on < add_years(delivered_on, 2):
        return decided(subject, True, f"{dates}: no break of two years.", clause)
    working = f"{dates}: after two years the society must accept the yard's workmanship and an NDT plan."
    if waiver.workmanship_accepted is None:
        return undecided(subject, working, clause, "workmanship_accepted")
    return decided(subject, False, working, clause)
