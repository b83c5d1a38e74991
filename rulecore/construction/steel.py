"""The steel grade that a member must have, and whether the one fitted will do.

What is not known about a member or its ship is tried every way. Steel passes only if it would pass them all, and
fails only if it would fail them all.
"""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product
from typing import Any

from rulecore import grades
from rulecore.citations import Clause
from rulecore.construction import clauses
from rulecore.construction.results import Check, Judgement, decided, judged, stated, undecided
from rulecore.construction.ship import CHOOSE_RULES, Newbuilding, RuleSet
from rulecore.construction.steel_members import Region, SteelMember, categories_for
from rulecore.construction.steel_tables import Case, class_grade, least_grades, material_class, thickest_um
from rulecore.construction.wording import ask_for
from rulecore.units import mm

CLAUSES = {
    RuleSet.IACS: clauses.S6_GRADES,
    RuleSet.ABS_2007: clauses.ABS_GRADES,
    RuleSet.NK_PART_C: clauses.NK_GRADES,
    RuleSet.RS_PART_II: clauses.RS_GRADES,
    RuleSet.CSR_OT: clauses.CSR_OT_GRADES,
    RuleSet.CSR_BC: clauses.CSR_BC_GRADES,
    RuleSet.CSR_H: clauses.CSR_H_GRADES,
}
HIGHER_STRENGTH = {"A": "AH", "B": "AH", "D": "DH", "E": "EH"}
_UNREADABLE = "Our copy of ClassNK's grade tables is unreadable. Check the grade against the printed rules."


@dataclass(frozen=True)
class RequiredGrade:
    """`most` is the letter for ordinary steel that is sure to do, and `least` the one below which none can.

    They differ while the fields in `missing` are not entered, and are "" where the tables cannot be applied.
    """

    least: str
    most: str
    working: str
    clause: Clause | None
    missing: tuple[str, ...] = ()
    # ABS asks for grade D to be normalised in class III from 25 to 30 mm.
    normalised_d: bool = False

    @property
    def name(self) -> str:
        """Such as B/AH, or "" while it is not settled."""
        return _pair(self.most) if self.most and self.least == self.most else ""


def required_grade(ship: Newbuilding, member: SteelMember) -> RequiredGrade:
    """For service in air no colder than -10 °C, by the as-built thickness."""
    if ship.rules is None:
        return RequiredGrade("", "", CHOOSE_RULES, None, ("rules",))
    book, clause = _book(ship, ship.rules), CLAUSES[ship.rules]
    if book == RuleSet.NK_PART_C:
        return RequiredGrade("", "", _UNREADABLE, clause)
    if not ship.rule_length_m or member.as_built_um <= 0:
        missing = ("as_built_um",) if ship.rule_length_m else ("rule_length_m",)
        return RequiredGrade("", "", ask_for(missing), clause, missing)
    if ship.rule_length_m < 90 and book != RuleSet.RS_PART_II:
        return RequiredGrade("", "", "The tables are for ships of 90 m or more.", clause)
    if member.as_built_um > thickest_um(book):
        return RequiredGrade("", "", f"The tables stop at {mm(thickest_um(book))} mm: the society decides.", clause)
    return _from_tables(book, clause, ship, replace(member, grade="", plan_grade="", normalised=None))


def judge_grade(ship: Newbuilding, member: SteelMember) -> Judgement:
    """Toughness by the rules, in the column for the steel's own strength; and against the plan, if its grade is given.

    The rules' tables do not say how strong a member must be, so only `plan_grade` can show that steel is too weak.
    """
    required = required_grade(ship, member)
    if problem := _unreadable(member.grade):
        return judged(undecided("Steel grade", problem, required.clause, "grade", *required.missing))
    fitted = grades.parse_grade(member.grade)
    checks = [_toughness(ship, fitted, required)]
    if required.most and required.clause:
        if required.normalised_d and fitted.toughness == "D" and fitted.yield_mpa == grades.NORMAL_YIELD_MPA:
            normalised = stated("Normalised", "normalised", member.normalised, required.clause)
            if member.normalised is False and required.missing:
                normalised = undecided("Normalised", ask_for(required.missing), required.clause, *required.missing)
            checks.append(normalised)
        checks += _beyond_the_tables(ship, member, required.clause)
    if member.plan_grade.strip():
        checks.append(_against_plan(member))
    return judged(*checks)


def judge_strake_breadth(ship: Newbuilding, breadth_mm: int) -> Judgement:
    """For a single strake amidships that must be of class III or grade E: 800 + 5 L, and never more than 1800 mm."""
    subject = "Breadth of the strake"
    if ship.rules is None:
        return judged(undecided(subject, CHOOSE_RULES, None, "rules"))
    clause = clauses.NK_STRAKES if ship.rules == RuleSet.NK_PART_C else CLAUSES[ship.rules]
    if not ship.rule_length_m:
        return judged(undecided(subject, ask_for(["rule_length_m"]), clause, "rule_length_m"))
    least_mm = min(math.ceil(800 + 5 * ship.rule_length_m), 1800)
    if breadth_mm <= 0:
        return judged(undecided(subject, f"Enter it: it must be at least {least_mm} mm.", clause, "breadth_mm"))
    return judged(decided(subject, breadth_mm >= least_mm, f"{breadth_mm} mm, against at least {least_mm} mm.", clause))


def _book(ship: Newbuilding, rules: RuleSet) -> RuleSet:
    if rules == RuleSet.CSR_H:
        return RuleSet.CSR_OT if ship.ship_type == "oil_tanker" else RuleSet.CSR_BC
    return RuleSet(rules)


