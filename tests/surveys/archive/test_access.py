"""Who may export and import, what an export leaves out, and who holds the ship afterwards."""

import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from fleet.accounts.models import Organisation, Token, User
from fleet.ships.access import ships_for
from fleet.ships.grants import candidates_for
from fleet.ships.models import Ship
from surveys.archive.importing import ship_import
from surveys.gauging.models import Report
from surveys.repair_plans.selectors import plans_for
from surveys.summaries.models import Summary
from tests.archives import Opened
from tests.surveys.archive.conftest import empty_installation, exported


@pytest.mark.parametrize(
    ("role", "status"),
    {"owner": 200, "surveyor": 200, "endorser": 403, "gauger": 403, "yard": 403, "stranger": 404}.items(),
)
def test_who_may_export_and_that_none_of_them_may_import(role, status, request, ship, client_for, api_for):
    user = request.getfixturevalue(role)
    page, api = client_for(user), api_for(user)
    assert page.get(f"/ships/{ship.pk}/archive/").status_code == status
    assert api.get(f"/api/v1/ships/{ship.pk}/archive/").status_code == status
    assert ("Export the record" in page.get(f"/ships/{ship.pk}/particulars/").text) == (status == 200)
    assert page.get("/ship-imports/").status_code == page.post("/ship-imports/").status_code == 403
    assert api.post("/api/v1/ship-imports/", {}, format="multipart").status_code == 403


def test_an_export_has_nothing_that_is_another_organisations_alone(
    paper, ship, owner, surveyor, yard, desk_for, api_for
):
    desk_for(owner).upload("Owners secret bracket,P,12,3,8", name="owners-secret.csv")
    for user in (owner, yard):
        desk_for(user).post(f"ships/{ship.pk}/repair-plans/", docking_on="2026-01-01", name=f"{user}s secret plan")
    paper.ship.desk.call("patch", paper.route, {"remarks": {"conclusion": "The societys secret remark"}})
    secrets = ("Owners secret bracket", "owners-secret.csv", "owners secret plan", "yards secret plan", "secret remark")
    archives = {user: exported(ship, user) for user in (owner, surveyor, None)}
    for user, expected in ((owner, secrets[:3]), (surveyor, secrets[4:]), (None, secrets)):
        text = b"".join(Opened(archives[user]).entries.values()).decode(errors="replace")
        assert tuple(each for each in secrets if each in text) == expected
        assert not any(
            each in text for each in ("@example.org", "md5$", *Token.objects.values_list("digest", flat=True))
        )
    for user in (owner, surveyor):
        empty_installation()
        holder = Organisation.objects.create(name="Buyer", kind="owner")
        ship_import(actor=None, file=io.BytesIO(archives[user]), holders=[holder])
        assert (Report.objects.count(), Summary.objects.count()) == ((2, 0) if user == owner else (1, 1))


@pytest.fixture
def arrived(ship, owner, surveyor, desk_for, make_user):
    """An archive, on an installation that has organisations and people with the very same names."""
    desk_for(surveyor).gauge("Floor,P,16,3.2,14")
    desk_for(owner).post(f"ships/{ship.pk}/repair-plans/", docking_on="2030-01-01")
    archive = exported(ship)
    empty_installation()
    make_user("owner", Organisation.objects.create(name="Test Shipping", kind="owner"))
    make_user("surveyor", Organisation.objects.create(name="TEST REGISTER", kind="society"), is_surveyor=True)
    admin = make_user("admin", Organisation.objects.create(name="Buyer", kind="owner"))
    User.objects.filter(pk=admin.pk).update(is_site_administrator=True)
    return SimpleUploadedFile("ship.zip", archive)


def test_a_matching_name_gives_no_access_and_nobody_gets_a_login(arrived, client_for):
    admin = User.objects.get(username="admin")
    page = client_for(admin)
    assert "Import a ship" in page.get("/organisations/").text
    assert "Choose the owner or the society" in page.post("/ship-imports/", {"file": arrived}).text
    arrived.seek(0)
    done = page.post("/ship-imports/", {"file": arrived, "owner": admin.memberships.get().organisation_id}, follow=True)
    assert "Test Tanker is imported, and is held by Buyer." in done.text
    ship = Ship.objects.get()
    assert [user.username for user in User.objects.all() if ships_for(user).exists()] == ["admin"]
    assert not plans_for(admin).exists()
    assert {each.organisation.name for each in ship.accesses.exclude(ended_at=None)} == {
        *("Test Shipping (imported)", "Test Register (imported)", "Test Ultrasonics", "Test Dockyard")
    }
    admin.memberships.update(is_administrator=True)
    assert {each.name for each in candidates_for(admin, ship)} == {"Test Shipping", "TEST REGISTER"}
    named = ship.gauging_reports.get().committed_by
    assert (str(named), named.is_active, named.has_usable_password()) == ("surveyor", False, False)
    assert not named.memberships.exists()


def test_an_organisation_that_takes_over_has_its_private_records(arrived, api_for):
    owner = User.objects.get(username="owner")
    given = {"file": arrived, "owner": owner.memberships.get().organisation_id, "take_over": True}
    api = api_for(User.objects.get(username="admin"))
    response = api.post("/api/v1/ship-imports/", given, format="multipart")
    assert (response.status_code, response.json()["imo"]) == (201, "9999905")
    assert plans_for(owner).count() == 1
    assert api.get(f"/api/v1/ships/{response.json()['id']}/").status_code == 404
    arrived.seek(0)
    again = api.post("/api/v1/ship-imports/", given, format="multipart")
    assert (again.status_code, Ship.objects.count()) == (409, 1)
