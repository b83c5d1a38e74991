"""A society's limit on the hull girder of a ship in service, as data that a user can edit."""

from dataclasses import dataclass

from rulecore.citations import Clause

S7_IN_SERVICE = Clause("IACS UR S7", "Rev.4", "S7.1, ships in service")
ABS_IN_SERVICE = Clause("ABS Rules Part 7", "undated", "7-A-4, section modulus", confirmed=False)

# The last is for the modulus only.
BASELINES = {
    "as_built": "As built",
    "rule": "Required by the rules for a new ship",
    "s7_minimum": "The minimum of IACS UR S7 for a new ship",
}
# A figure under this is a slip, or the share that may waste.
LEAST_PERCENT = 50


@dataclass(frozen=True)
class InServiceCriterion:
    """The least modulus and flange area that must remain, each as a percentage of one of `BASELINES`.

    Raises ValueError, with a sentence for the user, if it sets no limit or an impossible one.
    """

    name: str
    title: str = ""
    modulus_percent: float | None = None
    modulus_baseline: str = "rule"
    flange_percent: float | None = None
    flange_baseline: str = "as_built"
    source: str = ""
    confirmed: bool = False

    def __post_init__(self) -> None:
        percents = [percent for percent in (self.modulus_percent, self.flange_percent) if percent is not None]
        if not percents:
            raise ValueError("Give the least section modulus, the least flange area, or both.")
        if not all(LEAST_PERCENT <= percent <= 100 for percent in percents):
            raise ValueError(f"Give the share that must remain, from {LEAST_PERCENT} to 100 %, not what may waste.")
        if self.modulus_baseline not in BASELINES:
            raise ValueError("The baseline of the section modulus is as_built, rule or s7_minimum.")
        if self.flange_baseline not in ("as_built", "rule"):
            raise ValueError("The baseline of the flange area is as_built or rule.")

    @property
    def clause(self) -> Clause:
        """A shipped criterion cites its rule book for as long as its figures and source are unedited."""
        for shipped, clause in _SHIPPED.items():
            if self._substance == shipped._substance:
                return clause
        return Clause(self.title or self.name, "as entered", self.source or "no source given", self.confirmed)

    @property
    def _substance(self) -> tuple[object, ...]:
        return self.modulus_percent, self.modulus_baseline, self.flange_percent, self.source, self.confirmed


def _shipped(name: str, title: str, baseline: str, clause: Clause) -> tuple[InServiceCriterion, Clause]:
    source = f"{clause.document} {clause.edition}, {clause.number}"
    return InServiceCriterion(name, title, 90.0, baseline, source=source, confirmed=clause.confirmed), clause


_SHIPPED = dict(
    [
        _shipped("iacs-s7", "IACS UR S7: 90 % of the minimum modulus", "s7_minimum", S7_IN_SERVICE),
        _shipped("abs-required-modulus", "ABS: 90 % of the required modulus (unconfirmed)", "rule", ABS_IN_SERVICE),
    ]
)


def shipped_criteria() -> dict[str, InServiceCriterion]:
    """The criteria that come with the library, by name."""
    return {criterion.name: criterion for criterion in _SHIPPED}
