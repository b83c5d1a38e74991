"""Accounts and their passwords."""

from axes.utils import reset as clear_lockout
from django.contrib.auth import password_validation
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from django.utils.crypto import get_random_string

from fleet.accounts.models import User
from fleet.errors import Invalid, validate
from fleet.history.services import record


def user_named(name_or_address: str) -> User | None:
    key = User.normalize_username(name_or_address).strip().lower()
    return User.objects.filter(Q(username=key) | Q(email=key)).first()


def generate_password() -> str:
    """About 79 random bits, in characters that survive being read out."""
    return "-".join(get_random_string(4, "abcdefghjkmnpqrstuvwxyz23456789") for _ in range(4))


def user_add(*, username: str, email: str, name: str, password: str, is_site_administrator: bool = False) -> User:
    """A step of the services that let someone in, which record it."""
    user = User(
        username=User.normalize_username(username).lower(),
        email=email.lower(),
        name=name,
        is_site_administrator=is_site_administrator,
    )
    _set_password(user, password)
    validate(user)
    user.save()
    return user


@transaction.atomic
def password_change(*, actor: User, password: str) -> None:
    _set_password(actor, password)
    actor.save(update_fields=["password"])
    record(actor=actor, action="password.changed", subject=actor, summary="Changed their password")


@transaction.atomic
def password_reset(*, actor: User | None, user: User, password: str) -> None:
    """Replace a lost password, for the user who followed a mailed link or for the operator (no actor).

    Whoever knew the old password may have made API tokens and webhooks with it, so those are stopped.
    """
    _set_password(user, password)
    user.save(update_fields=["password"])
    user.tokens.filter(revoked_at=None).update(revoked_at=timezone.now())
    user.webhooks.update(stopped_because="The password was reset. Resume it if it is yours.")
    clear_lockout(username=user.username)
    record(actor=actor, action="password.reset", subject=user, summary=f"Reset the password of {user.username}")


def _set_password(user: User, password: str) -> None:
    try:
        password_validation.validate_password(password, user)
    except ValidationError as error:
        raise Invalid(fields={"password": error.messages}) from None
    user.set_password(password)
