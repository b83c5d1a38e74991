"""Two ships through 25 years. Each date and flag is worked out by hand from UR Z10.4, Z10.5 and Z3."""

from collections import Counter

from tests.surveys.cycle.conftest import BULK_SPACES, TANKER_SPACES


def annuals(ship, *days):
    for day in days:
        ship.hold("annual", day)


def ageing(ship):
    return [flag["reason"].partition("From then ")[2][:24] for flag in ship.flags("ageing")]


def test_a_tanker_delivered_on_29_february(attending):
    ship = attending.fit_out(TANKER_SPACES, "2004-02-29")
    ship.add_section()
    assert ship.windows() == {
        "annual 1": "2004-11-28 2005-05-28",
        "annual 2": "2005-11-28 2006-05-28",
        "bottom": "2004-03-01 2007-02-28",
        "annual 3": "2006-11-28 2007-05-28",
        "intermediate": "2005-11-28 2007-05-28",
        "annual 4": "2007-11-29 2008-05-29",
        "special 1": "2007-11-29 2009-02-28",
    }
    assert ship.on("2004-10-28").due() == set()
    assert ship.on("2004-10-29").due() == {"annual window_opening 2005-05-28"}
    assert ship.on("2005-04-27").due() == {"annual window_opening 2005-05-28"}
    assert ship.on("2005-04-28").due() == ship.on("2005-05-28").due() == {"annual due_soon 2005-05-28"}
    assert ship.on("2005-05-29").due() == {"annual overdue 2005-05-28"}
    annuals(ship, "2005-06-10")
    assert ship.due() == set()
    annuals(ship, "2006-02-28")
    assert ship.on("2006-11-30").due() == {
        "annual window_opening 2007-05-28",
        "intermediate window_opening 2007-05-28",
        "bottom due_soon 2007-02-28",
    }
    ship.hold("intermediate", "2007-02-28", dock=True)
    annuals(ship, "2008-05-29")

    # Exactly three months early: the period still runs from the old expiry.
    asked = ship.hold("special", "2008-11-28")
    assert asked["gauging.sections_1"]["text"].startswith("One transverse section of deck plating")
    assert ship.windows()["special 2"] == "2012-11-28 2014-02-28"
    assert ship.windows()["bottom"] == "2008-11-29 2011-11-28"
    annuals(ship, "2010-02-01", "2011-02-01")
    ship.found["Wing"] = {"rating": "fair"}
    ship.hold("intermediate", "2011-11-28", dock=True)
    assert ship.yearly() == {"Wing shall"}
    assert [flag["due_on"] for flag in ship.flags("annual_examination")] == ["2013-05-28"]
    assert ship.hold("annual", "2013-03-01")[f"carried_forward.space_{ship.spaces['Wing']}"]["status"] == "open"
    assert ageing(ship.on("2013-08-27")) == []
    assert ageing(ship.on("2013-08-28")) == ["the hull girder is evalu", "an intermediate survey h"]

    # Extended by three months. It is ten years old on the due date, and not over ten.
    ship.on("2014-02-20").event("extension", survey_kind="special", until="2014-05-28", circumstance="no_dock")
    assert ship.on("2014-05-19").due() == {"special due_soon 2014-05-28"}
    ship.found["Wing"] = {"rating": "fair", "renewed": True}
    assert "strength.girder" not in ship.hold("special", "2014-05-20")
    assert (ship.yearly(), ageing(ship), ship.due()) == (set(), [], set())
    assert ship.windows()["special 3"] == "2017-11-28 2019-02-28"
    ship.found.clear()
    annuals(ship, "2015-02-28", "2016-02-29")
    assert "gauging.deck_2" in ship.hold("intermediate", "2017-02-28", dock=True)
    annuals(ship, "2018-02-28")

    # Six months early, at a month's end: the period runs from its completion.
    assert ship.hold("special", "2018-08-31")["strength.girder"]["status"] == "open"
    assert ship.windows() == {
        "annual 1": "2019-05-31 2019-11-30",
        "annual 2": "2020-05-31 2020-11-30",
        "bottom": "2018-09-01 2021-08-31",
        "annual 3": "2021-05-31 2021-11-30",
        "intermediate": "2020-05-31 2021-11-30",
        "annual 4": "2022-05-31 2022-11-30",
        "special 4": "2022-05-31 2023-08-31",
    }
    assert ageing(ship) == ["every bottom survey is h"]
    annuals(ship, "2019-11-30", "2020-05-31")
    ship.hold("intermediate", "2021-08-31", dock=True)
    annuals(ship, "2022-08-31")
    assert ship.hold("special", "2023-08-31")["gauging.sections_4"]["progress"] == "0 gauged, of 3 required"
    annuals(ship, "2024-08-31", "2025-08-31")
    ship.hold("intermediate", "2026-08-31", dock=True)
    annuals(ship, "2027-08-31")

    # Ten days late.
    assert ship.on("2028-09-01").due() == {"special overdue 2028-08-31"}
    ship.hold("special", "2028-09-10")
    assert ship.windows()["special 6"] == "2032-05-31 2033-08-31"
    annuals(ship, "2029-06-01")
    assert (ship.due(), ship.yearly(), ageing(ship)) == (set(), set(), [])
    assert max(Counter(ship.ship.flags.values_list("kind", "cause")).values()) == 1


