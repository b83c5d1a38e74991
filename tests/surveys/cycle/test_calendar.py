"""What moves a ship's survey dates: lay-up, extension, entry, and a calendar never entered."""

from tests.surveys.strength.conftest import refit


def test_the_next_special_survey_only_after_lay_up(tanker):
    tanker.add_section()
    tanker.on("2026-02-01").work("special", next_special=True)
    assert ["laid up" in reason for reason in tanker.credit(409)] == [True]
    tanker.event("lay_up", date="2025-05-01")
    assert tanker.credit()["number"] == 4
    assert tanker.windows()["special 5"] == "2029-11-01 2031-02-01"


def test_extension_limits_and_entry(tanker):
    extension = {"survey_kind": "special", "circumstance": "weather"}
    tanker.event("extension", 400, until="2025-09-16", **extension)
    tanker.event("extension", 400, until="2025-09-15", survey_kind="special")
    tanker.on("2025-06-16").event("extension", 400, until="2025-09-15", **extension)
    granted = tanker.event("extension", date="2025-06-15", until="2025-09-15", **extension)
    assert tanker.due() == {"special due_soon 2025-09-15"}
    tanker.desk.post(f"calendar-events/{granted['id']}/withdraw/", reason="Not granted.")
    tanker.event("entry", former_society="Another Register")
    assert tanker.due() == {"special overdue 2025-06-15", "entry due_soon 2025-06-16"}
    tanker.add_section()
    assert {"gauging.sections_3", "strength.girder"} <= tanker.hold("entry", "2025-06-16", dock=True).keys()
    assert tanker.due() == {"special overdue 2025-06-15"}


def test_a_calendar_that_was_never_entered_is_only_supposed(attending):
    refit(attending.ship, delivery_date="2010-06-15")
    calendar = attending.on("2026-10-01").desk.get(f"{attending.route}calendar/")
    assert (calendar["assumed"], calendar["period_to"], calendar["results"][0]["number"]) == (True, "2030-06-15", 2)
    assert [flag["kind"] for flag in attending.flags()] == ["calendar_unknown"]
    attending.desk.post(f"{attending.route}surveys/", 409, kind="annual", planned_on="2027-06-01")
    wrong = {"period_from": "2025-06-15", "last_annual_on": "2024-06-01"}
    refused = attending.desk.call("put", f"{attending.route}calendar/", wrong, 400)
    assert set(refused["error"]["fields"]) == {"last_annual_on", "specials_credited"}
