import pytest
from django.db import DatabaseError, connection, transaction

from fleet.history.access import entries_for
from fleet.history.models import Entry
from fleet.history.services import record
from fleet.ships.grants import access_end
from fleet.ships.services import ship_update


def note(actor, summary, **where):
    return record(actor=actor, action="test.noted", summary=summary, **where)


def notes_for(user):
    return set(entries_for(user).filter(action="test.noted").values_list("summary", flat=True))


@pytest.mark.parametrize("transactional", [False, pytest.param(True, marks=pytest.mark.django_db(transaction=True))])
def test_the_database_refuses_to_change_history(owner, transactional):
    note(owner, "As it was")
    wipe = {
        "sqlite": "INSERT OR REPLACE INTO history_entry SELECT * FROM history_entry",
        "postgresql": "SET CONSTRAINTS ALL IMMEDIATE; TRUNCATE history_entry CASCADE",
    }
    for statement in ("UPDATE history_entry SET summary = 'x'", "DELETE FROM history_entry", wipe[connection.vendor]):
        with pytest.raises(DatabaseError, match="append-only"), transaction.atomic(), connection.cursor() as cursor:
            cursor.execute(statement)
    assert Entry.objects.get().summary == "As it was"


def test_who_sees_what(ship, owner, surveyor, endorser, gauger, stranger, owning_company, gauging_firm):
    note(surveyor, "by class", ship=ship)
    note(None, "by nobody", ship=ship)
    note(gauger, "by the firm", ship=ship)
    note(surveyor, "for the firm", ship=ship, organisation=gauging_firm)
    note(owner, "private", ship=ship, private_to=owning_company)
    note(owner, "of the company", organisation=owning_company)
    note(surveyor, "personal")

    shared = {"by class", "by nobody", "by the firm", "for the firm"}
    assert notes_for(owner) == shared | {"private", "of the company"}
    assert notes_for(surveyor) == shared | {"personal"}
    assert notes_for(endorser) == shared
    assert notes_for(gauger) == {"by the firm", "for the firm"}
    assert notes_for(stranger) == set()
    access_end(actor=owner, access=ship.accesses.get(role="gauging_firm"))
    assert notes_for(gauger) == set()


def test_one_request_has_one_id(api_for, owner, ship):
    api = api_for(owner)
    newcomer = {"name": "New Yard", "kind": "yard", "email": "new@example.org"}
    response = api.post(f"/api/v1/ships/{ship.pk}/access/invite/", newcomer)
    entries = Entry.objects.filter(request_id=response["X-Request-Id"]).order_by("id")
    assert [entry.action for entry in entries] == ["organisation.created", "access.granted"]


def test_events_continue_after_an_id(api_for, owner, stranger, ship):
    api = api_for(owner, "read")
    for summary in ("one", "two", "three"):
        note(owner, summary, ship=ship)
    (first,) = (event for event in api.get("/api/v1/events/").json()["results"] if event["summary"] == "one")
    page = api.get("/api/v1/events/", {"after": first["id"], "page_size": 1}).json()
    assert [event["summary"] for event in page["results"] + api.get(page["next"]).json()["results"]] == ["two", "three"]
    assert api_for(stranger).get("/api/v1/events/", {"ship": ship.pk}).json()["results"] == []
    for after in ("x", -1, 10**30):
        assert list(api.get("/api/v1/events/", {"after": after}).json()["error"]["fields"]) == ["after"]


def test_the_page_words_a_change_and_keeps_a_search_across_pages(client_for, surveyor, gauger, ship):
    ship_update(actor=surveyor, ship=ship, csr="csr_h", reason="Notation checked")
    url = f"/ships/{ship.pk}/history/"
    page = client_for(surveyor).get(url).text
    assert "Not CSR</span> → Harmonised CSR" in page
    assert "Notation checked" in page
    assert "Notation checked" not in client_for(gauger).get(url).text

    for number in range(51):
        note(surveyor, f"Note {number}", ship=ship, after={"counts": {"renew": 1}, "cells": ["A1"]})
    assert 'href="?q=note&amp;page=2"' in client_for(surveyor).get(url, {"q": "note"}).text
