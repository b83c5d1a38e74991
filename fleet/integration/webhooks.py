"""Adding, stopping and resuming a user's webhooks."""

import base64
import secrets

from django.db import transaction
from django.utils import timezone

from fleet.accounts.models import User
from fleet.errors import Conflict, Invalid, validate
from fleet.history.feed import last_event
from fleet.history.services import record
from fleet.history.subjects import SUBJECTS, may_begin_an_action
from fleet.integration.models import Webhook
from fleet.integration.sending import SECRET_PREFIX, parsed

MOST_FOR_A_USER = 10
ACTIONS_HELP = (
    "Names of events, or how they begin, with spaces between. “flag summary.issued” sends every event about a flag, "
    "and each issued summary. Leave it empty for all."
)


@transaction.atomic
def webhook_add(*, actor: User, url: str, actions: str = "") -> Webhook:
    """It is sent what happens from now on. Its address is checked at each attempt, and not here."""
    try:
        host = parsed(url).host
    except ValueError:
        raise Invalid(fields={"url": "Give an http or https address, with no user name or password in it."}) from None
    words = actions.replace(",", " ").split()
    if stray := next((word for word in words if not may_begin_an_action(word)), None):
        raise Invalid(fields={"actions": f"No event begins with “{stray}”. Their subjects are: {', '.join(SUBJECTS)}."})
    if actor.webhooks.count() >= MOST_FOR_A_USER:
        raise Conflict(f"A user can have {MOST_FOR_A_USER} webhooks. Delete one first.")
    secret = SECRET_PREFIX + base64.b64encode(secrets.token_bytes(32)).decode()
    webhook = Webhook(user=actor, url=url, actions=" ".join(words), secret=secret, after=last_event())
    validate(webhook)
    webhook.save()
    record(actor=actor, action="webhook.added", subject=webhook, summary=f"Added a webhook to {host}")
    return webhook


@transaction.atomic
def webhook_resume(*, actor: User, webhook: Webhook) -> None:
    """Try again now, from the first event that was not delivered."""
    Webhook.objects.filter(pk=webhook.pk).update(stopped_because="", failures=0, due_at=timezone.now())
    record(actor=actor, action="webhook.resumed", subject=webhook, summary="Resumed a webhook")


@transaction.atomic
def webhook_delete(*, actor: User, webhook: Webhook) -> None:
    record(actor=actor, action="webhook.deleted", subject=webhook, summary="Deleted a webhook")
    webhook.delete()
