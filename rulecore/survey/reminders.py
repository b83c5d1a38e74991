"""When to draw attention to a date. The periods of notice are our own."""

from dataclasses import dataclass
from datetime import date, timedelta

from rulecore.citations import Clause
from rulecore.members import Coded
from rulecore.survey import clauses
from rulecore.survey.calendar import SurveyKind, Window
from rulecore.survey.clauses import CLAUSES, Topic
from rulecore.survey.dates import add_months, add_years
from rulecore.survey.ships import BULK, ESP, OIL, Regime, SurveyShip

OPENING_NOTICE = timedelta(days=30)
ANNUAL_NOTICE = timedelta(days=30)
# For whatever may need a dock to be booked.
LONG_NOTICE = timedelta(days=90)
AGEING_NOTICE_MONTHS = 6


class Stage(Coded):
    AHEAD = "ahead", "Not yet open"
    OPENING = "opening", "Opens soon"
    OPEN = "open", "Open"
    DUE_SOON = "due_soon", "Due soon"
    OVERDUE = "overdue", "Overdue"
    CREDITED = "credited", "Credited"


def stage_of(window: Window, day: date) -> Stage:
    """Overdue from the day after it closes."""
    if window.credited_on:
        return Stage.CREDITED
    if day > window.closes_on:
        return Stage.OVERDUE
    if day >= (window.due_on if window.extended else window.closes_on) - (
        ANNUAL_NOTICE if window.kind == SurveyKind.ANNUAL else LONG_NOTICE
    ):
        return Stage.DUE_SOON
    if day >= window.opens_on:
        return Stage.OPEN
    return Stage.OPENING if day >= window.opens_on - OPENING_NOTICE else Stage.AHEAD


def dates_clause(ship: SurveyShip, kind: SurveyKind) -> Clause:
    return {
        SurveyKind.ANNUAL: CLAUSES[ship.regime, Topic.ANNUAL_DATES],
        SurveyKind.INTERMEDIATE: CLAUSES[ship.regime, Topic.INTERMEDIATE_DATES],
        SurveyKind.SPECIAL: CLAUSES[ship.regime, Topic.SPECIAL_DATES],
        SurveyKind.BOTTOM: clauses.BOTTOM_DATES,
        SurveyKind.ENTRY: clauses.ENTRY,
    }[kind]


@dataclass(frozen=True)
class AgeRule:
    code: str
    years: int
    consequence: str
    clause: Clause


def age_rules(ship: SurveyShip, *, has_side_voids: bool) -> list[AgeRule]:
    """What changes as this ship grows older, beyond the extent of each special survey."""
    rules, regime = [], ship.regime
    intermediate = CLAUSES[regime, Topic.INTERMEDIATE]
    as_special = "an intermediate survey has the extent of the special survey before it"
    if regime in OIL and ship.is_at_least(130) is not False:
        girder = "the hull girder is evaluated at each special survey"
        rules.append(AgeRule("girder", 10, girder, CLAUSES[regime, Topic.STRENGTH]))
    elif regime in BULK and ship.csr:
        girder = "the hull girder is evaluated at each special survey, from No. 3"
        rules.append(AgeRule("girder", 15, girder, CLAUSES[regime, Topic.STRENGTH]))
    if regime in ESP:
        rules.append(AgeRule("intermediate", 10, as_special, intermediate))
        rules.append(AgeRule("dry_dock", 15, "every bottom survey is held in dry dock", clauses.IN_WATER))
    else:
        rules.append(AgeRule("ballast", 10, "every ballast tank is examined at the intermediate survey", intermediate))
    if regime == Regime.GENERAL_CARGO:
        rules.append(AgeRule("intermediate", 15, as_special, intermediate))
    if ship.is_any(BULK | {Regime.GENERAL_CARGO}):
        annual = CLAUSES[ship.regimes[-1], Topic.ANNUAL]
        rules.append(AgeRule("holds", 10, "cargo holds are examined at each annual survey", annual))
        rules.append(AgeRule("more_holds", 15, "the annual survey of the holds is widened", annual))
    if ship.is_any(BULK) and has_side_voids and ship.is_at_least(150) is not False:
        voids = "double-side voids whose coating is POOR, soft or missing are examined every year"
        rules.append(AgeRule("voids", 20, voids, CLAUSES[Regime.DOUBLE_SKIN_BULK, Topic.PROTECTION]))
    return rules


def is_ageing_into(rule: AgeRule, delivered_on: date, last_survey_on: date, day: date) -> bool:
    """From six months before the birthday until a periodical survey has been credited on or after it."""
    birthday = add_years(delivered_on, rule.years)
    return last_survey_on < birthday and day >= add_months(birthday, -AGEING_NOTICE_MONTHS)
