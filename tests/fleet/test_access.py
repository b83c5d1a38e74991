import pytest

from fleet.accounts.access import administers
from fleet.accounts.models import Membership, Organisation
from fleet.accounts.organisations import invitation_accept_as_new_user, membership_end
from fleet.errors import Conflict, Forbidden, Invalid
from fleet.ships.access import Role, accesses_for, organisations_on, require_role, roles_on, ships_for
from fleet.ships.grants import access_end, access_grant, access_invite
from tests.conftest import PASSWORD

NEWCOMER = {"name": "New Firm", "kind": "gauging_firm", "email": "new@example.org"}


@pytest.mark.parametrize("role", Role)
def test_each_person_has_their_role_and_no_other(request, ship, role):
    user = request.getfixturevalue(role.value)
    assert roles_on(user, ship) == {role: user.memberships.get().organisation}
    assert [each for each in Role if ships_for(user, each)] == [role]
    assert list(ships_for(user)) == [ship]
    with pytest.raises(Forbidden):
        require_role(user, ship, *set(Role) - {role})


def test_a_duty_in_one_organisation_does_not_reach_the_ships_of_another(ship, owner, make_user, society):
    elsewhere = Organisation.objects.create(name="Another Register", kind="society")
    clerk = make_user("clerk", society, is_administrator=True)
    for user in (owner, clerk):
        Membership.objects.create(user=user, organisation=elsewhere, is_surveyor=True)
        assert Role.SURVEYOR not in roles_on(user, ship)
        assert not ships_for(user, Role.SURVEYOR)
        assert list(ships_for(user)) == [ship]


def test_ended_access_is_kept_and_can_be_granted_again(ship, owner, gauger, gauging_firm, api_for):
    api, access = api_for(gauger), ship.accesses.get(role="gauging_firm")
    access_end(actor=owner, access=access)
    assert api.get(f"/api/v1/ships/{ship.pk}/").status_code == 404
    assert roles_on(gauger, ship) == {}
    assert not organisations_on(ship, "gauging_firm")
    with pytest.raises(Conflict, match="already ended"):
        access_end(actor=owner, access=access)

    access_grant(actor=owner, ship=ship, organisation=gauging_firm)
    assert roles_on(gauger, ship) == {Role.GAUGER: gauging_firm}
    assert ship.accesses.filter(organisation=gauging_firm).count() == 2


def test_leaving_the_organisation_ends_access(ship, surveyor, endorser):
    membership_end(actor=surveyor, membership=endorser.memberships.get())
    assert not ships_for(endorser)
    assert roles_on(endorser, ship) == {}


def test_one_society_at_a_time(ship, owner):
    with pytest.raises(Conflict, match="one society"):
        access_grant(actor=owner, ship=ship, organisation=Organisation.objects.create(name="Second", kind="society"))


def test_a_ship_is_never_left_without_a_manager(ship, owner, surveyor, client_for):
    response = client_for(surveyor).post(f"/access/{ship.accesses.get(role='society').pk}/end/")
    assert response.url == "/fleet/"
    access_invite(actor=owner, ship=ship, **NEWCOMER | {"kind": "owner"})  # Invited, but nobody has joined it.
    with pytest.raises(Conflict, match="Nobody would be left"):
        access_end(actor=owner, access=ship.accesses.get(organisation__name="Test Shipping"))


def test_a_firm_does_not_see_the_other_contractors(ship, owner, gauger):
    assert {access.role for access in accesses_for(gauger)} == {"owner", "society", "gauging_firm"}
    assert accesses_for(owner).count() == 4


def test_a_new_firm_is_looked_after_until_its_administrator_joins(ship, owner):
    _, invitation, _ = access_invite(actor=owner, ship=ship, **NEWCOMER)
    firm = invitation.organisation
    assert administers(owner, firm)
    newcomer = invitation_accept_as_new_user(invitation=invitation, username="new", name="", password=PASSWORD)
    assert roles_on(newcomer, ship) == {Role.GAUGER: firm}
    assert administers(newcomer, firm)
    assert not administers(owner, firm)


def test_an_owner_cannot_invent_a_society_or_a_namesake(ship, owner, api_for, client_for):
    society = NEWCOMER | {"kind": "society"}
    with pytest.raises(Forbidden):
        access_invite(actor=owner, ship=ship, **society)
    with pytest.raises(Invalid, match="already an organisation"):
        access_invite(actor=owner, ship=ship, **NEWCOMER | {"name": "test ultrasonics"})
    assert api_for(owner).post(f"/api/v1/ships/{ship.pk}/access/invite/", society).status_code == 400
    assert client_for(owner).post("/organisations/add/", society).status_code == 403
    assert Organisation.objects.count() == 4
