import itertools

import pytest

from fleet.ships.models import Space
from surveys.dashboards.pictures.tanks import SpaceState, tank_plan
from tests.surveys.cycle.conftest import HEADINGS
from tests.surveys.dashboards.conftest import inspect, tm1


def overview(desk, **query):
    return desk.get(f"ships/{desk.ship.pk}/overview/", **query)


def test_plates_lie_where_they_do_on_the_ship(desk):
    strakes = [("deck", "10th strake inboard"), ("deck", "Stringer plate"), ("deck", "2nd strake inboard")]
    strakes += [("bottom", "Bilge strake"), ("bottom", "Strake B"), ("bottom", "Keel strake")]
    strakes += [("side", "1st below sheer strake"), ("side", "Sheer strake")]
    desk.gauge(**tm1(strakes, {("2nd strake inboard", "1st forward"): [18, 15]}))

    deck, bottom, side = overview(desk)["expansions"]
    order = [
        " ".join(each["name"].split()[0] + each["side"] for each in found["strakes"]) for found in (deck, bottom, side)
    ]
    assert order == [
        "StringerP 2ndP 10thP 10thS 2ndS StringerS",
        "BilgeP StrakeP KeelP KeelS StrakeS BilgeS",
        "SheerP 1stP SheerS 1stS",
    ]
    assert deck["positions"] == ["1A", "M", "1F", "2F"]
    port, starboard = (deck["strakes"][at]["plates"][2][0] for at in (1, 4))
    assert (port["verdict"], port["loss_pct"], port["used_pct"]) == ("acceptable", 10, 50)
    assert (starboard["verdict"], starboard["loss_pct"], starboard["used_pct"]) == ("renew", 25, 125)


def test_an_earlier_survey_shows_what_was_known_then(desk, tanks, client_for, owner, desk_for):
    desk.gauge(**tm1([("deck", "Stringer plate")]), day="2015-03-01")
    inspect(desk, tanks["Wing"], "2015-03-20", "good")
    desk.gauge(**tm1([("deck", "Stringer plate"), ("bottom", "Keel")], {("Stringer plate", "Amidships"): [15, 19]}))
    desk.gauge("Wing,,Floor,P,20,4,15", "Wing,,Web,P,20,4,19", headings=HEADINGS)
    inspect(desk, tanks["Wing"], "2020-03-01", "poor")
    desk_for(owner).gauge("Peak,,Floor,P,20,4,19", headings=HEADINGS, day="2018-01-01")

    def state(**query):
        found = overview(desk, **query)
        spaces = {each["name"]: (each["coating"], each["steel"]) for each in found["spaces"]}
        return (
            spaces["Wing"],
            spaces["Peak"],
            [each["strakes"][0]["plates"][1][0]["verdict"] for each in found["expansions"]],
        )

    assert overview(desk)["surveyed_on"] == ["2015-03-20", "2020-03-10"]
    assert state(as_of="2015-03-20") == (("good", "no_data"), ("no_data", "no_data"), ["acceptable", None])
    assert state() == (("poor", "renew"), ("no_data", "no_data"), ["renew", "acceptable"])
    pages = [client_for(owner).get(f"/ships/{desk.ship.pk}/", {"stop": stop}).content.decode() for stop in (0, 1, "x")]
    assert [("Wing: GOOD" in page, "✕25" in page) for page in pages] == [(True, False), (False, True), (False, True)]
    in_wing = client_for(owner).get(f"/ships/{desk.ship.pk}/condition/", {"space": tanks["Wing"].pk})
    assert [row.member.name for row in in_wing.context["rows"]] == ["Floor", "Web"]


def test_spaces_never_overlap_and_keep_their_sides():
    rows = [("Hold", "", "C", 10, 40), ("Topside", "topside", "P", 10, 25), ("Wing", "wing", "P", 20, 40)]
    rows += [("Lone", "deep", "S", 0, 10), ("Bottom", "double_bottom", "P", 10, 40), ("Spare", "", "", None, 5)]
    fields = ("name", "arrangement", "side", "aft_frame", "fore_frame")
    states = {row[0]: SpaceState(Space(**dict(zip(fields, row, strict=True))), "", "", 0) for row in rows}
    plan = tank_plan(list(states.values()))

    upper, lower = plan["levels"]
    assert (lower["spaces"], plan["unplaced"]) == ([states["Bottom"]], [states["Spare"]])
    for a, b in itertools.combinations([box for each in upper["spaces"] for box in each.boxes], 2):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]
    assert states["Lone"].boxes[0][1] == upper["height"] / 2
    assert (
        states["Topside"].boxes[-1][3]
        == states["Wing"].boxes[0][1]
        < states["Wing"].boxes[0][3]
        == states["Hold"].boxes[1][1]
    )


def test_reports_and_sister_ships_are_compared_member_by_member(desk, desk_for, surveyor, make_ship, client_for):
    first = desk.gauge("Deck plating 1,P,20,4,19", "Deck plating 2,P,20,4,19", "Floor,P,10,2,9.9", day="2015-03-01")
    second = desk.gauge("Deck plating 1,P,20,4,18", "Deck plating 2,P,20,4,15")
    sister = make_ship(name="Sister", hull_number="2")
    desk_for(surveyor, sister).gauge("DECK PLATING No. 2,P,20,4,19.6", "Deck plating 2,S,20,4,19")

    found = desk.get("comparison/", first=f"report-{first['id']}", second=f"report-{second['id']}")
    assert [pair["more_loss_pct"] for pair in found["results"]] == [20, 5]
    assert (found["only_first"], found["only_second"], found["verdicts"][0]) == (
        1,
        0,
        {"verdict": "renew", "first": 0, "second": 1},
    )
    assert [(each["first_loss_pct"], each["second_loss_pct"]) for each in found["kinds"]] == [(5, 17.5)]
    found = desk.get("comparison/", first=f"ship-{desk.ship.pk}", second=f"ship-{sister.pk}")
    assert ([pair["more_loss_pct"] for pair in found["results"]], found["only_first"], found["only_second"]) == (
        [-23],
        2,
        1,
    )
    page = client_for(surveyor).get(f"/ships/{desk.ship.pk}/compare/")
    assert page.context["chosen"] == [f"report-{first['id']}", f"report-{second['id']}"]
    assert b"Sister, class verdicts today" in page.content


@pytest.mark.parametrize("key", ["report-x", "ship-99999999999999999999", "tank-1", "report-{preview}"])
def test_only_what_is_committed_can_be_compared(desk, key):
    query = {"first": f"ship-{desk.ship.pk}", "second": key.format(preview=desk.upload("Plate,P,20,4,19")["id"])}
    assert list(desk.call("get", "comparison/", query, 400)["error"]["fields"]) == ["second"]
