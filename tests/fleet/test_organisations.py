from smtplib import SMTPException

import pytest
from django.contrib.auth import get_user
from django.test import Client
from django.utils import timezone

from fleet.accounts import organisations as services
from fleet.accounts.models import Invitation, Organisation, User
from fleet.errors import Conflict, Forbidden, Invalid
from tests.conftest import PASSWORD

ACCOUNT = {"name": "New Colleague", "username": "new", "password": PASSWORD, "password_again": PASSWORD}


@pytest.fixture
def invite(client_for, surveyor, society):
    def send(email="new@example.org", **duties):
        return client_for(surveyor).post(f"/organisations/{society.pk}/", {"email": email, **duties})

    return send


def link_in(response):
    return response.context["delivery"].link


def test_an_invitation_is_mailed_shown_and_used_once(client, invite, mailoutbox, society):
    response = invite("New@example.org", is_endorser="on")
    link = link_in(response)
    assert link in response.text
    assert link in mailoutbox[0].body
    assert mailoutbox[0].to == ["new@example.org"]
    assert link.split("/")[-2] not in str(list(Invitation.objects.values()))

    assert "username" in client.post(link, ACCOUNT | {"username": "Surveyor"}).context["form"].errors
    assert client.post(link, ACCOUNT).url == "/"
    membership = get_user(client).memberships.get()
    assert (membership.organisation, membership.duties_display) == (society, "endorser")
    assert Client().post(link, ACCOUNT | {"username": "again"}).status_code == 404


@pytest.mark.parametrize("closed_by", ["expires_at", "revoked_at"])
def test_a_closed_invitation_lets_nobody_in(client, invite, closed_by):
    link = link_in(invite())
    Invitation.objects.update(**{closed_by: timezone.now()})
    assert client.post(link, ACCOUNT).status_code == 404
    assert not User.objects.filter(username="new").exists()


def test_inviting_again_replaces_the_link(client, invite):
    first, second = link_in(invite()), link_in(invite())
    assert [client.get(link).status_code for link in (first, second)] == [404, 200]


def test_an_existing_user_joins_with_their_own_account_only(client, client_for, invite, gauger, owner):
    link = link_in(invite(gauger.email))
    assert "Sign in to accept" in client.post(link, ACCOUNT).text
    assert "for another address" in client_for(owner).get(link).text
    assert client_for(owner).post(link).status_code == 403
    assert client_for(gauger).post(link).url == "/"
    assert gauger.memberships.count() == 2
    assert "already belongs" in invite(gauger.email).text


def test_the_link_is_still_shown_when_mail_fails_or_is_off(invite, settings, monkeypatch):
    def fail(*args):
        raise SMTPException

    monkeypatch.setattr("fleet.accounts.mail.send_mail", fail)
    assert "No mail was sent" in invite().text
    monkeypatch.undo()
    settings.EMAIL_HOST = ""
    assert "No mail was sent" in invite().text


def test_names_stay_text_in_mail(invite, mailoutbox, society, surveyor):
    Organisation.objects.filter(pk=society.pk).update(name="A & B's <Register>")
    invite()
    assert "A & B's <Register>" in mailoutbox[0].subject
    assert "A & B's <Register>" in mailoutbox[0].body
    with pytest.raises(Invalid, match="one line"):
        services.organisation_create(
            actor=surveyor, name="A\nBcc: x@example.org", kind="yard", email="y@example.org", introduced_by=society
        )


def test_only_a_site_administrator_adds_a_society(client, client_for, owner, owning_company):
    details = {"name": "New Register", "kind": "society", "email": "new@example.org"}
    with pytest.raises(Forbidden):
        services.organisation_create(actor=owner, introduced_by=owning_company, **details)
    User.objects.update(is_site_administrator=True)
    client.post(link_in(client_for(owner).post("/organisations/add/", details)), ACCOUNT)
    assert get_user(client).memberships.get().duties_display == "administrator, surveyor"


def test_nobody_makes_themselves_a_surveyor(owner, owning_company, make_user, society, surveyor):
    promotion = {"is_administrator": True, "is_surveyor": True}
    with pytest.raises(Invalid, match="Only a classification society"):
        services.invitation_create(actor=owner, organisation=owning_company, email="x@example.org", **promotion)
    clerk = make_user("clerk", society, is_administrator=True)
    for user in (owner, clerk):
        with pytest.raises(Forbidden):
            services.membership_update(actor=user, membership=user.memberships.get(), **promotion)
    assert services.membership_update(actor=surveyor, membership=clerk.memberships.get(), **promotion).is_surveyor


def test_the_last_administrator_stays(owner, owning_company, make_user, client_for):
    own = owner.memberships.get()
    with pytest.raises(Conflict, match="last administrator"):
        services.membership_update(actor=owner, membership=own, is_administrator=False)
    assert "last administrator" in client_for(owner).post(f"/memberships/{own.pk}/end/", follow=True).text

    make_user("deputy", owning_company, is_administrator=True)
    assert client_for(owner).post(f"/memberships/{own.pk}/end/").url == "/organisations/"
    own.refresh_from_db()
    assert own.ended_at


def test_a_former_administrator_cannot_return_by_a_link_they_made(client, invite, surveyor, make_user, society):
    link = link_in(invite(is_administrator="on"))
    deputy = make_user("deputy", society, is_administrator=True)
    services.membership_end(actor=deputy, membership=surveyor.memberships.get())
    assert client.get(link).status_code == 404
