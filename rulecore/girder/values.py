"""What the hull girder rules are given, and what they give back."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from rulecore.citations import Clause
from rulecore.girder.criteria import InServiceCriterion
from rulecore.girder.working import Step
from rulecore.sections.values import SectionProperties

Baseline = Literal["as_built", "rule", "plan"]
EspTable = Literal[1, 2, 3]


@dataclass(frozen=True)
class StillWater:
    """Signed limits at one section: `hog_knm` is the greatest moment and `sag_knm` the least, usually negative."""

    hog_knm: float | None = None
    sag_knm: float | None = None
    shear_positive_kn: float | None = None
    shear_negative_kn: float | None = None
    source: str = ""


@dataclass(frozen=True)
class WaveLoads:
    """`sag_knm` includes `flare_knm`, the moment from wave impact on the bow, where the rule has one."""

    hog_knm: float
    sag_knm: float
    shear_positive_kn: float
    shear_negative_kn: float
    clause: Clause
    steps: list[Step]
    flare_knm: float = 0.0


@dataclass(frozen=True)
class Required:
    """What a new ship must have at one section.

    A figure is None if it depends on a still water moment that is not known, as `missing` then says. The minima and
    the inertia are None outside the midship 0.4 L, where the rules set none.
    """

    modulus_deck_m3: float | None
    modulus_bottom_m3: float | None
    inertia_m4: float | None
    minimum_deck_m3: float | None
    minimum_bottom_m3: float | None
    clause: Clause
    missing: list[str]
    steps: list[Step]


@dataclass(frozen=True)
class Capacity:
    """The still water moments that a worn section can carry at sea.

    They are signed as in `StillWater`: if the wave alone is too much, `hog_knm` is negative or `sag_knm` positive.
    """

    hog_knm: float
    sag_knm: float
    meets_minimum: bool
    steps: list[Step]


@dataclass(frozen=True)
class GirderCase:
    """One section. `actual` is as gauged and repaired; `plan_minima` is keyed as `PLAN_MINIMA` says."""

    x_m: float | None
    yield_deck_mpa: float | None
    yield_bottom_mpa: float | None
    as_built: SectionProperties
    gross: SectionProperties
    net50: SectionProperties
    actual: SectionProperties
    still_water: StillWater | None = None
    additions_known: bool = False
    plan_minima: Mapping[str, float] = field(default_factory=dict)
    criterion: InServiceCriterion | None = None


@dataclass(frozen=True)
class GirderCheck:
    """`value` must be at least `limit`. `limit` and `passed` are None if that cannot be settled.

    A check that does not decide is there for the record. `clause` is None for a plan's minimum that no rule asks for.
    """

    code: str
    name: str
    value: float
    limit: float | None
    unit: str
    baseline: Baseline
    passed: bool | None
    decides: bool
    clause: Clause | None
    as_built: float | None = None


@dataclass(frozen=True)
class GirderResult:
    """`esp_table` is the table of the executive hull summary that an ESP tanker's section belongs in, once known."""

    verdict: Literal["passed", "failed", "not_assessed"]
    method: str
    esp_table: EspTable | None
    checks: list[GirderCheck]
    reasons: list[str]
    steps: list[Step]
