from decimal import Decimal

import pytest
from django.db.models import ProtectedError

from fleet.accounts.models import Membership
from fleet.errors import Conflict, Forbidden
from fleet.history.models import Entry
from fleet.ships.access import Role, roles_on
from fleet.ships.grants import access_end
from fleet.ships.models import Ship, Space
from fleet.ships.services import ship_create, ship_update, space_create, space_delete
from fleet.ships.signals import ship_changed

SHIPS = "/api/v1/ships/"
LEAST = {"name": "New Ship", "imo": "9999917", "ship_type": "bulk_carrier"}


@pytest.mark.parametrize("encoding", ["json", "multipart"])
@pytest.mark.parametrize(("who", "role"), [("owner", Role.OWNER), ("surveyor", Role.SURVEYOR)])
def test_a_name_a_number_and_a_type_are_enough(request, api_for, who, role, encoding):
    user = request.getfixturevalue(who)
    response = api_for(user).post(SHIPS, LEAST, format=encoding)
    assert response.status_code == 201
    ship = Ship.objects.get(pk=response.json()["id"])
    assert list(roles_on(user, ship)) == [role]
    assert not ship.is_csr
    assert [entry.action for entry in ship.history.all()] == ["ship.created"]


@pytest.mark.parametrize("who", ["endorser", "gauger", "yard"])
def test_others_cannot_register(request, api_for, client_for, who):
    user = request.getfixturevalue(who)
    assert api_for(user).post(SHIPS, LEAST).status_code == 403
    assert client_for(user).post("/ships/add/", LEAST).status_code == 403
    assert not Ship.objects.exists()


def test_someone_in_two_companies_says_for_which(api_for, client_for, owner, stranger, society):
    other = stranger.memberships.get().organisation
    Membership.objects.create(user=owner, organisation=other)
    api = api_for(owner)
    assert "Register it for" in client_for(owner).get("/ships/add/").text
    for choice in ({}, {"organisation": society.pk}, {"organisation": 10**30}, {"organisation": "\0"}):
        assert list(api.post(SHIPS, LEAST | choice).json()["error"]["fields"]) == ["organisation"]
    assert api.post(SHIPS, LEAST | {"organisation": other.pk}).status_code == 201
    assert Ship.objects.get().accesses.get().organisation == other


@pytest.mark.parametrize("written", ["IMO 9999917", "imo9999917", 9999917])
def test_the_imo_number_is_stored_as_seven_digits(api_for, owner, written):
    assert api_for(owner).post(SHIPS, LEAST | {"imo": written}).json()["imo"] == "9999917"


def test_newbuildings_go_by_hull_number(owner):
    ships = [ship_create(actor=owner, name=name, hull_number=name, imo="", ship_type="other") for name in ("H1", "H2")]
    assert [ship.imo for ship in ships] == [None, None]


BAD = [
    ({"imo": "9999918"}, "imo", "check digit"),
    ({"imo": "99999"}, "imo", "seven digits"),
    ({"imo": "99999170"}, "imo", "seven digits"),
    ({"imo": "9999905"}, "imo", "already registered"),
    ({"imo": ""}, "imo", "hull number"),
    ({"name": "A\0B"}, "name", "Null"),
    ({"name": "A\nB"}, "name", "one line"),
    ({"name": "x" * 101}, "name", "100"),
    ({"ship_type": "raft"}, "ship_type", "valid choice"),
    ({"contract_date": "2005-01-02", "keel_date": "2005-01-01"}, "keel_date", "before the contract"),
    ({"contract_date": "2005-01-02", "delivery_date": "2005-01-01"}, "delivery_date", "before the contract"),
    ({"keel_date": "2005-01-02", "delivery_date": "2005-01-01"}, "delivery_date", "before the keel"),
    ({"delivery_date": "0005-01-01"}, "delivery_date", "four digits"),
    ({"delivery_date": "2005-02-30"}, "delivery_date", "ate"),
    ({"length_overall_m": "200", "rule_length_m": "201"}, "rule_length_m", "length overall"),
    ({"depth_m": "10", "draught_m": "11"}, "draught_m", "depth"),
    ({"breadth_m": "-1"}, "breadth_m", "greater than"),
    ({"breadth_m": "1e999"}, "breadth_m", ""),
    ({"breadth_m": "NaN"}, "breadth_m", "number"),
    ({"block_coefficient": "1.2"}, "block_coefficient", "less than"),
    ({"gross_tonnage": 10**30}, "gross_tonnage", "less than"),
]


