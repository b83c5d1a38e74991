"""Making, checking and revoking API tokens."""

import secrets
from contextlib import suppress
from datetime import timedelta

from django.db import OperationalError, transaction
from django.utils import timezone

from fleet.accounts.digests import digest_of
from fleet.accounts.models import Token, User
from fleet.errors import Conflict, Forbidden, Invalid, validate
from fleet.history.services import record

DEFAULT_DAYS = 90
LONGEST_DAYS = 730


@transaction.atomic
def token_create(*, actor: User, name: str, scope: str, days: int = DEFAULT_DAYS) -> tuple[Token, str]:
    """Make a token for the actor. The secret is returned this once."""
    if not 1 <= days <= LONGEST_DAYS:
        raise Invalid(fields={"days": f"A token lasts from 1 to {LONGEST_DAYS} days."})
    secret = f"hb{'w' if scope == Token.Scope.WRITE else 'r'}_{secrets.token_hex(32)}"
    expires_at = timezone.now() + timedelta(days=days)
    token = Token(
        user=actor, name=name, scope=scope, prefix=secret[:10], digest=digest_of(secret), expires_at=expires_at
    )
    validate(token)
    token.save()
    record(
        actor=actor,
        action="token.created",
        subject=token,
        summary=f"Made the API token {name}",
        after={"scope": scope, "expires_at": expires_at},
    )
    return token, secret


@transaction.atomic
def token_revoke(*, actor: User, token: Token) -> None:
    if token.user_id != actor.pk:
        raise Forbidden("Only its holder can revoke a token.")
    if not Token.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=timezone.now()):
        raise Conflict("This token is already revoked.")
    record(actor=actor, action="token.revoked", subject=token, summary=f"Revoked the API token {token.name}")


def token_for(secret: str) -> Token | None:
    return Token.objects.select_related("user").filter(digest=digest_of(secret), user__is_active=True).first()


def token_mark_used(token: Token) -> None:
    """Kept to the day, so that a client which only reads does not queue for SQLite's write lock on each request."""
    today = timezone.localdate()
    if token.last_used_on != today:
        with suppress(OperationalError):  # A full disk must not stop the record being read.
            Token.objects.filter(pk=token.pk).update(last_used_on=today)
