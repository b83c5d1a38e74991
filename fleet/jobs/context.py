"""The job that this thread is running. Logging reads it, and is set up before any model can be imported."""

from contextvars import ContextVar
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from fleet.jobs.models import Job

current_job: "ContextVar[Job | None]" = ContextVar("job", default=None)
