"""UR Z10.4 2.1.4, 2.1.5, 2.5.1 and Table IV; UR Z3.1.3; CCS 5.1.18."""

from dataclasses import replace
from datetime import date

import pytest

from rulecore.survey.calendar import Start, SurveyKind, calendar_of
from rulecore.survey.corrosion import is_gauged_again, least_readings, may_coat_instead
from rulecore.survey.procedure import (
    CrewTest,
    counts_from,
    crew_test_objections,
    in_water_objection,
    remote_inspection_objection,
)
from rulecore.survey.ships import SurveyShip

day = date.fromisoformat
TANKER = SurveyShip("oil_tanker", "double", esp=True, delivered_on=day("2010-06-15"))
BULK = replace(TANKER, ship_type="bulk_carrier")
CALENDAR = calendar_of(Start(day("2020-06-15"), 2))
SPECIAL = CALENDAR.window_for(SurveyKind.SPECIAL, day("2025-01-01"))
TEST = CrewTest("cargo_tank", day("2025-02-28"), day("2025-02-28"), in_logbook=True, surveyed_on=day("2025-05-31"))


@pytest.mark.parametrize(
    ("commenced", "completed", "taken", "first"),
    [
        ("2025-05-01", "2025-06-01", None, "2024-03-15"),
        ("2023-12-01", "2024-06-01", None, "2023-12-01"),
        ("2023-01-01", "2024-06-01", None, "2023-03-01"),
        ("2023-01-01", "2024-06-01", "2023-09-01", "2023-09-02"),
        ("2025-05-01", "2026-01-31", None, "2024-10-31"),
    ],
)
def test_from_when_work_counts_for_a_special_survey(commenced, completed, taken, first):
    assert counts_from(SPECIAL, day(commenced), day(completed), taken and day(taken)) == day(first)


@pytest.mark.parametrize(
    ("changes", "objection"),
    [
        ({}, None),
        ({"tested_on": day("2025-02-27"), "procedure_reviewed_on": day("2025-01-01")}, "more than three months"),
        ({"tested_on": day("2025-05-30")}, None),
        ({"tested_on": day("2025-05-31")}, "did not come before"),
        ({"tested_on": day("2025-06-16"), "surveyed_on": day("2025-06-20")}, "outside the special survey's window"),
        ({"procedure_reviewed_on": day("2025-03-01")}, "had not reviewed"),
        ({"procedure_reviewed_on": None}, "had not reviewed"),
        ({"in_logbook": False}, "logbook"),
        ({"has_bad_history": True}, "leakage"),
        ({"found_satisfactory": False}, "defects"),
        ({"surveyed_on": None}, "not yet examined"),
        ({"space_kind": "ballast_tank"}, "Only a tanker's cargo tanks"),
    ],
)
def test_a_crews_tank_test(changes, objection):
    found = crew_test_objections(TANKER, replace(TEST, **changes), SPECIAL, day("2025-05-01"))
    assert [objection in each for each in found] == [True] * bool(objection)


@pytest.mark.parametrize(("commenced", "objections"), [("2024-06-30", 0), ("2024-07-01", 1)])
def test_the_order_of_test_and_survey_counts_from_july_2024(commenced, objections):
    late = replace(TEST, tested_on=day("2025-06-01"))
    assert len(crew_test_objections(TANKER, late, SPECIAL, day(commenced))) == objections


def test_no_in_water_survey_of_an_esp_ship_from_15_years():
    assert [bool(in_water_objection(TANKER, day(on))) for on in ("2025-06-14", "2025-06-15")] == [False, True]
    assert not in_water_objection(replace(TANKER, ship_type="container_ship"), day("2040-01-01"))


def test_remote_inspection():
    types = ["oil_tanker", "bulk_carrier", "ore_carrier", "combination_carrier", "chemical_tanker", "general_cargo"]
    assert [bool(remote_inspection_objection(SurveyShip(each))) for each in types] == [True] * 4 + [False] * 2


@pytest.mark.parametrize(
    ("ship", "kind", "name", "least"),
    [
        (TANKER, "bottom_plating", "", 5),
        (TANKER, "", "", 5),
        (TANKER, "bottom_longitudinal", "No. 3, face plate", 3),
        (TANKER, "deck_longitudinal", "No. 3, web", 3),
        (TANKER, "deck_longitudinal", "No. 3, flange", 2),
        (TANKER, "side_longitudinal", "No. 3, flange", 1),
        (BULK, "side_longitudinal", "No. 3, flange", 3),
        (BULK, "hold_frame", "Frame 100", 5),
    ],
)
def test_the_extended_pattern(ship, kind, name, least):
    assert least_readings(ship, kind, name) == least


def test_only_a_csr_bulk_carrier_may_coat_and_that_spares_only_the_annual_gauging():
    ships = [replace(BULK, csr=True), BULK, replace(TANKER, csr=True)]
    assert list(map(may_coat_instead, ships)) == [True, False, False]
    gauged = [kind for kind in SurveyKind if is_gauged_again(ships[0], kind, in_cargo_tank=False, coated=True)]
    assert gauged == ["intermediate", "special"]


@pytest.mark.parametrize("csr", [True, False])
def test_a_cargo_tank_is_gauged_every_year_only_on_a_csr_tanker(csr):
    assert is_gauged_again(replace(TANKER, csr=csr), SurveyKind.ANNUAL, in_cargo_tank=True, coated=False) is csr
