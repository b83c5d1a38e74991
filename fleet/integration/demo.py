"""The demo's webhook. It is stopped, so nothing leaves the machine."""

from django.db import transaction

from fleet.demo import DemoFleet
from fleet.integration.webhooks import webhook_add


@transaction.atomic
def seed_webhook(fleet: DemoFleet) -> None:
    webhook = webhook_add(actor=fleet.users["owner"], url="https://fleet.example/hullbook", actions="flag. summary.")
    webhook.stopped_because = "Its address is made up."
    webhook.save()
