"""Surface preparation and climate against the PSPC's limits. A value exactly on a limit passes.

The paint maker's own limits may be stricter, and are not checked.
"""

from dataclasses import dataclass
from decimal import Decimal

from rulecore.citations import Clause
from rulecore.construction.coating_standards import NO_LIMITS, PSPC_LIMITS, Standard
from rulecore.construction.results import (
    Check,
    Judgement,
    at_least,
    at_most,
    decided,
    figure,
    is_amount,
    judged,
    stated,
    undecided,
)
from rulecore.members import Coded

HUMIDITY_PCT = 85
OVER_DEW_POINT_C = 3
SALTS_MG_M2 = 50
PROFILE_UM = (30, 75)
PRIMER_REMOVED_PCT = 70
CONTIGUOUS_DAMAGE_M2 = 25


class Cleanliness(Coded):
    """The grades of ISO 8501-1. St is by hand or power tool, and Sa by blasting."""

    ST_2 = "st_2", "St 2"
    ST_3 = "st_3", "St 3"
    SA_1 = "sa_1", "Sa 1"
    SA_2 = "sa_2", "Sa 2"
    SA_2_5 = "sa_2_5", "Sa 2½"
    SA_3 = "sa_3", "Sa 3"


class Stage(Coded):
    PRIMARY = "primary", "Plate before shop primer"
    SECONDARY = "secondary", "Welds and damaged shop primer"
    UNQUALIFIED_PRIMER = "unqualified_primer", "Intact shop primer that is not pre-qualified"
    ERECTION_JOINT = "erection_joint", "Erection joint"
    BALLAST_DAMAGE = "ballast_damage", "Damage after erection, in a ballast tank or double side"
    INNER_BOTTOM_DAMAGE = "inner_bottom_damage", "Damage after erection, on a cargo tank's inner bottom"
    UNDERDECK_DAMAGE = "underdeck_damage", "Damage after erection, under a cargo tank's deck"


# The standard that has the stage, and the share of the area up to which St 3 will do.
SMALL_DAMAGE = {
    Stage.BALLAST_DAMAGE: (Standard.PSPC_BALLAST, 2),
    Stage.INNER_BOTTOM_DAMAGE: (Standard.PSPC_CARGO_OIL, 20),
    Stage.UNDERDECK_DAMAGE: (Standard.PSPC_CARGO_OIL, 3),
}
_THOROUGH = {Cleanliness.SA_2_5, Cleanliness.SA_3}
_MEETS = {
    Cleanliness.SA_2_5: _THOROUGH,
    Cleanliness.SA_2: _THOROUGH | {Cleanliness.SA_2},
    Cleanliness.ST_3: _THOROUGH | {Cleanliness.ST_3},
}
_LEAST = {
    Stage.PRIMARY: Cleanliness.SA_2_5,
    Stage.SECONDARY: Cleanliness.SA_2_5,
    Stage.UNQUALIFIED_PRIMER: Cleanliness.SA_2,
    Stage.ERECTION_JOINT: Cleanliness.ST_3,
}


@dataclass(frozen=True)
class Climate:
    """During blasting or coating."""

    humidity_pct: Decimal | None = None
    steel_c: Decimal | None = None
    dew_point_c: Decimal | None = None


@dataclass(frozen=True)
class Surface:
    """Each stage asks only for some of the fields. None means "not recorded"."""

    stage: Stage
    cleanliness: Cleanliness | None = None
    salts_mg_m2: Decimal | None = None
    profile_least_um: Decimal | None = None
    profile_most_um: Decimal | None = None
    # The quantity rating of ISO 8502-3, for dust of size classes 3 to 5.
    dust_rating: int | None = None
    fine_dust_visible: bool | None = None
    oil_found: bool | None = None
    # Rounded to 2 mm, ground in three passes or the equivalent.
    edges_treated: bool | None = None
    primer_removed_pct: Decimal | None = None
    # All damage as a share of the area to be coated, and the largest contiguous patch.
    damaged_pct: Decimal | None = None
    largest_damage_m2: Decimal | None = None


