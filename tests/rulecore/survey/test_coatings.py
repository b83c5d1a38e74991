"""The annual-examination table: CCS 5.7.4.2 before and after July 2024, then UR Z10.4 2.2.3 and UR Z7 2.2.7-8."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from itertools import product

import pytest

from rulecore.survey.coatings import Coating, Rating, SpaceState, annual_examination, suggest_rating
from rulecore.survey.ships import SurveyShip, SurveySpace

OLD, NEW = date(2024, 6, 30), date(2024, 7, 1)
BULK = SurveyShip("bulk_carrier", "double", esp=True, delivered_on=date(2000, 1, 1), length_m=150)
YOUNG, SHORT = replace(BULK, delivered_on=date(2004, 7, 1)), replace(BULK, length_m=149.99)
BULKS = [BULK, replace(BULK, hull_construction="single"), replace(BULK, ship_type="ore_carrier")]
TANKERS = [replace(BULK, ship_type=kind) for kind in ("oil_tanker", "chemical_tanker", "combination_carrier")]
OTHERS = [SurveyShip("general_cargo"), SurveyShip("container_ship"), SurveyShip("oil_tanker", gross_tonnage=499)]

TOPSIDE, BOTTOM = SurveySpace(1, "T", "ballast_tank", "topside"), SurveySpace(1, "B", "ballast_tank", "double_bottom")
J_TANK, VOID = SurveySpace(1, "J", "ballast_tank", "double_hull"), SurveySpace(1, "V", "void", "double_side")
FLOODABLE, HOLD = SurveySpace(1, "F", "cargo_ballast_hold"), SurveySpace(1, "H", "cargo_hold")
COMBINED = SurveySpace(1, "C", "cargo_ballast_tank")

GOOD, FAIR, POOR = ([SpaceState(Coating.HARD, rating)] for rating in Rating)
NOT_HARD = [SpaceState(Coating.SOFT, Rating.GOOD), SpaceState(Coating.SEMI_HARD), SpaceState(Coating.NONE)]
ANY = GOOD + FAIR + POOR + NOT_HARD


def corroded(states, now=True):
    return [replace(state, substantial_now=now, substantial_ever=True) for state in states]


TABLE = {
    "1": (BULKS, [TOPSIDE, J_TANK], GOOD + corroded(GOOD), "no", "no"),
    "2": (BULKS, [TOPSIDE, J_TANK], FAIR, "no", "shall"),
    "3": (BULKS, [TOPSIDE, J_TANK], POOR, "shall", "shall"),
    "4": (BULKS, [TOPSIDE, J_TANK], NOT_HARD, "shall", "shall"),
    "5": (BULKS, [BOTTOM], GOOD, "no", "no"),
    "6": (BULKS, [BOTTOM], FAIR, "no", "may"),
    "7": (BULKS, [BOTTOM], POOR, "may", "may"),
    "8": (BULKS, [BOTTOM], NOT_HARD, "may", "may"),
    "9": ([BULK], [VOID], GOOD + FAIR, "no", "no"),
    "10": ([BULK, replace(BULK, delivered_on=date(2004, 6, 30))], [VOID], POOR, "no", "shall"),
    "11": ([BULK], [VOID], NOT_HARD, "no", "shall"),
    "12": ([YOUNG, SHORT], [VOID], ANY, "no", "no"),
    "13 as 1": (BULKS, [FLOODABLE], corroded(GOOD), "no", "no"),
    "13 as 2": (BULKS, [FLOODABLE], corroded(FAIR) + corroded(FAIR, now=False), "no", "shall"),
    "13 as 3 and 4": (BULKS, [FLOODABLE], corroded(POOR + NOT_HARD), "shall", "shall"),
    "13 with no substantial corrosion": (BULKS, [FLOODABLE], ANY, "no", "no"),
    "14": (BULKS, [HOLD], ANY + corroded(ANY), "no", "no"),
    "15": (TANKERS, [J_TANK, BOTTOM], GOOD + corroded(GOOD, now=False), "no", "no"),
    "16": (TANKERS, [J_TANK, BOTTOM], FAIR + POOR, "shall", "shall"),
    "17": (TANKERS, [COMBINED], FAIR + POOR, "shall", "shall"),
    "18": (TANKERS, [J_TANK, BOTTOM], NOT_HARD, "shall", "shall"),
    "tanker with substantial corrosion": (TANKERS, [J_TANK], corroded([*GOOD, SpaceState()]), "shall", "shall"),
    "19 sound": (OTHERS, [TOPSIDE, BOTTOM], GOOD + FAIR, "no", "no"),
    "19 poor": (OTHERS, [TOPSIDE], POOR + NOT_HARD, "shall", "shall"),
    "19 double bottom": (OTHERS, [BOTTOM], POOR + NOT_HARD, "may", "may"),
    "never rated": (BULKS + TANKERS + OTHERS, [TOPSIDE], [SpaceState()], "not_assessed", "not_assessed"),
    "void of unknown length": ([replace(BULK, length_m=None)], [VOID], POOR, "no", "not_assessed"),
    "the surveyor's decision": (BULKS, [BOTTOM, HOLD], [replace(FAIR[0], ordered=True)], "shall", "shall"),
}


@pytest.mark.parametrize(("ships", "spaces", "states", "old", "new"), TABLE.values(), ids=TABLE)
def test_row(ships, spaces, states, old, new):
    for case in product(ships, spaces, states):
        assert [annual_examination(*case, day).need for day in (OLD, NEW)] == [old, new], case


def test_each_edition_cites_its_own_clause():
    old, new = (str(annual_examination(BULKS[1], TOPSIDE, POOR[0], day).clause) for day in (OLD, NEW))
    assert "5.7.4.2, before the change" in old
    assert new == "IACS UR Z10.2 Rev.37, 2.2.3"


@pytest.mark.parametrize(
    ("figures", "rating"),
    [
        ("2.99 0 19.99", "good"),
        ("3 0 0", "fair"),
        ("0 0.01 0", "fair"),
        ("0 0 20", "fair"),
        ("19.99 9.99 50", "fair"),
        ("20 0 0", "poor"),
        ("0 10 0", "poor"),
        ("0 0 50.01", "poor"),
    ],
)
def test_the_suggested_rating(figures, rating):
    assert suggest_rating(*map(Decimal, figures.split())) == rating


def test_a_cargo_oil_tank_is_good_to_five_per_cent_and_no_figure_gives_no_rating():
    assert [suggest_rating(Decimal(pct), cargo_oil_tank=True) for pct in ("4.99", "5")] == ["good", "fair"]
    assert suggest_rating(None, Decimal(0), Decimal(0)) is None
    assert suggest_rating(None, Decimal(12)) == "poor"
