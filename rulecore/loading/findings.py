"""What each part of the check finds, and its working."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from rulecore.citations import Clause
from rulecore.loading.curves import exceeds
from rulecore.members import Coded


class Validity(Coded):
    """From best to worst. A manual takes the worst of its findings."""

    VALID = "valid", "Valid"
    NOT_ASSESSED = "not_assessed", "Not assessed"
    RESTRICTED = "restricted", "Restricted"
    NEEDS_REAPPROVAL = "needs_reapproval", "Needs re-approval"


class Topic(Coded):
    MANUAL = "manual", "The manual"
    STRENGTH = "strength", "Strength as gauged"
    MODIFICATIONS = "modifications", "Modifications and trade"
    CONDITIONS = "conditions", "Loading conditions"
    INSTRUMENT = "instrument", "Loading instrument"


@dataclass(frozen=True)
class Finding:
    topic: str
    verdict: str
    message: str
    source: str = ""


@dataclass(frozen=True)
class Line:
    """One line of the working. `passed` is None on a line that decides nothing."""

    topic: str
    subject: str
    what: str
    formula: str
    value: float | None
    unit: str
    limit: float | None = None
    passed: bool | None = None
    source: str = ""


@dataclass
class Check:
    """Gathers the findings and the working on one topic."""

    topic: Topic
    findings: list[Finding] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)

    @property
    def verdict(self) -> Validity:
        return worst(self.findings)

    def find(self, verdict: Validity, message: str, source: Clause | str = "") -> None:
        self.findings.append(Finding(self.topic.value, verdict.value, message, str(source)))

    def show(
        self,
        subject: str,
        what: str,
        formula: str,
        value: float | None,
        unit: str,
        *,
        limit: float | None = None,
        passed: bool | None = None,
        source: Clause | str = "",
    ) -> None:
        self.lines.append(Line(self.topic.value, subject, what, formula, value, unit, limit, passed, str(source)))

    def at_most(
        self, subject: str, what: str, formula: str, value: float, unit: str, limit: float, source: Clause | str
    ) -> bool:
        """Show the comparison, and say whether it holds. A value on the limit does."""
        passed = not exceeds(value, limit)
        self.show(subject, what, formula, value, unit, limit=limit, passed=passed, source=source)
        return passed


def worst(findings: Iterable[Finding]) -> Validity:
    return max((Validity(finding.verdict) for finding in findings), key=list(Validity).index, default=Validity.VALID)


def listed(names: Sequence[str], most: int = 6) -> str:
    """Names for a sentence."""
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(f"“{name}”" for name in names[:most]) + more
