"""Importing, copying and settling sections."""

import pytest

from rulecore.sections import build_section
from surveys.strength.attaching import Candidate, attach, same_frame
from surveys.strength.section_file import read_section_file
from surveys.strength.templates_xlsx import template_plates
from tests.surveys.strength.conftest import BOX, TANKER, readings


@pytest.mark.parametrize(
    ("first", "second", "same"),
    [("60", "60", True), ("60", "160", False), ("60-61", "61", True), ("60-61", "61-62", False), ("-6", "6", False)],
)
def test_frames(first, second, same):
    assert same_frame(first, second) is same


def test_names_match_in_any_order_but_numbers_keep_theirs():
    parts = build_section(template_plates("double_hull_tanker"), half=True).parts
    names = ["Flange of deck longitudinal 3", "Side stringer 1 longitudinal 2"]
    members = attach(parts, [Candidate(at, name, "S") for at, name in enumerate(names)], {})
    assert {(part.name, part.side): ids for part, ids in zip(parts, members, strict=True) if ids} == {
        ("Deck longitudinal 3 face plate", "S"): [0],
        ("Side stringer 1 longitudinal 2", "S"): [1],
    }


def test_a_settled_name_holds_on_both_sides_and_for_later_reports(box, desk):
    def renamed(deck_mm):
        return [row.replace("Deck strake 1", "Stringer") for row in readings(deck_mm)]

    section = box.gauge(renamed(19), day="2015-03-10")
    assert section["provisional"]
    port, starboard = section["unattached"]
    key = box.parts()["Deck strake 1 P"]["key"]
    desk.post(f"{box.route}attach/", 400, choices={key: [starboard["id"]]})
    desk.post(f"{box.route}attach/", choices={key: [port["id"]]}, both_sides=True)
    section = box.gauge(renamed(18.4))
    assert (section["provisional"], section["unattached"]) == (False, [])
    assert box.parts()["Deck strake 1 S"]["gauged_mm"] == 18.4


def test_a_list_of_names_is_settled_on_the_page(box, client_for, surveyor):
    box.gauge([row.replace("Deck strake 1", "<b>Stringer") for row in readings(19)])
    client = client_for(surveyor)
    assert "&lt;b&gt;Stringer" in client.get(f"/{box.route}").text
    page = client.post(f"/{box.route}attach/", {"member": "<b>Stringer", "part_name": "Deck 9"}, follow=True)
    assert "no part called “Deck 9”" in page.text
    client.post(f"/{box.route}attach/", {"member": "<b>Stringer", "part_name": "deck strake 1"})
    assert not box.now()["provisional"]


def test_a_faulty_file_is_refused_by_row(desk):
    rows = [*BOX[:2], "Side,20,0,20,20,0.02,AH36,,,", *BOX[3:]]
    error = desk.send("ships/{ship}/sections/", *rows, frame="60", half=True, expect=400)["error"]
    (place,) = error["fields"]
    assert "3" in place
    assert desk.get(f"ships/{desk.ship.pk}/sections/")["results"] == []


@pytest.mark.parametrize(
    "changes",
    [
        {"x_m": 201.1},
        {"deck_m": -1},
        {"half": False},
        {"plan_minima": {"modulus": 3}},
        {"plan_minima": {"inertia_m4": "many"}},
        {"still_water_sag_knm": -1e6},
        {"still_water_sag_knm": 2e6, "still_water_hog_knm": 1e6},
    ],
)
def test_impossible_details_are_refused(box, changes):
    assert list(box.change(400, **changes)["fields"]) == [next(iter(changes))]


@pytest.mark.parametrize(
    "rules",
    [{"options": {"speed_kn": 61}}, {"options": {"sped": 1}}, {"criterion": {"modulus_percent": 10}}, {"rules": "x"}],
)
def test_impossible_rules_are_refused(desk, rules):
    assert desk.call("patch", f"ships/{desk.ship.pk}/girder-rules/", rules, 400)["error"]["fields"]


def test_a_copy_takes_the_plates_but_not_the_readings(box, desk, make_ship):
    box.gauge(readings(19))
    box.change(still_water_hog_knm=2e6, still_water_sag_knm=-1e6)
    desk.post(f"{box.route}copy/", 400, frame="60")
    sister = make_ship(name="Sister", imo=None, hull_number="2", **TANKER)
    for target, hog_knm in (({"frame": "80"}, None), ({"frame": "60", "ship": sister.pk}, 2e6)):
        copy = desk.get(f"sections/{desk.post(f'{box.route}copy/', **target)['id']}/")
        assert (copy["verdict"], copy["still_water_hog_knm"]) == ("not_assessed", hog_knm)
        assert copy["properties"]["as_built"]["area_m2"] == pytest.approx(2.6)


def test_removing_a_failed_section_needs_a_reason_and_is_recorded(box, desk):
    assert box.gauge(readings(14.1))["verdict"] == "failed"
    desk.post(f"{box.route}remove/", 400, reason=" ")
    assert desk.client.post(f"/api/v1/{box.route}remove/", {"reason": "Another ship's plan."}).status_code == 204
    desk.call("get", box.route, expect=404)
    assert "section.removed" in [event["action"] for event in desk.get("events/")["results"]]


def test_the_file_comes_back_as_it_went_in(box, desk):
    download = desk.client.get(f"/api/v1/{box.route}file/")
    assert (
        read_section_file(b"".join(download.streaming_content)).plates
        == read_section_file("\n".join(BOX).encode()).plates
    )
