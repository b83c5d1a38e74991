"""What test each space needs, and whether those on record prove it."""

import datetime
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from django.db.models import Max

from fleet.construction.coatings import coating_rows
from fleet.construction.common import build_of, newbuilding_of
from fleet.construction.models import Build, CoatingRecord, Tank, TightnessTest, Waiver
from fleet.ships.models import Ship
from rulecore import construction as rules
from rulecore.construction import Judgement, Proof, Standard, Verdict
from rulecore.construction.results import decided, judged, undecided
from rulecore.construction.tank_records import BY_WATER, judge_against
from rulecore.survey.dates import in_words


@dataclass
class TankRow:
    """`tank` is not saved for a space that nobody has dealt with. `tests` and `waiver` are those that stand.

    `measured_on` is the day of the last dry film readings, in a space under a PSPC.
    """

    book: "TestBook"
    tank: Tank
    is_coated: bool = False
    measured_on: datetime.date | None = None
    tests: list[TightnessTest] = field(default_factory=list)
    waiver: Waiver | None = None

    @property
    def key(self) -> str:
        return self.tank.key

    @cached_property
    def described(self) -> rules.Tank:
        tank, space = self.tank, self.tank.space
        usual = rules.boundary_of(self.book.described.ship_type, space.kind, space.arrangement) if space else None
        figures: dict[str, Any] = {name: getattr(tank, name) for name in Tank.DESIGN} | {
            "sea_water": bool(tank.sea_water)
        }
        figures["boundary"] = rules.Boundary(tank.boundary) if tank.boundary else usual
        return rules.Tank(**figures)

    @cached_property
    def required(self) -> rules.RequiredTest:
        return rules.required_test(self.book.described, self.described)

    def _last(self, tests: list[TightnessTest]) -> TightnessTest | None:
        """The yard's own test can find a fault, but does not take the place of one that a surveyor witnessed."""
        telling = [each for each in tests if each.witnessed or each.leaks or each.deformed]
        return next(reversed(telling or tests), None)

    def _judge(self, test: TightnessTest, proof: Proof | None = None) -> Judgement:
        required = replace(self.required, proof=proof) if proof else self.required
        return judge_against(required, self.book.described, self.described, _recorded(test))

    def _passes(self, test: TightnessTest, proof: Proof | None = None) -> bool:
        return self._judge(test, proof).verdict == Verdict.ACCEPTABLE

    def _puts_right(self, test: TightnessTest, fault: TightnessTest) -> bool:
        """A leak test will do after a leak. Deformation needs the test that the rules ask for."""
        if not test.witnessed or test.leaks is not False or (fault.deformed and test.deformed is not False):
            return False
        if self.required.proof is None or self._passes(test):
            return True
        return self.required.proof == Proof.STRUCTURAL and not fault.deformed and self._passes(test, Proof.LEAK)

    @cached_property
    def fault(self) -> TightnessTest | None:
        """The last test to find a leak or deformation that no later one has shown to be put right."""
        faults = [
            test
            for at, test in enumerate(self.tests, start=1)
            if (test.leaks or test.deformed) and not any(self._puts_right(later, test) for later in self.tests[at:])
        ]
        return next(reversed(faults), None)

    @cached_property
    def structural(self) -> Judgement | None:
        """Of its own last test by water."""
        test = self._last([each for each in self.tests if each.method in BY_WATER])
        return self._judge(test) if test else None

    @property
    def passed_structurally(self) -> bool:
        return bool(
            self.required.proof == Proof.STRUCTURAL
            and not self.fault
            and self.structural
            and self.structural.verdict == Verdict.ACCEPTABLE
        )

    @property
    def is_tried(self) -> bool:
        """Whether its record says anything of its strength, for or against."""
        return bool(self.structural or self.fault)

    @cached_property
    def tightness(self) -> Judgement:
        if fault := self.fault:
            working = f"{fault.get_method_display()}, {in_words(fault.date)}. No witnessed test has proved it since."
            subject = "Deformation found" if fault.deformed else "Leaks found"
            return judged(decided(subject, False, working, self.required.clause))
        last = self._last(self.tests)
        if self.required.proof is None:
            if self.waiver and not self.waiver.ground and not self.required.missing:
                return judged(decided("The surveyor's decision", True, self.waiver.reason, None))
            return judged(undecided("Required test", " ".join(self.required.working), self.required.clause))
        if self.required.proof != Proof.STRUCTURAL and last:
            return self._judge(last)
        is_faulty = any(each.leaks or each.deformed for each in self.tests if each.method in BY_WATER)
        if self.waiver and self.waiver.ground and not (self.passed_structurally or is_faulty):
            leak_test = self._last([each for each in self.tests if each.method not in BY_WATER]) or last
            return rules.judge_waiver(
                self.book.described,
                self.described,
                self._claim(self.waiver),
                _recorded(leak_test) if leak_test else None,
            )
        return self.structural or judged(
            undecided(self.required.proof.label, "None is on record.", self.required.clause)
        )

    def _claim(self, waiver: Waiver) -> rules.Waiver:
        """What the record shows comes before what is stated."""
        alike = [
            row
            for row in self.book.rows
            if row.passed_structurally and row.described.boundary == self.described.boundary
        ]
        facts: dict[str, Any] = {name: getattr(waiver, name) for name in Waiver.FACTS} | {
            "same_type_passed": bool(alike)
        }
        if waiver.similar_id:
            facts["similar_tank_passed"] = any(row.tank.pk == waiver.similar_id for row in alike)
        if sister := self.book.sister:
            facts["last_sister_delivered_on"] = facts["last_sister_delivered_on"] or sister.ship.delivery_date
            if twin := next((row for row in sister.rows if str(row.tank) == str(self.tank) and row.is_tried), None):
                facts["sister_passed"] = twin.passed_structurally
        return rules.Waiver(rules.Ground(waiver.ground), society_agreed=True, **facts)

    @cached_property
    def order(self) -> Judgement | None:
        """Of the first test that proved its joints, and their coating. None where the question does not arise."""
        if self.required.proof not in (Proof.STRUCTURAL, Proof.LEAK) or not (self.is_coated or self.tank.coated_on):
            return None
        subject, coated_on = "Order of testing and coating", self.tank.coated_on
        # A leak that is found before the coating undoes the tests that came before it.
        leaks = [at for at, each in enumerate(self.tests) if each.leaks and coated_on and each.date <= coated_on]
        first = next((each for each in self.tests[max(leaks, default=0) :] if self._passes(each, Proof.LEAK)), None)
        if first is None and self.tightness.verdict == Verdict.ACCEPTABLE:
            first = self._last(self.tests)
        if first is None and coated_on:
            return judged(undecided(subject, "Its joints are coated, and no test has proved them.", None))
        if first and coated_on and self.measured_on and self.measured_on < first.date <= coated_on:
            why = (
                f"Its dry film was last measured on {in_words(self.measured_on)}, before its joints were tested. "
                "Import the readings taken after they were coated."
            )
            return judged(undecided(subject, why, None))
        return rules.judge_coating_order(
            self.book.described,
            rules.Joint.FILLET,
            method=rules.Method(first.method) if first else rules.Method.AIR,
            tested_on=first.date if first else None,
            coated_on=coated_on,
            tested_first=self.tank.tested_first,
        )

    @cached_property
    def judgement(self) -> Judgement:
        return judged(*self.tightness.checks, *(self.order.checks if self.order else ()))


