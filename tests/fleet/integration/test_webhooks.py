"""Every connection here goes to a receiver that the test has started on loopback. No real name is resolved."""

import datetime
import ipaddress
import json
import re
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect
from standardwebhooks import Webhook as Verifier

from fleet.accounts.users import password_reset
from fleet.history.services import record
from fleet.integration import sending
from fleet.integration.jobs import webhooks_dispatch
from tests.conftest import PASSWORD

LOOPBACK = ipaddress.ip_address("127.0.0.1")


class Receiving(BaseHTTPRequestHandler):
    def do_POST(self):
        self.server.got.append((self.rfile.read(int(self.headers["Content-Length"])), dict(self.headers)))
        status = self.server.answers.pop(0) if self.server.answers else 204
        if status is None:
            return self.server.release.wait()
        self.send_response(status)
        self.send_header("Location", "/elsewhere")
        self.send_header("Content-Length", "0")
        self.end_headers()

    def log_message(self, *args):
        pass


@pytest.fixture
def receiver(monkeypatch, settings):
    monkeypatch.setattr(sending, "resolve", lambda host: [LOOPBACK])
    settings.WEBHOOK_NETWORKS = [ipaddress.ip_network("127.0.0.1/32")]
    with ThreadingHTTPServer((str(LOOPBACK), 0), Receiving) as server:
        server.got, server.answers, server.release = [], [], threading.Event()
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.release.set()
        server.shutdown()


class Hook:
    def __init__(self, client, receiver, ship, **options):
        self.client, self.receiver, self.ship = client, receiver, ship
        made = client.post(
            "/api/v1/webhooks/", {"url": f"http://receiver.test:{receiver.server_port}/in?a=1", **options}
        ).json()
        self.secret, self.route = made["secret"], f"/api/v1/webhooks/{made['id']}/"

    def after(self, *actions, **entry):
        """All that the receiver has been sent, once these have happened."""
        for action in actions:
            record(actor=None, action=action, summary="Ω", **{"ship": self.ship} | entry)
        webhooks_dispatch()
        return [kind for body, _ in self.receiver.got if (kind := json.loads(body)["type"]).startswith("test")]

    def now(self):
        return self.client.get(self.route).json()

    def log(self):
        return self.client.get(f"{self.route}attempts/").json()["results"]


@pytest.fixture
def hook(api_for, owner, receiver, ship, monkeypatch):
    monkeypatch.setattr("fleet.history.subjects.SUBJECTS", ["test"])
    return Hook(api_for(owner), receiver, ship, actions="test.")


def test_the_standards_own_library_accepts_the_signature(hook, receiver):
    assert hook.after("test.one", "other.thing", "test.two") == hook.after() == ["test.one", "test.two"]
    body, headers = receiver.got[0]
    assert Verifier(hook.secret).verify(body, headers)["data"]["summary"] == "Ω"
    assert headers["Host"] == f"receiver.test:{receiver.server_port}"
    assert "secret" not in hook.now()


def test_only_what_its_user_may_see_is_sent(hook, make_ship, society):
    other = make_ship(hull_number="2")
    other.accesses.filter(role="owner").delete()
    hook.after("test.elsewhere", ship=other)
    hook.after("test.private", private_to=society)
    assert hook.after("test.ours") == ["test.ours"]


def test_a_failure_is_tried_again_ever_later_and_nothing_overtakes_it(hook, receiver, time_machine):
    time_machine.move_to(datetime.datetime.now(datetime.UTC), tick=False)
    receiver.answers = [500, 302, 500]
    assert hook.after("test.one", "test.two") == ["test.one"]
    for sent, wait_s in enumerate((5, 60, 300), start=1):
        time_machine.shift(wait_s - 1)
        assert (len(hook.after()), hook.now()["status"]) == (sent, "retrying")
        time_machine.shift(1)
        hook.after()
    assert hook.after() == ["test.one"] * 4 + ["test.two"]
    assert [each["status"] for each in hook.log()] == [500, 302, 500, 204, 204]
    assert (len({headers["webhook-id"] for _, headers in receiver.got}), hook.now()["status"]) == (2, "active")