def test_a_bulk_carrier_through_lay_up_and_the_2024_edition(attending):
    ship = attending.fit_out(BULK_SPACES, "2003-08-31", ship_type="bulk_carrier")
    annuals(ship, "2004-08-31", "2005-11-30")
    ship.hold("intermediate", "2006-05-31", dock=True)
    annuals(ship, "2007-08-31")
    ship.hold("special", "2008-08-31")
    annuals(ship, "2009-08-31", "2010-08-31")
    asked = ship.hold("intermediate", "2011-08-31", dock=True)
    assert asked["overall.representative"]["text"] == "Representative ballast tanks, both peaks among them"
    annuals(ship, "2012-08-31")

    # Laid up over the special survey's date. Only the overdue survey is held, so the period runs from the old expiry.
    assert ship.on("2013-07-01").due() == {"special due_soon 2013-08-31"}
    ship.event("lay_up")
    assert ship.due() == ship.on("2014-02-27").due() == set()
    assert "Due before then: Special survey No. 2" in ship.flags("laid_up")[0]["reason"]
    ship.on("2014-02-28").event("reactivation")
    assert ship.due() == {"special overdue 2013-08-31"}
    ship.hold("special", "2014-02-28")
    assert ship.windows()["annual 1"] == "2014-05-31 2014-11-30"
    assert ship.windows()["bottom"] == "2014-03-01 2017-02-28"
    assert ship.hold("annual", "2014-08-31")["overall.two_holds"]["progress"] == "0 of 2 examined"
    annuals(ship, "2015-08-31")
    ship.hold("intermediate", "2016-08-31", dock=True)
    annuals(ship, "2017-08-31")

    ship.found = {"Topside": {"rating": "fair"}, "Bottom": {"rating": "fair"}, "Void": {"rating": "poor"}}
    ship.found["Fore peak"] = {"rating": "poor"}
    ship.hold("special", "2018-08-31")
    assert ship.yearly() == {"Fore peak shall"}
    assert "overall.holds" in ship.hold("annual", "2019-08-31")
    annuals(ship, "2020-08-31")
    ship.hold("intermediate", "2021-08-31", dock=True)
    annuals(ship, "2022-08-31")
    assert ageing(ship.on("2023-02-28")) == ["double-side voids whose "]
    ship.hold("special", "2023-08-31")

    # Over 20 years old, but FAIR tanks and POOR voids count only from the new edition.
    assert ship.on("2024-06-30").yearly() == {"Fore peak shall"}
    assert ship.on("2024-07-01").yearly() == {"Fore peak shall", "Topside shall", "Bottom may", "Void shall"}
    asked = ship.hold("annual", "2024-08-31")
    carried = {name: asked.get(f"carried_forward.space_{pk}", {}).get("status") for name, pk in ship.spaces.items()}
    assert carried == dict.fromkeys(BULK_SPACES) | dict.fromkeys(("Fore peak", "Topside", "Void"), "open") | {
        "Bottom": "optional"
    }
    annuals(ship, "2025-08-31")
    ship.found["Topside"] |= {"renewed": True}
    ship.hold("intermediate", "2026-08-31", dock=True)
    assert ship.yearly() == {"Fore peak shall", "Bottom may", "Void shall"}
    annuals(ship, "2027-08-31")
    ship.hold("special", "2028-08-31")
    assert ship.windows()["special 6"] == "2032-05-31 2033-08-31"
    assert ship.ship.flags.filter(kind="annual_examination").count() == 4
