from importlib import import_module

from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class JobsConfig(AppConfig):
    name = "fleet.jobs"

    def ready(self) -> None:
        import_module("fleet.jobs.services")  # Registers the Celery tasks.
        autodiscover_modules("jobs")
