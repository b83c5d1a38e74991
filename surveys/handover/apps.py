from importlib import import_module

from django.apps import AppConfig


class HandoverConfig(AppConfig):
    name = "surveys.handover"

    def ready(self) -> None:
        import_module("surveys.handover.guards")  # Connects its receivers.
