import json
import logging
import math
import os

import pytest
from django.db import OperationalError

from fleet.accounts.models import Installation
from fleet.jobs import broker
from hullbook import environment, health
from hullbook.celery import app
from hullbook.logs import JsonLines, TextLines


@pytest.fixture
def folder_queue(settings, tmp_path, db):
    """As in a web process, which leaves its jobs to workers."""
    settings.REDIS_URL, settings.QUEUE_DIR = "", tmp_path / "queue"
    app.conf.update(CELERY_TASK_ALWAYS_EAGER=False)
    yield settings.QUEUE_DIR
    app.conf.update(CELERY_TASK_ALWAYS_EAGER=True)


def test_a_worker_has_time_to_start_and_must_then_be_heard(client, folder_queue, monkeypatch):
    def worker():
        answer = client.get("/healthz")
        return answer.status_code, answer.json()["worker"]

    monkeypatch.setattr(health, "WORKER_DUE", math.inf)
    assert worker() == (200, "starting")
    monkeypatch.setattr(health, "WORKER_DUE", -math.inf)
    assert worker() == (503, "failing")
    broker.beat()
    assert worker() == (200, "ok")
    os.utime(folder_queue / "heartbeat", (0, 0))
    assert worker() == (503, "failing")


def test_a_load_balancer_asks_by_address_about_the_web_process_alone(client, folder_queue, monkeypatch):
    def fail():
        raise OperationalError

    monkeypatch.setattr(Installation.objects, "exists", fail)
    folder_queue.touch()
    failing = {"status": "failing", "database": "failing", "broker": "failing", "worker": "unknown"}
    assert client.get("/healthz", headers={"Host": "192.0.2.7"}).json() == failing
    assert client.get("/healthz/web", headers={"Host": "192.0.2.7"}).status_code == 200


def test_each_line_about_a_request_has_its_id(client, db, caplog):
    caplog.set_level(logging.INFO)
    caplog.handler.setFormatter(JsonLines())
    request_id = client.get("/api/v1/ships/7/?q=private")["X-Request-Id"]
    lines = [json.loads(line) for line in caplog.text.splitlines()]
    assert {line["request_id"] for line in lines} == {request_id}
    assert [(line["level"], line["status_code"]) for line in lines] == [("info", 401), ("warning", 401)]
    assert "private" not in caplog.text

    caplog.handler.setFormatter(TextLines())
    assert f" request_id={client.get('/api/v1/ships/')['X-Request-Id']}\n" in caplog.text


@pytest.mark.parametrize(
    ("terminal", "asked", "chosen"), [(True, "", "text"), (False, "", "json"), (True, "json", "json")]
)
def test_a_terminal_gets_text_unless_told(monkeypatch, terminal, asked, chosen):
    monkeypatch.setattr("sys.stderr.isatty", lambda: terminal)
    monkeypatch.setenv("HULLBOOK_LOG_FORMAT", asked)
    assert environment.log_format("HULLBOOK_LOG_FORMAT") == chosen