@pytest.mark.parametrize(("change", "field", "words"), BAD, ids=[str(row[0])[:60] for row in BAD])
def test_bad_particulars_are_named(api_for, client_for, owner, ship, change, field, words):
    response = api_for(owner).post(SHIPS, LEAST | change)
    assert response.status_code == 400
    assert words in " ".join(response.json()["error"]["fields"][field])
    assert words in " ".join(client_for(owner).post("/ships/add/", LEAST | change).context["form"].errors[field])
    assert Ship.objects.count() == 1


def test_a_change_is_checked_against_what_is_stored(api_for, owner, make_ship):
    ship = make_ship(imo="9999905", keel_date="2005-01-01")
    response = api_for(owner).patch(f"{SHIPS}{ship.pk}/", {"delivery_date": "2004-12-31"})
    assert list(response.json()["error"]["fields"]) == ["delivery_date"]


def test_an_update_records_and_signals_only_what_changed(surveyor, ship):
    heard = []

    def listen(*, ship, actor, changed, **kwargs):
        heard.append((ship.is_csr, actor, changed))

    ship_changed.connect(listen)
    for _ in range(2):
        ship_update(actor=surveyor, ship=ship, name=ship.name, csr="csr_ot", depth_m=Decimal(21), reason="Plans seen")
    ship_changed.disconnect(listen)

    assert heard == [(True, surveyor, {"csr", "depth_m"})]
    entry = Entry.objects.get()
    assert (entry.before, entry.after) == ({"csr": "", "depth_m": None}, {"csr": "csr_ot", "depth_m": "21"})
    assert (entry.reason, entry.organisation.kind) == ("Plans seen", "society")


@pytest.mark.parametrize("change", [{"csr": "csr_ot"}, {"esp": True}])
def test_class_status_is_the_surveyors_once_a_society_has_held_the_ship(owner, ship, change):
    unclassed = ship_create(actor=owner, **LEAST)
    ship_update(actor=owner, ship=unclassed, **change)
    assert Ship.objects.filter(**change).get() == unclassed

    with pytest.raises(Forbidden):
        ship_update(actor=owner, ship=ship, **change)
    access_end(actor=owner, access=ship.accesses.get(role="society"))
    with pytest.raises(Forbidden):
        ship_update(actor=owner, ship=ship, **change)
    assert Ship.objects.filter(**change).get() == unclassed


def test_the_owners_form_keeps_the_class_status(client_for, owner, make_ship):
    ship = make_ship(imo="9999917", csr="csr_bc", esp=True)
    assert client_for(owner).post(f"/ships/{ship.pk}/particulars/edit/", LEAST | {"csr": ""}).status_code == 302
    ship.refresh_from_db()
    assert (ship.name, ship.csr, ship.esp) == ("New Ship", "csr_bc", True)


def test_search_finds_by_name_or_number(api_for, client_for, owner, ship, make_ship):
    make_ship(name="Second Ship", imo="9999917")
    for words in ("second", "IMO 9999917"):
        assert [found["name"] for found in api_for(owner).get(SHIPS, {"q": words}).json()["results"]] == ["Second Ship"]
        assert ship.name not in client_for(owner).get("/", {"q": words}).text


def test_names_stay_text(client_for, owner):
    ship = ship_create(actor=owner, **LEAST | {"name": '"><b>Ship'})
    space = space_create(actor=owner, ship=ship, name='"><b>Tank', kind="void")
    pages = ["/", f"/spaces/{space.pk}/edit/"]
    pages += [f"/ships/{ship.pk}/{tab}/" for tab in ("particulars", "spaces", "access", "history")]
    for url in pages:
        page = client_for(owner).get(url).text
        assert "&lt;b&gt;Ship" in page
        assert "<b>" not in page


def test_spaces_are_checked(api_for, owner, ship):
    def add(**details):
        return api_for(owner).post(f"{SHIPS}{ship.pk}/spaces/", {"name": "No. 1 WBT", "kind": "ballast_tank"} | details)

    assert add(side="P", aft_frame=-2, fore_frame=10).status_code == 201
    assert add(side="S").status_code == 201
    assert "already has a space" in add(side="P", name="no. 1 wbt").json()["error"]["message"]
    assert list(add(aft_frame=11, fore_frame=10).json()["error"]["fields"]) == ["fore_frame"]
    assert list(add(aft_frame=10**30).json()["error"]["fields"]) == ["aft_frame"]
    assert ship.spaces.count() == 2


def test_a_space_in_use_stays(owner, ship, monkeypatch):
    def refuse(self):
        raise ProtectedError("in use", set())

    space = Space.objects.create(ship=ship, name="Void", kind="void")
    monkeypatch.setattr(Space, "delete", refuse)
    with pytest.raises(Conflict, match="other records"):
        space_delete(actor=owner, space=space)
    assert not Entry.objects.exists()
