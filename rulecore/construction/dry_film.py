"""Dry film thickness by the 90/10 rule. Thicknesses are micrometres, and nothing is rounded."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from rulecore.citations import Clause
from rulecore.construction import clauses
from rulecore.construction.coating_standards import NO_LIMITS, PSPC_LIMITS, Standard
from rulecore.construction.results import (
    Check,
    Judgement,
    Verdict,
    at_least,
    decided,
    figure,
    is_amount,
    judged,
    undecided,
)

EPOXY_NOMINAL_UM = 320
FLAT_M2_PER_READING = 5


@dataclass(frozen=True)
class FilmSpecification:
    """For one space, or one part of it that is judged alone. None means "not known"."""

    # For the whole system. That of a system that is not epoxy is the maker's, and may be under 320.
    nominal_um: Decimal = Decimal(EPOXY_NOMINAL_UM)
    epoxy: bool = True
    maximum_um: Decimal | None = None
    flat_area_m2: Decimal | None = None
    # The check points on edges, stiffeners, openings and complex parts, from the inspection plan.
    further_points: int | None = None

    @property
    def least_readings(self) -> int | None:
        if not is_amount(self.flat_area_m2) or self.further_points is None or self.further_points < 0:
            return None
        return math.ceil(self.flat_area_m2 / FLAT_M2_PER_READING) + self.further_points or None


def judge_dry_film(standard: Standard, specification: FilmSpecification, readings_um: Sequence[Decimal]) -> Judgement:
    """At least 90 % of the readings reach the nominal thickness, none is under 90 % of it, and none over the maximum.

    A reading or a share exactly on its limit passes. Too few readings cannot pass, but one out of limits still fails.
    """
    if standard not in PSPC_LIMITS:
        return judged(undecided("Dry film thickness", NO_LIMITS, None))
    clause, nominal_um = PSPC_LIMITS[standard], specification.nominal_um
    if not is_amount(nominal_um) or not nominal_um:
        return judged(undecided("Nominal thickness", "Enter the nominal thickness.", clause, "nominal_um"))
    readings = [reading for reading in readings_um if is_amount(reading)]
    count = _count(specification, len(readings), len(readings_um) - len(readings))
    checks = [count]
    if specification.epoxy:
        checks.append(at_least("Nominal thickness", "nominal_um", nominal_um, EPOXY_NOMINAL_UM, "µm", clause))
    if readings:
        checks += [
            _share(readings, nominal_um, count, clause),
            at_least("Thinnest reading", "readings_um", min(readings), nominal_um * Decimal("0.9"), "µm", clause),
            _thickest(readings, specification.maximum_um, clause),
        ]
    return judged(*checks)


def _count(specification: FilmSpecification, taken: int, unreadable: int) -> Check:
    """The cargo oil standard's own annex is not in our copy, so both standards are counted by the ballast one."""
    subject, clause, least = "Number of readings", clauses.PSPC_LIMITS, specification.least_readings
    if unreadable:
        return undecided(subject, f"{unreadable} cannot be read as a thickness.", clause, "readings_um")
    if least is None:
        why = "Enter the flat area and the number of check points elsewhere."
        return undecided(subject, why, clause, "flat_area_m2", "further_points")
    working = f"{taken} taken, against at least {least}: one for each 5 m² of flat area, and the further points."
    if taken < least:
        return undecided(subject, working, clause, "readings_um")
    return decided(subject, True, working, clause)


def _share(readings: list[Decimal], nominal_um: Decimal, count: Check, clause: Clause) -> Check:
    subject = "Share at nominal thickness"
    reached = sum(reading >= nominal_um for reading in readings)
    least = -(-9 * len(readings) // 10)
    working = f"{reached} of {len(readings)} reach {figure(nominal_um)} µm, against at least {least} (90 %)."
    if count.verdict != Verdict.ACCEPTABLE:
        return undecided(subject, f"{working} The readings are not known to be complete.", clause)
    return decided(subject, reached >= least, working, clause)


def _thickest(readings: list[Decimal], maximum_um: Decimal | None, clause: Clause) -> Check:
    subject = "Thickest reading"
    if not is_amount(maximum_um) or not maximum_um:
        return undecided(subject, "Enter the maker's maximum dry film thickness.", clause, "maximum_um")
    working = f"{figure(max(readings))} µm, against the maker's maximum of {figure(maximum_um)} µm."
    return decided(subject, max(readings) <= maximum_um, working, clause)
