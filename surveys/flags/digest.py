"""One mail a day to each person whose ships have new flags."""

import logging

from django.conf import settings
from django.core.mail import EmailMessage
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone

from fleet.accounts.mail import can_send_mail
from fleet.accounts.models import User
from fleet.ships.access import ships_for
from surveys.flags.models import Flag, Subscription
from surveys.flags.subscriptions import NOTIFIED

log = logging.getLogger(__name__)

MAX_LISTED = 200


def digests_send() -> None:
    """A mail that cannot be sent is logged, and its flags go into the next day's."""
    if not can_send_mail():
        return
    today = timezone.localdate()
    for user in User.objects.filter(is_active=True, memberships__ended_at=None, memberships__isnull=False).distinct():
        subscription, _ = Subscription.objects.get_or_create(user=user)
        if not subscription.mail_digest or subscription.mailed_on == today:
            continue
        standing = Flag.objects.filter(ship__in=ships_for(user, *NOTIFIED), cleared_on=None).select_related("ship")
        flags, told = list(standing), set(subscription.mailed_flags)
        if not (new := [flag for flag in flags if flag.pk not in told]):
            continue
        try:
            _digest(user, new, len(flags) - len(new)).send()
        except (OSError, ValueError):
            log.exception("The digest for user %d could not be mailed", user.pk)
        else:
            Subscription.objects.filter(user=user).update(mailed_on=today, mailed_flags=[flag.pk for flag in flags])


def _digest(user: User, new: list[Flag], older: int) -> EmailMessage:
    listed = sorted(new, key=lambda flag: flag.urgency)[:MAX_LISTED]
    listed.sort(key=lambda flag: (flag.ship.name, flag.ship_id))
    site, ships = settings.SITE_URL.rstrip("/"), len({flag.ship_id for flag in new})
    context = {"flags": listed, "unlisted": len(new) - len(listed), "older": older, "site": site}
    return EmailMessage(
        f"Hullbook: {len(new):,} new flag{'s' * (len(new) > 1)} on {ships:,} ship{'s' * (ships > 1)}",
        render_to_string("flags/digest.txt", context),
        to=[user.email],
        headers={"Auto-Submitted": "auto-generated"}
        | ({"List-Unsubscribe": f"<{site}{reverse('notifications')}>"} if site else {}),
    )
