"""Rating a coating, and which spaces are examined at every annual survey."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from rulecore.citations import Clause
from rulecore.members import Coded
from rulecore.survey import clauses
from rulecore.survey.clauses import CLAUSES, Topic
from rulecore.survey.ships import BULK, EDITION_2024_FROM, TANKERS, Regime, SurveyShip, SurveySpace

VOID_AGE_YEARS = 20
VOID_LENGTH_M = 150


class Coating(Coded):
    HARD = "hard", "Hard"
    SEMI_HARD = "semi_hard", "Semi-hard"
    SOFT = "soft", "Soft"
    NONE = "none", "Uncoated"


class Rating(Coded):
    GOOD = "good", "GOOD"
    FAIR = "fair", "FAIR"
    POOR = "poor", "POOR"

    def is_better_than(self, other: "Rating") -> bool:
        return list(Rating).index(self) < list(Rating).index(other)


class Need(Coded):
    """In order of concern."""

    NO = "no", "Not required"
    UNKNOWN = "not_assessed", "Not assessed"
    MAY = "may", "May be examined"
    SHALL = "shall", "Shall be examined"


@dataclass(frozen=True)
class SpaceState:
    """What class last found, after any renewal of the coating. `coating` is None if it was never recorded."""

    coating: Coating | None = None
    rating: Rating | None = None
    substantial_now: bool = False
    substantial_ever: bool = False
    # A surveyor has put it on annual examination, whatever the rules ask.
    ordered: bool = False


@dataclass(frozen=True)
class Examination:
    need: Need
    reason: str
    clause: Clause


def suggest_rating(
    breakdown_pct: Decimal | None,
    hard_scale_pct: Decimal | None = None,
    edges_pct: Decimal | None = None,
    *,
    cargo_oil_tank: bool = False,
) -> Rating | None:
    """From the worst area of the space. GOOD needs the breakdown to be given; one figure can show a worse rating.

    Exactly 20 % of breakdown is POOR, as UR Z7 words it; the IMO scale would still call it FAIR.
    """
    breakdown, scale, edges = (figure or 0 for figure in (breakdown_pct, hard_scale_pct, edges_pct))
    if breakdown >= 20 or scale >= 10 or edges > 50:
        return Rating.POOR
    if breakdown >= (5 if cargo_oil_tank else 3) or scale > 0 or edges >= 20:
        return Rating.FAIR
    return None if breakdown_pct is None else Rating.GOOD


def is_ballast_tank(space: SurveySpace, state: SpaceState) -> bool:
    """A cargo/ballast hold becomes one once substantial corrosion is found in it, and stays one."""
    return space.kind in ("ballast_tank", "cargo_ballast_tank") or (
        space.kind == "cargo_ballast_hold" and state.substantial_ever
    )


def annual_examination(ship: SurveyShip, space: SurveySpace, state: SpaceState, day: date) -> Examination:
    """Under the edition in force for a survey commenced on `day`."""
    found = max((_under(regime, ship, space, state, day) for regime in ship.regimes), key=_concern)
    if state.ordered and found.need != Need.SHALL:
        grounds = f"{found.reason} " * (found.need == Need.MAY)
        return Examination(Need.SHALL, f"{grounds}The surveyor has put it on annual examination.", found.clause)
    return found


def coating_fault(regime: Regime, state: SpaceState, day: date) -> str:
    """What is wrong with a ballast tank's coating, or nothing."""
    fair_counts = regime in TANKERS or (regime in BULK and day >= EDITION_2024_FROM)
    return _fault(state, fair_counts=fair_counts)


def _concern(examination: Examination) -> int:
    return list(Need).index(examination.need)


def _fault(state: SpaceState, *, fair_counts: bool) -> str:
    if state.coating == Coating.NONE:
        return "It has no hard coating."
    if state.coating in (Coating.SOFT, Coating.SEMI_HARD):
        return f"Its coating is {state.coating.label.lower()}."
    if state.rating and (state.rating == Rating.POOR or (fair_counts and state.rating == Rating.FAIR)):
        return f"Its coating is {state.rating.label}, and has not been renewed."
    return ""


def _under(regime: Regime, ship: SurveyShip, space: SurveySpace, state: SpaceState, day: date) -> Examination:
    if regime in BULK and space.kind == "void" and space.is_side:
        return _void(ship, state, day)
    old = regime in BULK and day < EDITION_2024_FROM
    clause = clauses.BULK_BEFORE_2024 if old else CLAUSES[regime, Topic.PROTECTION]
    if not is_ballast_tank(space, state):
        return Examination(Need.NO, "It is not a ballast tank.", clause)
    faults = [coating_fault(regime, state, day)]
    if regime in TANKERS and state.substantial_now:
        faults.append("It has substantial corrosion.")
    if not any(faults):
        return _sound(state, clause)
    if space.kind == "cargo_ballast_hold":
        faults.insert(0, "Substantial corrosion has made this hold a ballast tank.")
    optional = regime not in TANKERS and space.arrangement == "double_bottom"
    return Examination(Need.MAY if optional else Need.SHALL, " ".join(filter(None, faults)), clause)


def _sound(state: SpaceState, clause: Clause) -> Examination:
    if state.rating is None:
        return Examination(Need.UNKNOWN, "No class rating of its coating is on record.", clause)
    return Examination(Need.NO, f"Its hard coating is {state.rating.label}.", clause)


def _void(ship: SurveyShip, state: SpaceState, day: date) -> Examination:
    clause = CLAUSES[Regime.DOUBLE_SKIN_BULK, Topic.PROTECTION]
    scope = (day >= EDITION_2024_FROM, ship.is_over(VOID_AGE_YEARS, day), ship.is_at_least(VOID_LENGTH_M))
    if False in scope:
        reason = "The rule on double-side voids, of July 2024, is for ships over 20 years old and of 150 m or more."
        return Examination(Need.NO, reason, clause)
    if not (fault := _fault(state, fair_counts=False)):
        return _sound(state, clause)
    if None in scope:
        return Examination(Need.UNKNOWN, f"{fault} Enter the date of delivery and the load line length.", clause)
    return Examination(Need.SHALL, f"{fault} The ship is over 20 years old and of 150 m or more.", clause)
