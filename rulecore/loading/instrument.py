"""The loading instrument's accuracy against the manual's own conditions."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from rulecore.errors import NeedsInput
from rulecore.loading import clauses
from rulecore.loading.curves import exceeds, value_at
from rulecore.loading.findings import Check, Topic, Validity
from rulecore.loading.requirements import Need
from rulecore.loading.values import EFFECTS, Condition, Effect, Manual

LEAST_CONDITIONS = 4
OF_VALUE_PCT = 3.0
OF_PERMISSIBLE_PCT = 1.5
# Five years between special surveys, and the three months by which one can be extended.
SPECIAL_SURVEY_INTERVAL = datetime.timedelta(days=1918)


@dataclass(frozen=True)
class ReadOut:
    condition: str
    effect: Effect
    x_m: float
    error_pct: float
    allowed_pct: float
    formula: str

    @property
    def passed(self) -> bool:
        return not exceeds(self.error_pct, self.allowed_pct)


@dataclass(frozen=True)
class AccuracyTest:
    day: datetime.date
    witnessed: bool
    readings: list[Condition]


def read_out_error(*, manual: float, shown: float, permissible: float) -> tuple[float, float, str]:
    """The error and its allowance in per cent, and the formula.

    Above half the permissible value the error is a share of the manual's value, and at half or less a share of the
    permissible one. The clause does not say whose value picks the branch: we take the manual's.
    """
    large = exceeds(abs(manual), abs(permissible) / 2)
    base = abs(manual if large else permissible)
    formula = f"100 × |{shown:,.0f} − ({manual:,.0f})| / {base:,.0f}"
    return 100 * abs(shown - manual) / base, OF_VALUE_PCT if large else OF_PERMISSIBLE_PCT, formula


def read_outs(manual: Manual, readings: Sequence[Condition]) -> list[ReadOut]:
    """Compare every reading. Raises NeedsInput if they do not make a test."""
    approved = {condition.key: condition for condition in manual.conditions}
    found: list[ReadOut] = []
    for reading in readings:
        if (condition := approved.get(reading.key)) is None:
            raise NeedsInput(f"The manual has no condition “{reading.name}”.")
        for effect in EFFECTS:
            stated, shown = dict(condition.curve(effect)), reading.curve(effect)
            limits = [manual.curve(condition.case, name) for name in (effect.upper, effect.lower)]
            before = len(found)
            for x_m, value in shown:
                where = f"{effect.name} at {x_m:g} m for “{condition.name}”"
                if x_m not in stated:
                    raise NeedsInput(f"The manual states no {where} to compare with.")
                permissible = value_at(limits[(stated[x_m] or value) < 0], x_m) or 0
                if stated[x_m] or permissible:
                    error = read_out_error(manual=stated[x_m], shown=value, permissible=permissible)
                    found.append(ReadOut(condition.name, effect, x_m, *error))
                elif value:
                    raise NeedsInput(f"The manual's {where} is zero and has no limit. Leave that reading out.")
            if len(found) - before < 2:
                raise NeedsInput(f"“{reading.name}” needs a {effect.name} at two read-out points or more.")
    if len(readings) < LEAST_CONDITIONS:
        raise NeedsInput(f"A test needs {LEAST_CONDITIONS} of the manual's conditions. This has {len(readings)}.")
    return found


def check_instrument(
    need: Need, manual: Manual, tests: Sequence[AccuracyTest], today: datetime.date
) -> tuple[Check, datetime.date | None]:
    """Judge the last witnessed test and any since, oldest first. Also gives the last day on which a pass counts."""
    check = Check(Topic.INSTRUMENT)
    last = max((at for at, test in enumerate(tests) if test.witnessed), default=None)
    for test in tests[last or 0 :]:
        _check_test(check, manual, test)
    if check.findings:
        return check, None
    until = None if last is None else tests[last].day + SPECIAL_SURVEY_INTERVAL
    if last is not None and until and today <= until:
        check.find(Validity.VALID, f"It passed a witnessed accuracy test on {tests[last].day}.", clauses.NK_ACCURACY)
        return check, until
    if need.required is False:
        check.find(Validity.VALID, f"No instrument is required. {need.reason}", need.clause)
    elif need.required is None:
        message = f"No current accuracy test is recorded, and an instrument may be required. {need.reason}"
        check.find(Validity.NOT_ASSESSED, message, need.clause)
    else:
        since = "against this revision" if last is None else f"since {tests[last].day}, more than a survey cycle ago"
        message = f"An instrument is required, and no surveyor has witnessed an accuracy test {since}."
        check.find(Validity.NOT_ASSESSED, message, clauses.S1_SURVEY)
    return check, None


def _check_test(check: Check, manual: Manual, test: AccuracyTest) -> None:
    compared = read_outs(manual, test.readings)
    compared.sort(key=lambda each: each.error_pct / each.allowed_pct)
    governing = {(each.condition, each.effect.name): each for each in compared}
    for _, each in sorted(governing.items()):
        subject, what = (
            f"Test of {test.day}: “{each.condition}”",
            f"Worst error in {each.effect.name}, at {each.x_m:g} m",
        )
        check.at_most(subject, what, each.formula, each.error_pct, "%", each.allowed_pct, clauses.NK_ACCURACY)
    if not (worst := compared[-1]).passed:
        check.find(
            Validity.NEEDS_REAPPROVAL,
            f"The instrument failed its test of {test.day}: the {worst.effect.name} at {worst.x_m:g} m in "
            f"“{worst.condition}” is {worst.error_pct:.2f} % out, and {worst.allowed_pct:g} % is allowed. "
            "It must be corrected, and tested again before a surveyor.",
            clauses.NK_ACCURACY,
        )
