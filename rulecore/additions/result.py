"""What every table of corrosion additions answers with."""

from dataclasses import dataclass

from rulecore.citations import Clause


@dataclass(frozen=True)
class Addition:
    """The total for both faces, in micrometres, with any reserve included."""

    um: int
    clause: Clause
    working: str
