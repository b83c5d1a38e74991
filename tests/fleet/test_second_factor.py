"""The secret and its codes are those of RFC 6238, Appendix B, cut to six digits."""

import base64
import re

import pytest
from django.test import Client

from fleet.accounts.users import password_reset
from tests.conftest import PASSWORD

SECRET = base64.b32encode(b"12345678901234567890").decode()


def signs_in(code=""):
    return Client().post("/login/", {"username": "owner", "password": PASSWORD, "code": code}).status_code == 302


@pytest.fixture
def recovery(owner, client_for, time_machine, monkeypatch):
    monkeypatch.setattr("pyotp.random_base32", lambda: SECRET)
    time_machine.move_to(1111111109, tick=False)
    client = client_for(owner)
    assert SECRET in client.get("/second-factor/").text
    for password, code in ((PASSWORD, "081805"), ("wrong", "081804")):
        assert client.post("/second-factor/", {"current_password": password, "code": code}).context["form"].errors
    page = client.post("/second-factor/", {"current_password": PASSWORD, "code": "081 804"}).text
    return re.findall(r"\w{4}-\w{4}-\w{4}-\w{4}", page.partition("<pre data-shown-once>")[2])


def test_each_code_signs_in_once(recovery, time_machine):
    assert [signs_in(), signs_in("081804"), signs_in("050471"), signs_in("050471")] == [False, False, True, False]
    assert (len(recovery), signs_in(recovery[0].upper()), signs_in(recovery[0])) == (8, True, False)
    time_machine.move_to(1234567890 + 60)
    assert not signs_in("005924")
    time_machine.move_to(1234567890 + 59, tick=False)
    assert signs_in("005924")


def test_guessing_codes_locks_the_account(recovery):
    assert not any(signs_in(f"00000{guess}") for guess in range(5))
    assert not signs_in("050471")


def test_leaving_the_code_out_does_not_lock_the_account(recovery):
    assert not any(signs_in() for _ in range(5))
    assert signs_in("050471")


def test_it_outlasts_a_password_reset_and_takes_a_code_to_remove(recovery, owner, client_for):
    password_reset(actor=owner, user=owner, password=PASSWORD)
    client_for(owner).post("/second-factor/", {"current_password": PASSWORD, "code": "000000"})
    assert not signs_in()
    client_for(owner).post("/second-factor/", {"current_password": PASSWORD, "code": recovery[1]})
    assert signs_in()
