import pytest
from django.db import transaction

from fleet.history.services import record
from fleet.jobs import services
from fleet.jobs.models import Job
from fleet.jobs.services import job_announce, job_enqueue, job_handler, job_progress, job_run, jobs_sweep

pytestmark = pytest.mark.django_db


@pytest.fixture
def calls(monkeypatch):
    """What the handler of `test.job` did. It fails as many times as its `failures` argument says."""
    monkeypatch.setattr(services, "HANDLERS", {})
    calls = []

    @job_handler("test.job", on_failure=lambda job: calls.append(f"gave up: {job.error}"))
    def handle(job):
        calls.append(job.attempts)
        job_progress(job, 40.5, "Reading")
        if job.attempts <= job.arguments.get("failures", 0):
            raise ValueError("no\0 good")

    return calls


def state(job):
    job.refresh_from_db()
    return job.status, job.attempts


def test_a_job_runs_after_the_commit_and_only_once(calls):
    with transaction.atomic():
        job = job_enqueue(kind="test.job")
        assert calls == []
    job_run(job.pk)
    assert calls == [1]
    assert state(job) == ("done", 1)
    assert (job.progress_percent, job.progress_note) == (100, "Reading")


def test_a_job_goes_with_its_transaction(calls):
    with pytest.raises(LookupError), transaction.atomic():
        job_enqueue(kind="test.job")
        job_enqueue(kind="test.misspelt")
    assert calls == []
    assert not Job.objects.exists()


def test_a_failure_is_tried_again(calls):
    job = job_enqueue(kind="test.job", arguments={"failures": 2})
    assert state(job) == ("done", 3)
    assert (calls, job.error) == ([1, 2, 3], "")


def test_the_last_failure_is_handed_to_on_failure(calls):
    job = job_enqueue(kind="test.job", arguments={"failures": 9})
    assert state(job) == ("failed", 3)
    assert calls == [1, 2, 3, "gave up: ValueError: no good"]


def test_a_job_fails_even_if_on_failure_does(calls):
    job_handler("test.hopeless", on_failure=lambda job: 1 / 0)(lambda job: 1 / 0)
    assert state(job_enqueue(kind="test.hopeless")) == ("failed", 3)


def test_a_job_is_stored_though_the_broker_is_down(calls, monkeypatch):
    def refuse(*args, **kwargs):
        raise ConnectionError

    monkeypatch.setattr(job_announce, "apply_async", refuse)
    assert state(job_enqueue(kind="test.job")) == ("queued", 0)


def test_an_attempt_that_lost_its_lock_leaves_a_later_one_alone(calls):
    @job_handler("test.overtaken")
    def overtaken(job):
        Job.objects.update(status="done", attempts=2)
        raise ConnectionError

    assert state(job_enqueue(kind="test.overtaken")) == ("done", 2)


def test_every_kind_that_has_a_lane_exists(settings):
    assert set(settings.JOB_LANES) <= set(services.HANDLERS)
    assert set(settings.JOB_LANES.values()) <= set(Job.Lane)


def test_a_job_whose_worker_died_runs_again_but_not_for_ever(calls):
    once, thrice = (Job.objects.create(kind="test.job", status="running", attempts=count) for count in (1, 3))
    jobs_sweep()
    assert (state(once), state(thrice)) == (("done", 2), ("failed", 3))
    assert f"gave up: {services.CUT_SHORT}" in calls


def test_what_a_job_records_belongs_to_the_request_that_started_it(calls):
    entries = []
    job_handler("test.record")(lambda job: entries.append(record(actor=None, action="test.noted", summary="Noted")))
    job = job_enqueue(kind="test.record")
    assert [entry.request_id for entry in entries] == [job.request_id]