@pytest.mark.parametrize("answers", [[410], [500] * 11], ids=["gone", "failing"])
def test_a_stopped_webhook_resumes_where_it_was(hook, receiver, answers, time_machine):
    time_machine.move_to(datetime.datetime.now(datetime.UTC))
    receiver.answers = list(answers)
    hook.after("test.one")
    for _ in range(12):
        time_machine.shift(datetime.timedelta(days=1))
        hook.after()
    assert (hook.now()["status"], len(hook.after("test.two"))) == ("stopped", len(answers))
    hook.client.post(f"{hook.route}resume/")
    assert hook.after()[len(answers) :] == ["test.one", "test.two"]


def test_a_receiver_that_never_answers_is_given_up(hook, receiver, monkeypatch):
    monkeypatch.setattr(sending, "TIMEOUT_S", 0.2)
    receiver.answers = [None]
    hook.after("test.one")
    assert hook.log()[0]["error"].startswith("No answer came")


def test_a_name_that_leads_to_a_private_address_is_refused_when_it_is_called(hook, settings):
    assert hook.after("test.one") == ["test.one"]
    settings.WEBHOOK_NETWORKS = []
    assert hook.after("test.two") == ["test.one"]
    assert "private address" in hook.log()[-1]["error"]


def test_the_name_is_resolved_once_for_an_attempt(hook, monkeypatch):
    answers = iter([[LOOPBACK]])
    monkeypatch.setattr(sending, "resolve", lambda host: next(answers))
    assert hook.after("test.one") == ["test.one"]


def test_which_addresses_are_public():
    """A question about the numbers alone: nothing is sent."""
    private = (
        "127.0.0.1 0.0.0.0 10.0.0.1 172.31.255.255 192.168.0.1 169.254.0.1 100.64.0.1 224.0.0.1 :: ::1 fc00::1 fe80::1"
    )
    standing_for_ipv4 = "::ffff:127.0.0.1 64:ff9b::a00:1 2002:a00:1:: 2001::1"
    allowed = {
        each
        for each in f"{private} {standing_for_ipv4} 172.32.0.0 2a00::1".split()
        if sending.is_allowed(ipaddress.ip_address(each))
    }
    assert allowed == {"172.32.0.0", "2a00::1"}


@pytest.mark.parametrize(
    "url",
    ["ftp://receiver.test/", "receiver.test", "http://a:b@receiver.test/", "http://", "http://receiver.test:99999/"],
)
def test_an_address_must_be_plain_http(api_for, owner, url):
    assert list(api_for(owner).post("/api/v1/webhooks/", {"url": url}).json()["error"]["fields"]) == ["url"]


def test_a_password_reset_stops_them(hook, owner):
    password_reset(actor=None, user=owner, password=PASSWORD)
    assert hook.after("test.one") == []


def test_the_pages_add_a_webhook_once_and_delete_it(page, sign_in, owner, receiver):
    sign_in(owner)
    page.goto("/webhooks/")
    page.get_by_label("Address").fill(f"http://receiver.test:{receiver.server_port}/in")
    page.get_by_label("Only these events").fill("flag, summary.issued")
    page.get_by_role("button", name="Add it").click()
    expect(page.get_by_label("Signing secret")).to_have_value(re.compile("^whsec_"))
    expect(page.get_by_label("Address")).to_be_empty()
    page.reload()
    expect(page.get_by_label("Signing secret")).to_have_count(0)
    assert owner.webhooks.count() == 1
    page.get_by_role("link", name="receiver.test").click()
    expect(page.get_by_role("main")).to_contain_text("begin with flag or summary.issued.")
    page.on("dialog", lambda question: question.accept())
    page.get_by_role("button", name="Delete").click()
    expect(page.get_by_role("status")).to_have_text("The webhook is deleted.")
