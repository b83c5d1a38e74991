import re
from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth import get_user
from django.utils import timezone

from fleet.accounts.installation import installation_set_up
from fleet.accounts.models import Installation, Token, User
from fleet.errors import Conflict
from tests.conftest import PASSWORD

NEW = {"password": "bilge-to-boat-deck", "password_again": "bilge-to-boat-deck"}
FIRST = {
    "username": "First",
    "name": "First Administrator",
    "email": "First@example.org",
    "organisation_name": "First Register",
    "organisation_kind": "society",
}


def sign_in(client, username="owner", password=PASSWORD, **extra):
    return client.post("/login/", {"username": username, "password": password}, **extra)


def test_the_first_run_makes_a_site_administrator_and_then_closes(client, db):
    assert client.get("/", follow=True).redirect_chain[-1][0] == "/set-up/"
    weak = client.post("/set-up/", FIRST | {"password": "short", "password_again": "short"})
    assert "password" in weak.context["form"].errors
    assert not Installation.objects.exists()

    assert client.post("/set-up/", FIRST | NEW).url == "/"
    user = get_user(client)
    assert (user.username, user.is_site_administrator) == ("first", True)
    assert user.memberships.get().duties_display == "administrator, surveyor"

    second = FIRST | {"username": "second", "email": "second@example.org", "organisation_name": "Second"}
    assert client.post("/set-up/", second | NEW).status_code == 404
    with pytest.raises(Conflict):
        installation_set_up(**second, password=PASSWORD)
    assert User.objects.count() == 1


@pytest.mark.parametrize("name", ["owner", "OWNER", "Owner@example.org"])
def test_signing_in_and_out(client, owner, name):
    assert sign_in(client, name).url == "/"
    assert get_user(client) == owner
    client.post("/logout/")
    assert not get_user(client).is_authenticated


@pytest.mark.parametrize(("username", "password"), [("a\0b", "x"), ("owner", "a\0b"), ("x" * 5000, "x"), ("", "")])
def test_odd_credentials_are_just_wrong(client, owner, username, password):
    assert sign_in(client, username, password).context["form"].errors


def test_odd_extras_do_not_break_the_count_of_failures(client, owner):
    response = client.post("/login/", {"username": "owner", "password": "wrong", "next": "a\0b", "\0": "c"})
    assert response.status_code == 200
    assert AccessAttempt.objects.get().failures_since_start == 1


def test_sign_in_does_not_lead_off_the_site(client, owner):
    response = client.post("/login/", {"username": "owner", "password": PASSWORD, "next": "https://example.org/"})
    assert response.url == "/"


def test_five_failures_lock_the_account_from_that_address_for_a_while(client, owner, surveyor):
    names = ["owner", "OWNER", "owner@example.org", " owner", "Owner"]
    assert [sign_in(client, name, "wrong").status_code for name in names] == [200, 200, 200, 200, 429]
    for name in names:
        assert "Too many attempts" in sign_in(client, name).text
    assert not get_user(client).is_authenticated
    assert sign_in(type(client)(), "surveyor").status_code == 302
    assert sign_in(type(client)(), REMOTE_ADDR="127.0.0.2").status_code == 302

    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=16))
    assert sign_in(client).status_code == 302


def test_a_mailed_link_resets_the_password_once(client, owner, api_for, client_for, mailoutbox, settings):
    settings.SITE_URL = "https://hullbook.example.org"
    api, other_browser = api_for(owner), client_for(owner)
    for _ in range(5):
        sign_in(client, password="wrong")
    answers = [client.post("/password/reset/", {"email": email}).url for email in ("no@example.org", owner.email)]
    assert answers == ["/login/", "/login/"]
    [mail] = mailoutbox
    link = re.search(r"https://hullbook.example.org(/\S+)", mail.body)[1]

    assert client.post(client.get(link).url, NEW).url == "/login/"
    assert "no longer works" in client.get(link).text
    assert sign_in(client, password=NEW["password"]).status_code == 302
    assert api.get("/api/v1/ships/").status_code == 401
    assert other_browser.get("/").status_code == 302


@pytest.mark.parametrize("who", ["x", "AA", "OTk5OTk5OTk5OTk5OTk5OTk5OTk5OTk5"])
def test_a_mangled_reset_link_says_so(client, db, who):
    assert "no longer works" in client.get(f"/password/reset/{who}/x/").text


def test_without_mail_the_reset_page_says_whom_to_ask(client, db, settings):
    settings.EMAIL_HOST = ""
    assert "hullbook password" in client.get("/password/reset/").text


def test_changing_the_password_needs_the_current_one(client_for, owner):
    client = client_for(owner)
    assert "current_password" in client.post("/password/", NEW | {"current_password": "x"}).context["form"].errors
    differing = NEW | {"current_password": PASSWORD, "password_again": "x"}
    assert "password_again" in client.post("/password/", differing).context["form"].errors
    assert client.post("/password/", NEW | {"current_password": PASSWORD}).url == "/"
    assert get_user(client).check_password(NEW["password"])


def test_a_token_is_shown_once_and_stored_hashed(client, client_for, owner, settings):
    browser = client_for(owner)
    made = browser.post("/tokens/", {"name": "Fleet system", "scope": "read", "days": 30})
    secret = made.context["secret"]
    assert secret in made.text
    assert "no-store" in made["Cache-Control"]
    assert secret not in browser.get("/tokens/").text
    assert secret not in str(list(Token.objects.values()))

    settings.SECRET_KEY = "another key"
    assert client.get("/api/v1/ships/", headers={"Authorization": f"Bearer {secret}"}).status_code == 200
    assert Token.objects.get().last_used_on == timezone.localdate()


@pytest.mark.parametrize("days", [0, 731, 10**30])
def test_a_token_must_expire(client_for, owner, days):
    response = client_for(owner).post("/tokens/", {"name": "x", "scope": "read", "days": days})
    assert list(response.context["form"].errors) == ["days"]


@pytest.mark.parametrize(("column", "word"), [("expires_at", "expired"), ("revoked_at", "revoked")])
def test_a_dead_token_says_why(api_for, owner, column, word):
    api = api_for(owner)
    Token.objects.update(**{column: timezone.now()})
    response = api.get("/api/v1/ships/")
    assert (response.status_code, response["WWW-Authenticate"]) == (401, "Bearer")
    assert word in response.json()["error"]["message"]


@pytest.mark.parametrize("header", ["", "Bearer", "Bearer hbw_wrong", "Basic b3duZXI6eA==", "Bearer \xff\0"])
def test_only_a_token_opens_the_api(client_for, owner, header):
    assert client_for(owner).get("/api/v1/ships/", headers={"Authorization": header}).status_code == 401
