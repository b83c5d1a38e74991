"""Judges pitting, grooving and edge corrosion."""

from dataclasses import dataclass
from decimal import Decimal

from rulecore.allowances import Allowance
from rulecore.citations import Clause
from rulecore.diminution import Verdict
from rulecore.members import Coded, Scantling, Vessel


class LocalKind(Coded):
    PITTING = "pitting", "Pitting"
    GROOVING = "grooving", "Grooving"
    EDGE = "edge", "Edge corrosion"
    OPENING_EDGE = "opening_edge", "Corrosion at the edge of an opening"


@dataclass(frozen=True)
class LocalFinding:
    kind: LocalKind
    least_um: int
    average_um: int = 0
    intensity_pct: Decimal | None = None
    extent_mm: int = 0
    reference_mm: int = 0


@dataclass(frozen=True)
class LocalResult:
    verdict: Verdict
    limit_um: int
    clause: Clause | None
    working: str


def judge_local(
    finding: LocalFinding,
    scantling: Scantling,
    vessel: Vessel,
    *,
    general_limit_um: int,
    table_local: tuple[Allowance, Clause] | None,
) -> LocalResult:
    return LocalResult(Verdict.NOT_ASSESSED, 0, None, "No criterion for local corrosion is known.")
