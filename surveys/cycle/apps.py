from importlib import import_module

from django.apps import AppConfig


class CycleConfig(AppConfig):
    name = "surveys.cycle"

    def ready(self) -> None:
        import_module("surveys.cycle.guards")  # Connects its receivers.
