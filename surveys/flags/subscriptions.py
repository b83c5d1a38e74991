"""A person's mail digest and calendar feed."""

import secrets

from django.db import transaction
from django.db.models import QuerySet

from fleet.accounts.digests import digest_of
from fleet.accounts.models import User
from fleet.history.services import record
from fleet.ships.access import Role, ships_for
from fleet.structure.access import READERS
from surveys.flags.models import Flag, Subscription

NOTIFIED = (Role.OWNER, Role.SURVEYOR, Role.ENDORSER)


def flags_for(user: User) -> QuerySet[Flag]:
    return Flag.objects.filter(ship__in=ships_for(user, *READERS))


def subscription_of(user: User) -> Subscription:
    return Subscription.objects.filter(user=user).first() or Subscription(user=user)


@transaction.atomic
def digest_switch(*, actor: User, on: bool) -> None:
    Subscription.objects.update_or_create(user=actor, defaults={"mail_digest": on})
    record(actor=actor, action="digest.switched", subject=actor, summary=f"Mail digest {'on' if on else 'off'}")


@transaction.atomic
def feed_reset(*, actor: User, on: bool = True) -> str:
    """End the feed's address and, if `on`, give the secret of a new one. It is shown this once."""
    secret = secrets.token_urlsafe(32) * on
    Subscription.objects.update_or_create(user=actor, defaults={"feed_digest": secret and digest_of(secret)})
    record(actor=actor, action="feed.reset", subject=actor, summary=f"Calendar feed {'made' if on else 'ended'}")
    return secret


def feed_reader(secret: str) -> User | None:
    found = Subscription.objects.filter(feed_digest=digest_of(secret), user__is_active=True).first()
    return found.user if found else None
