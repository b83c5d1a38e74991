"""The Celery app. The same tasks run on the folder queue and on Redis."""

import os
from typing import Any

from celery import Celery, beat, bootsteps, signals

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "hullbook.settings")

app = Celery("hullbook")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()


@signals.setup_logging.connect
def keep_django_logging(**kwargs: Any) -> None:
    """Celery leaves logging alone when this signal has a receiver."""


class JobThreads(bootsteps.StartStopStep):
    """Runs the job runner for as long as the worker lives, whether or not the broker answers."""

    def create(self, parent: Any) -> Any:
        from fleet.jobs.runner import Runner

        return Runner(short_threads=parent.concurrency)

    def terminate(self, parent: Any) -> None:
        self.stop(parent)


app.steps["worker"].add(JobThreads)


def run_scheduler() -> None:
    """Celery beat, keeping no state: periodic tasks work out from the database what is due."""
    beat.Service(app, scheduler_cls=beat.Scheduler).start()
