"""Whether a rule covers a ship, where the particulars that decide it may not all be known."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from rulecore.construction.results import once
from rulecore.construction.ship import Newbuilding
from rulecore.survey.dates import in_words


@dataclass(frozen=True)
class Covered:
    """`holds` is None when the fields in `missing` are needed to tell."""

    holds: bool | None
    missing: tuple[str, ...] = ()


def all_of(*parts: Covered | bool) -> Covered:
    conditions = [part if isinstance(part, Covered) else Covered(part) for part in parts]
    if any(condition.holds is False for condition in conditions):
        return Covered(False)
    missing = once(name for condition in conditions for name in condition.missing)
    return Covered(None, missing) if missing else Covered(True)


def any_of(*parts: Covered) -> Covered:
    if any(part.holds for part in parts):
        return Covered(True)
    missing = once(name for part in parts for name in part.missing)
    return Covered(None, missing) if missing else Covered(False)


def answered(name: str, answer: bool | None) -> Covered:
    return Covered(answer, (name,) if answer is None else ())


def reaches(name: str, value: Decimal | int | None, threshold: int) -> Covered:
    """The threshold itself is covered. A size of 0 is not known."""
    return answered(name, value >= threshold if value else None)


def contracted_from(ship: Newbuilding, day: date) -> Covered:
    """With no contract date, a keel or delivery before the day shows that the contract was too."""
    if ship.contracted_on:
        return Covered(ship.contracted_on >= day)
    if any(later and later < day for later in (ship.keel_laid_on, ship.delivered_on)):
        return Covered(False)
    return Covered(None, ("contracted_on",))


@dataclass(frozen=True)
class ThreeDates:
    """The IMO's way of dating a rule: by contract; without one, by keel; and by delivery whatever the others."""

    contract: date
    keel: date
    delivery: date

    def __str__(self) -> str:
        return (
            f"contracted from {in_words(self.contract)}, laid down with no contract from {in_words(self.keel)} "
            f"or delivered from {in_words(self.delivery)}"
        )

    def cover(self, ship: Newbuilding) -> Covered:
        """A late keel with no contract date is taken as a ship built without a contract."""
        keel = ship.keel_laid_on
        if keel and keel >= (self.delivery if ship.contracted_on else self.keel):
            return Covered(True)
        late = ship.delivered_on >= self.delivery if ship.delivered_on else None
        return any_of(contracted_from(ship, self.contract), answered("delivered_on", late))