def _recorded(test: TightnessTest) -> rules.RecordedTest:
    figures: dict[str, Any] = {name: getattr(test, name) for name in (*TightnessTest.FIGURES, "witnessed")}
    figures["method"] = rules.Method(test.method)
    return rules.RecordedTest(**figures)


def tanks_of(ship: Ship) -> list[Tank]:
    """A ship's spaces, and then its other boundaries."""
    stored = list(ship.tanks.select_related("space").order_by("id"))
    of_space = {tank.space_id: tank for tank in stored}
    spaces = [of_space.get(space.pk) or Tank(ship=ship, space=space) for space in ship.spaces.all()]
    return spaces + [tank for tank in stored if not tank.space_id]


class TestBook:
    """A row for each of a ship's tanks."""

    def __init__(self, ship: Ship) -> None:
        self.ship, self.build = ship, build_of(ship)
        self.described = newbuilding_of(self.build)
        coatings = {row.space.pk: row for row in coating_rows(ship, self.described, with_records=False)}
        if self.build.tests_by_iacs:
            self.described = replace(self.described, rules=rules.RuleSet.IACS)
        films = ship.coating_records.filter(kind=CoatingRecord.Kind.FILM, withdrawn_because="").order_by()
        measured = dict(films.values_list("space").annotate(Max("date")))
        self.rows = [TankRow(self, tank) for tank in tanks_of(ship)]
        for row in self.rows:
            if coating := coatings.get(row.tank.space_id or 0):
                row.is_coated = coating.standard not in (Standard.NONE, Standard.RECOMMENDED, Standard.CARGO_OIL_OTHER)
                row.measured_on = measured.get(coating.space.pk) if coating.is_pspc else None
        by_tank = {row.tank.pk: row for row in self.rows}
        for test in ship.tightness_tests.filter(withdrawn_because="").order_by("date", "id"):
            by_tank[test.tank_id].tests.append(test)
        for waiver in ship.waivers.filter(withdrawn_because="").order_by("id"):
            by_tank[waiver.tank_id].waiver = waiver

    @cached_property
    def sister(self) -> "TestBook | None":
        """The first ship of the series."""
        build: Build = self.build
        while build.sister_of:
            build = build_of(build.sister_of)
        return None if build is self.build else TestBook(build.ship)
