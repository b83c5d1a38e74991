"""Mail, which an installation may well be without."""

import logging
from dataclasses import dataclass
from urllib.parse import urlsplit

from django.conf import settings
from django.core.mail import send_mail
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.urls import reverse

from fleet.accounts.models import Invitation

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Delivery:
    invitation: Invitation
    link: str
    mailed: bool


def can_send_mail() -> bool:
    return bool(settings.EMAIL_HOST)


def site_url(request: HttpRequest) -> str:
    """Where links in mail lead: the configured address or, failing that, the one in use."""
    parts = urlsplit(settings.SITE_URL or request.build_absolute_uri("/"))
    return f"{parts.scheme}://{parts.netloc}"


def invitation_deliver(request: HttpRequest, invitation: Invitation, secret: str) -> Delivery:
    """Mail the link if that can be done. Either way the administrator is shown it, to pass on."""
    link = site_url(request) + reverse("invitation", args=[secret])
    if not can_send_mail():
        return Delivery(invitation, link, mailed=False)
    body = render_to_string("accounts/mail/invitation.txt", {"invitation": invitation, "link": link})
    try:
        send_mail(f"Join {invitation.organisation} on Hullbook", body, None, [invitation.email])
    except (OSError, ValueError):
        log.exception("Invitation %d could not be mailed", invitation.pk)
        return Delivery(invitation, link, mailed=False)
    return Delivery(invitation, link, mailed=True)
