from importlib import import_module

from django.apps import AppConfig


class HullbookConfig(AppConfig):
    name = "hullbook"

    def ready(self) -> None:
        # Any process that runs Django may queue a job, and so needs the configured Celery app.
        import_module("hullbook.celery")
