"""The Celery app. The same tasks run on the folder queue and on Redis."""

import os
from typing import Any

from celery import Celery, beat, signals

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "hullbook.settings")

app = Celery("hullbook")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()


@signals.setup_logging.connect
def keep_django_logging(**kwargs: Any) -> None:
    """Celery leaves logging alone when this signal has a receiver."""


@signals.worker_ready.connect
def sweep_at_start(**kwargs: Any) -> None:
    app.send_task("jobs.sweep", kwargs={"everything": True})


def run_scheduler() -> None:
    """Celery beat, keeping no state: periodic tasks work out from the database what is due."""
    beat.Service(app, scheduler_cls=beat.Scheduler).start()
