"""Corrosion additions, from the spaces on a member's faces."""

from dataclasses import dataclass
from decimal import Decimal

from rulecore.citations import Clause
from rulecore.errors import NeedsInput
from rulecore.members import Scantling, Vessel


@dataclass(frozen=True)
class Addition:
    um: int
    clause: Clause
    working: str


def corrosion_addition(scantling: Scantling, vessel: Vessel) -> Addition:
    raise NeedsInput("Enter the corrosion addition from the plans.")


def corrosion_rate_mm_per_year(scantling: Scantling, vessel: Vessel) -> Decimal:
    raise NeedsInput("Enter the corrosion rate.")
