"""What a construction check finds, and the comparisons that all of them use."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeGuard

from rulecore.citations import Clause
from rulecore.members import Coded


class Verdict(Coded):
    """From best to worst."""

    ACCEPTABLE = "acceptable", "Acceptable"
    NOT_ASSESSED = "not_assessed", "Not assessed"
    NOT_ACCEPTABLE = "not_acceptable", "Not acceptable"


@dataclass(frozen=True)
class Check:
    """One comparison. `missing` names the input fields that would settle it. Our own method has no clause."""

    subject: str
    verdict: Verdict
    working: str
    clause: Clause | None
    missing: tuple[str, ...] = ()


@dataclass(frozen=True)
class Judgement:
    checks: tuple[Check, ...]

    @property
    def verdict(self) -> Verdict:
        """The worst of the checks. With none, nothing has been assessed."""
        return max((check.verdict for check in self.checks), key=list(Verdict).index, default=Verdict.NOT_ASSESSED)

    @property
    def reasons(self) -> tuple[str, ...]:
        """Why it is not acceptable."""
        return tuple(f"{c.subject}: {c.working}" for c in self.checks if c.verdict != Verdict.ACCEPTABLE)

    @property
    def wanting(self) -> tuple[str, ...]:
        """The subjects of the checks that give it a verdict other than acceptable."""
        verdict = self.verdict
        return once(check.subject for check in self.checks if check.verdict == verdict != Verdict.ACCEPTABLE)

    @property
    def missing(self) -> tuple[str, ...]:
        return once(name for check in self.checks for name in check.missing)

    @property
    def confirmed(self) -> bool:
        return all(check.clause.confirmed for check in self.checks if check.clause)


def once(names: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(names))


def judged(*checks: Check) -> Judgement:
    return Judgement(checks)


def decided(subject: str, passed: bool, working: str, clause: Clause | None) -> Check:
    return Check(subject, Verdict.ACCEPTABLE if passed else Verdict.NOT_ACCEPTABLE, working, clause)


def undecided(subject: str, why: str, clause: Clause | None, *missing: str) -> Check:
    return Check(subject, Verdict.NOT_ASSESSED, why, clause, missing)


def is_amount(value: Decimal | None) -> TypeGuard[Decimal]:
    """Whether it has been entered, and is a number that is not negative."""
    return value is not None and Decimal(value).is_finite() and value >= 0


def figure(value: Decimal | int) -> str:
    """Exact, without trailing zeros."""
    return f"{Decimal(value).normalize():f}"


def at_least(subject: str, name: str, value: Decimal | None, limit: Decimal | int, unit: str, clause: Clause) -> Check:
    """A value on the limit passes. `name` is the field that holds it."""
    wanted = f"at least {figure(limit)} {unit}"
    if not is_amount(value):
        return undecided(subject, f"Enter it: it must be {wanted}.", clause, name)
    return decided(subject, value >= limit, f"{figure(value)} {unit}, against {wanted}.", clause)


def at_most(subject: str, name: str, value: Decimal | None, limit: Decimal | int, unit: str, clause: Clause) -> Check:
    """A value on the limit passes. `name` is the field that holds it."""
    wanted = f"at most {figure(limit)} {unit}"
    if not is_amount(value):
        return undecided(subject, f"Enter it: it must be {wanted}.", clause, name)
    return decided(subject, value <= limit, f"{figure(value)} {unit}, against {wanted}.", clause)


def stated(subject: str, name: str, answer: bool | None, clause: Clause, *, wanted: bool = True) -> Check:
    """A question with a yes or no answer."""
    if answer is None:
        return undecided(subject, "State whether this is so.", clause, name)
    return decided(subject, answer == wanted, "Yes." if answer else "No.", clause)