def judge_climate(standard: Standard, climate: Climate) -> Judgement:
    if standard not in PSPC_LIMITS:
        return judged(undecided("Climate", NO_LIMITS, None))
    clause, subject = PSPC_LIMITS[standard], "Steel over the dew point"
    humidity = at_most("Relative humidity", "humidity_pct", climate.humidity_pct, HUMIDITY_PCT, "%", clause)
    temperatures = {"steel_c": climate.steel_c, "dew_point_c": climate.dew_point_c}
    known = {name: c for name, c in temperatures.items() if c is not None and Decimal(c).is_finite()}
    if missing := [name for name in temperatures if name not in known]:
        return judged(
            humidity, undecided(subject, "Enter the steel's temperature and the dew point.", clause, *missing)
        )
    over_c = known["steel_c"] - known["dew_point_c"]
    working = (
        f"Steel at {figure(known['steel_c'])} °C less a dew point of {figure(known['dew_point_c'])} °C is "
        f"{figure(over_c)} °C, against at least {OVER_DEW_POINT_C} °C."
    )
    return judged(humidity, decided(subject, over_c >= OVER_DEW_POINT_C, working, clause))


def judge_surface(standard: Standard, surface: Surface) -> Judgement:
    if standard not in PSPC_LIMITS:
        return judged(undecided("Surface", NO_LIMITS, None))
    clause, stage = PSPC_LIMITS[standard], surface.stage
    if stage in SMALL_DAMAGE and SMALL_DAMAGE[stage][0] != standard:
        return judged(undecided("Surface", "This stage belongs to the other coating standard.", clause, "stage"))
    checks = [
        _cleanliness(surface, clause),
        at_most("Soluble salts", "salts_mg_m2", surface.salts_mg_m2, SALTS_MG_M2, "mg/m²", clause),
    ]
    if surface.cleanliness not in (Cleanliness.ST_2, Cleanliness.ST_3):
        checks += _profile(surface, clause)
    if stage != Stage.PRIMARY:
        rating = None if surface.dust_rating is None else Decimal(surface.dust_rating)
        checks += [
            at_most("Coarse dust", "dust_rating", rating, 1, "on the quantity scale", clause),
            stated("Fine dust visible", "fine_dust_visible", surface.fine_dust_visible, clause, wanted=False),
        ]
    if stage != Stage.PRIMARY or surface.oil_found:
        checks.append(stated("Oil found", "oil_found", surface.oil_found, clause, wanted=False))
    if stage == Stage.SECONDARY or (stage != Stage.PRIMARY and surface.edges_treated is False):
        checks.append(stated("Edges treated", "edges_treated", surface.edges_treated, clause))
    if stage == Stage.UNQUALIFIED_PRIMER:
        removed_pct = surface.primer_removed_pct
        checks.append(at_least("Primer removed", "primer_removed_pct", removed_pct, PRIMER_REMOVED_PCT, "%", clause))
    return judged(*checks)


def _profile(surface: Surface, clause: Clause) -> list[Check]:
    least_um, most_um = surface.profile_least_um, surface.profile_most_um
    if is_amount(least_um) and is_amount(most_um):
        least_um, most_um = sorted((least_um, most_um))
    return [
        at_least("Least profile", "profile_least_um", least_um, PROFILE_UM[0], "µm", clause),
        at_most("Greatest profile", "profile_most_um", most_um, PROFILE_UM[1], "µm", clause),
    ]


def _least_cleanliness(surface: Surface) -> Cleanliness | None:
    if surface.stage in _LEAST:
        return _LEAST[surface.stage]
    extents = (
        (surface.damaged_pct, SMALL_DAMAGE[surface.stage][1]),
        (surface.largest_damage_m2, CONTIGUOUS_DAMAGE_M2),
    )
    if any(is_amount(extent) and extent > limit for extent, limit in extents):
        return Cleanliness.SA_2_5
    return Cleanliness.ST_3 if all(is_amount(extent) for extent, _ in extents) else None


def _cleanliness(surface: Surface, clause: Clause) -> Check:
    subject, found, least = "Cleanliness", surface.cleanliness, _least_cleanliness(surface)
    if found is None:
        return undecided(subject, "Enter the grade of cleanliness.", clause, "cleanliness")
    if least is None and found in (Cleanliness.ST_3, Cleanliness.SA_2):
        why = "Enter the extent of the damage: the grade depends on it."
        return undecided(subject, why, clause, "damaged_pct", "largest_damage_m2")
    least = least or (Cleanliness.SA_2_5 if found in _THOROUGH else Cleanliness.ST_3)
    working = f"{found.label}, against at least {least.label}."
    if least == Cleanliness.ST_3 and found == Cleanliness.SA_2:
        return undecided(subject, f"{working} The standard does not rank these two: the inspector decides.", clause)
    return decided(subject, found in _MEETS[least], working, clause)
