"""A section's parts with their stored results, for pages and the API."""

from dataclasses import dataclass, field

from rulecore import sections
from surveys.strength.attaching import Candidate
from surveys.strength.gaugings import candidates_at
from surveys.strength.models import Section


@dataclass
class PartResult:
    """`gauged_mm` is the estimate if the part is `estimated`, and None if nothing in the section is gauged."""

    part: sections.Part
    settled: bool
    members: list[Candidate] = field(default_factory=list)
    estimated: bool = False
    renewed: bool = False
    gauged_mm: float | None = None
    repaired_mm: float | None = None
    usage_pct: float | None = None
    critical_mpa: float | None = None
    mode: str = ""

    @property
    def as_built_mm(self) -> float:
        return self.part.as_built_um / 1000

    @property
    def loss_pct(self) -> float | None:
        """As repaired."""
        return None if self.repaired_mm is None else round(100 * (1 - self.repaired_mm / self.as_built_mm), 6)

    def __str__(self) -> str:
        return f"{self.part.name} ({self.part.side})"


def part_results(section: Section, geometry: sections.Section) -> list[PartResult]:
    rows = [PartResult(part, part.key in section.attachments) for part in geometry.parts]
    if not (stored := section.result.get("parts")):
        return rows
    candidates = {candidate.id: candidate for candidate in candidates_at(section.ship, section.frame)}
    buckling = (section.result["loads"] or {}).get("buckling")
    for at, row in enumerate(rows):
        row.members = [candidates[member] for member in stored["members"][at] if member in candidates]
        if section.gauged_on:
            row.estimated, row.renewed = stored["estimated"][at], stored["renewed"][at]
            row.gauged_mm, row.repaired_mm = stored["gauged_mm"][at], stored["repaired_mm"][at]
        if buckling and buckling["usage"][at] is not None:
            row.usage_pct, row.critical_mpa = 100 * buckling["usage"][at], buckling["critical_mpa"][at]
            row.mode = buckling["mode"][at]
    return rows
