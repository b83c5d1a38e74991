import datetime
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.cache import cache
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, transaction

from fleet.history.services import record
from fleet.integration.models import KeyedCall
from fleet.ships.models import Space

on_postgresql = pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite has one writer at a time.")


def together(*calls):
    """Each in a thread, and so on a connection, of its own."""
    start = threading.Barrier(len(calls))

    def run(call):
        start.wait()
        try:
            return call()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))


def test_an_update_from_an_old_read_is_refused(api_for, owner, surveyor, ship):
    mine, theirs, route = api_for(owner), api_for(surveyor), f"/api/v1/ships/{ship.pk}/"
    etag = mine.get(route)["ETag"]
    assert mine.get(route, headers={"If-None-Match": etag}).status_code == 304
    assert theirs.patch(route, {"flag": "Malta"}, headers={"If-Match": f"W/{etag}"}).status_code == 200

    refused = mine.patch(route, {"flag": "Panama"}, headers={"If-Match": etag})
    assert (refused.status_code, refused.json()["error"]["code"]) == (412, "precondition_failed")
    now = mine.get(route, headers={"If-None-Match": etag})
    assert now.json()["flag"] == "Malta"
    assert mine.patch(route, {"flag": "Panama"}, headers={"If-Match": now["ETag"]}).status_code == 200


def test_a_condition_that_cannot_be_tested_is_not_passed_over(api_for, owner, stranger, ship):
    route, headers = f"/api/v1/ships/{ship.pk}/", {"If-Match": '"x"'}
    assert api_for(owner).post(f"{route}construction/begin/", headers=headers).status_code == 412
    assert api_for(stranger).patch(route, {}, headers=headers).status_code == 404


@pytest.mark.django_db(transaction=True)
def test_of_simultaneous_updates_from_one_read_one_is_made(api_for, owner, ship):
    space, clients = Space.objects.create(ship=ship, name="Wing", kind="void"), [api_for(owner) for _ in range(4)]
    route = f"/api/v1/spaces/{space.pk}/"
    headers = {"If-Match": clients[0].get(route)["ETag"]}
    calls = [
        lambda each=each: each.patch(route, {"name": str(id(each))}, headers=headers).status_code for each in clients
    ]
    assert sorted(together(*calls)) == [200, 412, 412, 412]


def upload(client, ship, key, content=b"Member,Side,Gauged (mm)\nPlate,P,12"):
    sent = {"file": SimpleUploadedFile("a.csv", content)}
    return client.post(
        f"/api/v1/ships/{ship.pk}/gauging-reports/", sent, format="multipart", headers={"Idempotency-Key": key}
    )


def test_an_upload_sent_again_gets_the_first_answer(api_for, surveyor, gauger, ship, time_machine):
    client = api_for(surveyor)
    assert upload(client, ship, "one", b"").status_code == 400
    first, again = upload(client, ship, "one"), upload(client, ship, "one")
    assert (again.status_code, again.json(), again["Idempotent-Replayed"]) == (202, first.json(), "true")
    assert ship.gauging_reports.get().file.read().endswith(b"Plate,P,12")
    assert upload(client, ship, "one", b"Another").json()["error"]["code"] == "idempotency_key_reused"
    assert upload(api_for(gauger), ship, "one", b"Another").status_code == 202
    assert upload(client, ship, "é").status_code == upload(client, ship, "k" * 256).status_code == 400
    time_machine.move_to(datetime.datetime.now(datetime.UTC) + datetime.timedelta(days=7, minutes=1))
    assert upload(client, ship, "one", b"A third").status_code == 202


@pytest.mark.django_db(transaction=True)
def test_twin_requests_do_the_work_once(api_for, owner, ship):
    route, sent = f"/api/v1/ships/{ship.pk}/spaces/", {"name": "Wing", "kind": "void"}
    calls = [
        lambda client=client: client.post(route, sent, headers={"Idempotency-Key": "k"})
        for client in map(api_for, [owner] * 3)
    ]
    assert {(each.status_code, each.json()["id"]) for each in together(*calls)} == {(201, Space.objects.get().pk)}


def test_a_secret_is_not_kept_for_a_repeat(api_for, owner):
    client, sent = api_for(owner), {"name": "Second", "scope": "read", "days": 1}
    answers = [client.post("/api/v1/tokens/", sent, headers={"Idempotency-Key": "k"}) for _ in range(2)]
    assert ([each.status_code for each in answers], KeyedCall.objects.get().answer) == ([201, 409], None)
    assert client.post("/api/v1/tokens/", sent | {"days": 91}).status_code == 400


def test_requests_are_limited_for_each_user_and_minute(api_for, owner, surveyor, settings, time_machine):
    settings.API_RATE, settings.CACHES = 3, {"default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache"}}
    cache.clear()
    time_machine.move_to(datetime.datetime(2030, 1, 1, 0, 0, 45, tzinfo=datetime.UTC), tick=False)
    answers = [api_for(owner).get("/api/v1/ships/") for _ in range(4)]
    assert [each.status_code for each in answers] == [200, 200, 200, 429]
    assert (answers[-1]["Retry-After"], answers[-1].json()["error"]["code"]) == ("15", "throttled")
    assert api_for(surveyor).get("/api/v1/ships/").status_code == 200
    time_machine.shift(15)
    assert api_for(owner).get("/api/v1/ships/").status_code == 200


@on_postgresql
@pytest.mark.django_db(transaction=True)
def test_the_feed_misses_no_event_that_is_committed_late(api_for, owner, ship):
    client, written, read = api_for(owner), threading.Event(), threading.Event()

    def poll(after):
        return client.get("/api/v1/events/", {"after": after, "ship": ship.pk}).json()["results"]

    def slow():
        with transaction.atomic():
            record(actor=None, action="test", ship=ship, summary="Begun first")
            written.set()
            read.wait()

    def quick():
        written.wait()
        try:
            record(actor=None, action="test", ship=ship, summary="Committed first")
            return poll(0)
        finally:
            read.set()

    _, (seen,) = together(slow, quick)
    assert [seen["summary"], *(each["summary"] for each in poll(seen["id"]))] == ["Committed first", "Begun first"]


def test_one_who_loses_a_ship_is_told_that_and_no_more(api_for, owner, yard, ship, shipyard):
    access = ship.accesses.get(organisation=shipyard)
    api_for(owner).post(f"/api/v1/access/{access.pk}/end/")
    api_for(owner).patch(f"/api/v1/ships/{ship.pk}/", {"flag": "Malta"})
    events = [
        each for each in api_for(yard).get("/api/v1/events/").json()["results"] if each["action"] != "token.created"
    ]
    assert [(each["action"], each["before"]) for each in events] == [("access.lost", {"ship": ship.pk})]
