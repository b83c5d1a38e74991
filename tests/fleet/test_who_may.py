"""Each route as someone permitted, someone who sees the thing but lacks the role, and a stranger."""

import pytest

from fleet.accounts.models import Organisation
from fleet.accounts.organisations import invitation_create
from fleet.accounts.tokens import token_create
from fleet.history.models import Entry
from fleet.ships.models import Space

SPACE = {"name": "Fore peak", "kind": "ballast_tank"}
SHIP = {"name": "Renamed", "imo": "9999917", "ship_type": "oil_tanker"}
NEWCOMER = {"name": "New Firm", "kind": "gauging_firm", "email": "new@example.org"}

# Method, address, body, who may, who sees it but may not.
ROUTES = [
    ("get", "/ships/{ship}/particulars/", None, "yard", None),
    ("get", "/ships/{ship}/particulars/edit/", None, "owner", "endorser"),
    ("post", "/ships/{ship}/particulars/edit/", SHIP, "surveyor", "gauger"),
    ("get", "/ships/{ship}/spaces/", None, "gauger", None),
    ("post", "/ships/{ship}/spaces/", SPACE, "owner", "gauger"),
    ("get", "/spaces/{space}/edit/", None, "owner", "yard"),
    ("post", "/spaces/{space}/edit/", SPACE, "surveyor", "endorser"),
    ("post", "/spaces/{space}/delete/", None, "owner", "gauger"),
    ("get", "/ships/{ship}/access/", None, "gauger", None),
    ("post", "/ships/{ship}/access/", {"organisation": "{outsider}"}, "owner", "colleague"),
    ("get", "/ships/{ship}/access/invite/", None, "owner", "gauger"),
    ("post", "/ships/{ship}/access/invite/", NEWCOMER, "surveyor", "endorser"),
    ("post", "/access/{access}/end/", None, "owner", "gauger"),
    ("get", "/ships/{ship}/history/", None, "endorser", None),
    ("get", "/organisations/{company}/", None, "colleague", None),
    ("post", "/organisations/{company}/", {"email": "next@example.org"}, "owner", "colleague"),
    ("get", "/organisations/{company}/history/", None, "colleague", None),
    ("post", "/invitations/{invitation}/revoke/", None, "owner", "colleague"),
    ("get", "/memberships/{membership}/", None, "owner", "colleague"),
    ("post", "/memberships/{membership}/", {"is_administrator": "on"}, "owner", "colleague"),
    ("post", "/memberships/{membership}/end/", None, "owner", "colleague"),
    ("post", "/tokens/{token}/revoke/", None, "owner", None),
    ("get", "/api/v1/ships/{ship}/", None, "yard", None),
    ("patch", "/api/v1/ships/{ship}/", SHIP, "owner", "endorser"),
    ("get", "/api/v1/ships/{ship}/spaces/", None, "gauger", None),
    ("post", "/api/v1/ships/{ship}/spaces/", SPACE, "surveyor", "yard"),
    ("get", "/api/v1/spaces/{space}/", None, "gauger", None),
    ("patch", "/api/v1/spaces/{space}/", SPACE, "owner", "gauger"),
    ("delete", "/api/v1/spaces/{space}/", None, "surveyor", "endorser"),
    ("get", "/api/v1/ships/{ship}/access/", None, "yard", None),
    ("post", "/api/v1/ships/{ship}/access/", {"organisation": "{outsider}"}, "surveyor", "gauger"),
    ("get", "/api/v1/ships/{ship}/access/candidates/", None, "owner", "colleague"),
    ("post", "/api/v1/ships/{ship}/access/invite/", NEWCOMER, "owner", "gauger"),
    ("post", "/api/v1/access/{access}/end/", None, "surveyor", "endorser"),
]


@pytest.fixture
def colleague(make_user, owning_company):
    return make_user("colleague", owning_company)


@pytest.fixture
def ids(ship, owner, colleague, owning_company):
    return {
        "ship": ship.pk,
        "space": Space.objects.create(ship=ship, name="Void", kind="void").pk,
        "access": ship.accesses.get(role="gauging_firm").pk,
        "company": owning_company.pk,
        "outsider": Organisation.objects.create(name="Another Yard", kind="yard", introduced_by=owning_company).pk,
        "invitation": invitation_create(actor=owner, organisation=owning_company, email="new@example.org")[0].pk,
        "membership": colleague.memberships.get().pk,
        "token": token_create(actor=owner, name="Own", scope="read")[0].pk,
    }


@pytest.mark.parametrize(("method", "url", "body", "may", "may_not"), ROUTES, ids=[f"{r[0]} {r[1]}" for r in ROUTES])
def test_route(request, ids, client, client_for, api_for, stranger, method, url, body, may, may_not):
    in_api = url.startswith("/api/")
    connect = api_for if in_api else client_for
    permitted = request.getfixturevalue(may)

    def send(through, ids=ids):
        """The status, and whether anything was recorded."""
        entries = Entry.objects.count()
        data = {name: value.format(**ids) for name, value in (body or {}).items()}
        return getattr(through, method)(url.format(**ids), data).status_code, Entry.objects.count() > entries

    assert send(client) == (401 if in_api else 302, False)
    assert send(connect(stranger)) == (404, False)
    assert send(connect(permitted), dict.fromkeys(ids, 10**30)) == (404, False)
    if may_not:
        assert send(connect(request.getfixturevalue(may_not))) == (403, False)
    if in_api and method != "get":
        assert send(api_for(permitted, "read")) == (403, False)
    status, recorded = send(connect(permitted))
    assert status in ((200,) if method == "get" else (200, 201, 204, 302))
    assert recorded == (method != "get")


def test_lists_are_narrowed(ship, owner, stranger, client_for, api_for):
    assert ship.name in client_for(owner).get("/").text
    assert ship.name not in client_for(stranger).get("/").text
    assert client_for(stranger).get(f"/ships/{ship.pk}/").status_code == 404
    assert api_for(stranger).get("/api/v1/ships/").json()["results"] == []
    assert [each["name"] for each in api_for(stranger).get("/api/v1/organisations/").json()["results"]] == [
        "Other Lines"
    ]
    assert "Test Shipping" not in client_for(stranger).get("/organisations/").text


def test_a_site_administrator_manages_people_but_sees_no_ship_unless_given_it(
    ship, stranger, owning_company, client_for
):
    stranger.is_site_administrator = True
    stranger.save()
    client = client_for(stranger)
    assert client.get(f"/organisations/{owning_company.pk}/").status_code == 200
    assert client.get(f"/ships/{ship.pk}/particulars/").status_code == 404
