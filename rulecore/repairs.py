"""The least thickness of new steel in a repair."""

from dataclasses import dataclass

from rulecore.citations import Clause
from rulecore.errors import NeedsInput
from rulecore.members import Scantling, Vessel


@dataclass(frozen=True)
class LeastRepair:
    um: int
    clause: Clause | None
    working: str


def least_repair(scantling: Scantling, vessel: Vessel, *, limit_um: int = 0) -> LeastRepair:
    if not scantling.as_built_um:
        raise NeedsInput("Enter the as-built thickness.")
    return LeastRepair(scantling.as_built_um - scantling.voluntary_um, None, "As-built less the voluntary addition.")
