"""What all pages and all API routes share."""

import re
from pathlib import Path

import pytest
from django.apps import apps
from django.test import Client
from rest_framework.request import Request

from fleet.api_protocol import Pagination
from fleet.ships.models import Ship, Space

HUGE = 10**30


def test_a_write_without_the_last_slash_is_redirected_as_a_write(api_for, owner):
    answer = api_for(owner).post("/api/v1/ships", {})
    assert (answer.status_code, answer["Location"]) == (308, "/api/v1/ships/")


def test_every_api_error_has_one_shape(api_for, client, owner, gauger, ship):
    api = api_for(owner)
    ships = "/api/v1/ships/"
    answers = [
        (400, "invalid", api.post(ships, {})),
        (400, "invalid", api.post(ships, [])),
        (400, "invalid", api.post(ships, "{", content_type="application/json")),
        (400, "invalid", api.post(ships, "[" * 100_000, content_type="application/json")),
        (400, "invalid", api.get(f"{ships}?q=%00")),
        (400, "invalid", api.get(f"{ships}?ship_type=raft")),
        (400, "invalid", api.get(f"{ships}?cursor={HUGE}")),
        (400, "invalid", api.get(f"{ships}?page_size=0")),
        (401, "not_authenticated", client.get(ships)),
        (403, "forbidden", api_for(gauger).patch(f"{ships}{ship.pk}/", {"name": "X"})),
        (404, "not_found", api.get(f"{ships}{HUGE}/")),
        (404, "not_found", api.get("/api/v1/nowhere/")),
        (405, "method_not_allowed", api.delete(ships)),
        (
            409,
            "conflict",
            api.post(f"{ships}{ship.pk}/access/", {"organisation": ship.accesses.first().organisation_id}),
        ),
        (413, "too_large", api.post(ships, {}, CONTENT_LENGTH=str(60 * 2**20))),
        (415, "unsupported_media_type", api.post(ships, "x", content_type="text/plain")),
    ]
    for status, code, response in answers:
        error = response.json()["error"]
        assert (response.status_code, error["code"]) == (status, code)
        assert error.keys() == {"code", "message", "fields"}
        assert error["message"]


def test_a_fault_shows_nothing_of_itself(api_for, client_for, owner, monkeypatch):
    monkeypatch.setattr("fleet.ships.api.ships_for", lambda user: 1 / 0)
    monkeypatch.setattr("fleet.ships.views.ships_for", lambda user: 1 / 0)
    api, client = api_for(owner), client_for(owner)
    api.raise_request_exception = client.raise_request_exception = False
    assert api.get("/api/v1/ships/").json()["error"]["code"] == "server_error"
    page = client.get("/ships/1/particulars/")
    assert page.status_code == 500
    assert "Something went wrong" in page.text
    assert "ZeroDivision" not in page.text


def test_next_walks_a_list_once_even_as_it_changes(api_for, owner, ship):
    spaces = [Space.objects.create(ship=ship, name=f"Void {number}", kind="void") for number in range(5)]
    api = api_for(owner)
    page = api.get(f"/api/v1/ships/{ship.pk}/spaces/?page_size=2&kind=void").json()
    assert page.keys() == {"next", "results"}
    spaces[0].delete()
    seen = page["results"]
    while page["next"]:
        page = api.get(page["next"]).json()
        seen += page["results"]
    assert [space["name"] for space in seen] == [f"Void {number}" for number in range(5)]


def test_another_order_is_paged_by_position(rf, make_ship):
    for name in "CAB":
        make_ship(name=name)
    paging = Pagination()
    first = paging.paginate_queryset(Ship.objects.order_by("-name"), Request(rf.get("/?page_size=2")))
    rest = paging.paginate_queryset(Ship.objects.order_by("-name"), Request(rf.get(paging.next_url)))
    assert [ship.name for ship in first + rest] == ["C", "B", "A"]
    assert paging.next_url is None


def test_the_schema_is_served(api_for, owner):
    schema = api_for(owner, "read").get("/api/v1/schema/?format=json").json()
    assert "/api/v1/ships/" in schema["paths"]


def test_a_form_without_its_token_is_refused_in_words(owner):
    response = Client(enforce_csrf_checks=True).post("/login/", {"username": "owner"})
    assert response.status_code == 403
    assert "reload the page" in response.text


def test_htmx_reloads_the_page_when_the_session_has_ended(client, db):
    assert client.get("/", headers={"HX-Request": "true"})["HX-Refresh"] == "true"


@pytest.mark.parametrize("page", ["0", "-1", "x", str(HUGE)])
def test_any_page_number_gives_a_page(client_for, owner, ship, page):
    assert ship.name in client_for(owner).get(f"/?page={page}").text


def test_templates_allow_a_strict_content_security_policy():
    own = [app for app in apps.get_app_configs() if app.name.startswith(("hullbook", "fleet", "surveys"))]
    templates = [path for app in own for path in Path(app.path).glob("templates/**/*.html")]
    inline = re.compile(r"<style|<script(?![^>]*\bsrc=)|\s(style|on[a-z]+|hx-on[^=\s]*)=[\"']|src=[\"']https?:")
    assert templates
    assert [path.name for path in templates if inline.search(path.read_text())] == []