def _pair(letter: str) -> str:
    return f"{letter}/{HIGHER_STRENGTH[letter]}"


def _in_ice_belt(ship: Newbuilding, member: SteelMember) -> bool | None:
    return False if member.in_ice_belt is None and ship.ice_strengthened is False else member.in_ice_belt


@lru_cache(maxsize=4096)
def _from_tables(book: RuleSet, clause: Clause, ship: Newbuilding, member: SteelMember) -> RequiredGrade:
    assert ship.rule_length_m
    answers = {
        "in_cargo_region": member.in_cargo_region,
        "in_ice_belt": _in_ice_belt(ship, member),
        "at_superstructure_break": member.at_superstructure_break,
        "single_strength_deck": ship.single_strength_deck,
        "full_double_bottom": ship.full_double_bottom,
        "inner_bulkheads": True if ship.hull_construction == "double" else ship.inner_bulkheads,
        "bc_a_or_b": ship.bc_a_or_b,
    }
    choices: dict[str, tuple[Any, ...]] = {
        "category": (member.category,) if member.category else member.among or categories_for(member.kind),
        "region": (member.region,) if member.region else tuple(Region),
        **{name: (False, True) if answer is None else (answer,) for name, answer in answers.items()},
    }
    known = (book, ship.ship_type == "bulk_carrier", ship.rule_length_m, member.as_built_um)
    cases = {values: Case(*known, **dict(zip(choices, values, strict=True))) for values in product(*choices.values())}
    outcomes = {values: (_letter(case), _needs_normalising(case)) for values, case in cases.items()}
    missing = tuple(
        name
        for at, name in enumerate(choices)
        if any(found != outcomes[(*key[:at], choices[name][0], *key[at + 1 :])] for key, found in outcomes.items())
    )
    worst = max(outcomes, key=outcomes.__getitem__)
    least, most = min(outcomes.values())[0], outcomes[worst][0]
    working = _working(cases[worst])
    if missing:
        working = f"At least {_pair(least)}. The most that could apply: {working} {ask_for(missing)}"
    return RequiredGrade(least, most, working, clause, missing, any(found[1] for found in outcomes.values()))


def _letter(case: Case) -> str:
    return max([class_grade(material_class(case), case.as_built_um), *(letter for letter, _ in least_grades(case))])


def _needs_normalising(case: Case) -> bool:
    return case.book == RuleSet.ABS_2007 and material_class(case) == 3 and 25_000 < case.as_built_um <= 30_000


def _working(case: Case) -> str:
    number = material_class(case)
    by_class = class_grade(number, case.as_built_um)
    found = f"class {'I' * number}, which at {mm(case.as_built_um)} mm takes" if number else "no class, so"
    floors = "".join(f" At least {_pair(letter)} {why}." for letter, why in least_grades(case) if letter > by_class)
    return f"{case.category.label}. {case.region.label}: {found} {_pair(by_class)}.{floors}"


def _unreadable(grade: str) -> str:
    if not grade.strip():
        return "Enter the grade of the steel fitted."
    try:
        grades.parse_grade(grade)
    except ValueError as error:
        return str(error)
    # No hull steel falls short of grade A, so this only catches a name that may not be a hull steel's.
    return grades.grade_shortfall(grade, "A")


def _toughness(ship: Newbuilding, fitted: grades.Grade, required: RequiredGrade) -> Check:
    subject, clause = "Steel grade", required.clause
    if not required.most:
        return undecided(subject, required.working, clause, *required.missing)
    if fitted.yield_mpa > (355 if ship.rules == RuleSet.ABS_2007 else 390):
        return undecided(subject, f"Steel as strong as {fitted.name} is for the society to consider.", clause)
    # Higher strength A is tested as ordinary B is, so one order of test temperatures serves both columns.
    meets_most = fitted.impact_test_c <= grades.IMPACT_TEST_C[required.most]
    meets_least = fitted.impact_test_c <= grades.IMPACT_TEST_C[required.least]
    working = f"{fitted.name} is fitted. {required.working}"
    if meets_most == meets_least:
        return decided(subject, meets_most, working, clause)
    return undecided(subject, working, clause, *required.missing)


def _beyond_the_tables(ship: Newbuilding, member: SteelMember, clause: Clause) -> list[Check]:
    """What may ask for tougher steel than the tables that we hold."""
    checks = []
    if ship.cold_service is None:
        checks.append(undecided("Low temperature", ask_for(["cold_service"]), clause, "cold_service"))
    elif ship.cold_service:
        checks.append(undecided("Low temperature", "Hullbook does not hold the grades for air below -10 °C.", clause))
    if ship.rules != RuleSet.IACS:
        in_ice_belt = _in_ice_belt(ship, member)
        if in_ice_belt is None:
            name = "in_ice_belt" if ship.ice_strengthened else "ice_strengthened"
            checks.append(undecided("Ice strengthening", ask_for([name]), clause, name))
        elif in_ice_belt:
            checks.append(undecided("Ice strengthening", "Hullbook does not hold the grades by ice class.", clause))
    return checks


def _against_plan(member: SteelMember) -> Check:
    subject = "Against the plan"
    if problem := _unreadable(member.plan_grade):
        return undecided(subject, problem, grades.GRADES, "plan_grade")
    shortfall = grades.grade_shortfall(member.grade, member.plan_grade)
    as_good = f"At least as strong and as tough as the plan's {member.plan_grade.strip()}."
    return decided(subject, not shortfall, shortfall or as_good, grades.GRADES)
