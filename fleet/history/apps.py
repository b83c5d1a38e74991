from django.apps import AppConfig
from django.db.models.signals import post_migrate

from fleet.history.guard import install_triggers


class HistoryConfig(AppConfig):
    name = "fleet.history"

    def ready(self) -> None:
        post_migrate.connect(install_triggers, sender=self)
