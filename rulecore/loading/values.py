"""A manual's figures and the ship they belong to.

Positions are metres from the aft end of the rule length. Moments are kNm, hogging positive. Shear forces are kN.
"""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from rulecore.members import Coded


class Case(Coded):
    SEA = "sea", "At sea"
    HARBOUR = "harbour", "In harbour"
    FLOODED = "flooded", "Flooded"


class Stage(Coded):
    DEPARTURE = "departure", "Departure"
    ARRIVAL = "arrival", "Arrival"
    INTERMEDIATE = "intermediate", "Intermediate"


class ConditionKind(Coded):
    LIGHTSHIP = "lightship", "Lightship"
    HOMOGENEOUS = "homogeneous", "Homogeneous cargo"
    HOMOGENEOUS_HEAVY = "homogeneous_heavy", "Homogeneous heavy cargo"
    ALTERNATE = "alternate", "Alternate holds"
    NON_UNIFORM = "non_uniform", "Non-uniform cargo"
    PART_LOAD = "part_load", "Part load"
    SHORT_VOYAGE = "short_voyage", "Short voyage"
    MULTI_PORT = "multi_port", "Multiple port"
    DECK_CARGO = "deck_cargo", "Deck cargo"
    BALLAST = "ballast", "Normal ballast"
    HEAVY_BALLAST = "heavy_ballast", "Heavy ballast"
    DESIGN_BALLAST = "design_ballast", "Design ballast"
    BALLAST_EXCHANGE = "ballast_exchange", "Ballast exchange"
    TANK_CLEANING = "tank_cleaning", "Tank cleaning"
    CARGO_HANDLING = "cargo_handling", "Loading or unloading"
    DOCKING = "docking", "Docking afloat"
    PROPELLER_INSPECTION = "propeller_inspection", "Propeller inspection afloat"
    OTHER = "other", "Other"


IN_HARBOUR = (ConditionKind.CARGO_HANDLING, ConditionKind.DOCKING, ConditionKind.PROPELLER_INSPECTION)


class Category(Coded):
    ONE = "I", "Category I: large deck openings, or uneven loading is possible"
    TWO = "II", "Category II: little scope to vary the loading, or a fixed trade"


@dataclass(frozen=True)
class Effect:
    """Moment or shear, with the names of its fields in a `Load` and a `Limit`."""

    name: str
    unit: str
    load: str
    upper: str
    lower: str


MOMENT = Effect("moment", "kNm", "moment_knm", "hog_knm", "sag_knm")
SHEAR = Effect("shear force", "kN", "shear_kn", "shear_positive_kn", "shear_negative_kn")
EFFECTS = (MOMENT, SHEAR)
LIMIT_NAMES = {
    "hog_knm": "hogging moment",
    "sag_knm": "sagging moment",
    "shear_positive_kn": "positive shear force",
    "shear_negative_kn": "negative shear force",
}

# (x_m, value), from aft.
Curve = list[tuple[float, float]]


@dataclass(frozen=True)
class Limit:
    """Permissible still water loads at one position. `sag_knm` is positive only where the ship must always hog."""

    case: str
    x_m: float
    hog_knm: float | None = None
    sag_knm: float | None = None
    shear_positive_kn: float | None = None
    shear_negative_kn: float | None = None


@dataclass(frozen=True)
class Load:
    x_m: float
    moment_knm: float | None = None
    shear_kn: float | None = None


@dataclass(frozen=True)
class Condition:
    """`propeller_immersion_pct` is the share of the propeller's diameter that is under water."""

    name: str
    kind: str = ConditionKind.OTHER.value
    stage: str = ""
    case: str = Case.SEA.value
    draught_aft_m: float | None = None
    draught_forward_m: float | None = None
    propeller_immersion_pct: float | None = None
    cargo_tanks_empty: bool | None = None
    ballast_tanks_empty: bool | None = None
    fore_peak_full: bool | None = None
    loads: list[Load] = field(default_factory=list)

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any]) -> "Condition":
        return cls(**{**plain, "loads": [Load(**load) for load in plain["loads"]]})

    @property
    def key(self) -> str:
        return self.name.casefold()

    def curve(self, effect: Effect) -> Curve:
        return _curve(self.loads, effect.load)


@dataclass(frozen=True)
class Lightship:
    weight_t: float | None = None
    lcg_m: float | None = None
    vcg_m: float | None = None


@dataclass(frozen=True)
class Manual:
    limits: list[Limit]
    conditions: list[Condition]
    lightship: Lightship = Lightship()

    def states(self, case: str) -> bool:
        return any(limit.case == case for limit in self.limits)

    def curve(self, case: str, name: str) -> Curve:
        """One of the `LIMIT_NAMES`. A manual with no harbour limits is held to its sea-going ones in harbour."""
        if case == Case.HARBOUR and not self.states(case):
            case = Case.SEA
        return _curve([limit for limit in self.limits if limit.case == case], name)


@dataclass(frozen=True)
class LoadingShip:
    """`society` is "nk", "abs" or "rs" for those rules; any other ship is under the IACS requirements alone."""

    ship_type: str
    society: str = ""
    csr: str = ""
    hull_construction: str = ""
    category: str = ""
    contracted_on: datetime.date | None = None
    rule_length_m: float | None = None
    load_line_length_m: float | None = None
    breadth_m: float | None = None
    draught_m: float | None = None
    block_coefficient: float | None = None
    deadweight_t: float | None = None

    @property
    def is_csr_tanker(self) -> bool:
        return self.csr == "csr_ot" or (self.csr == "csr_h" and self.ship_type in ("oil_tanker", "chemical_tanker"))


def _curve(rows: Sequence[Limit] | Sequence[Load], name: str) -> Curve:
    return sorted((row.x_m, value) for row in rows if (value := getattr(row, name)) is not None)
