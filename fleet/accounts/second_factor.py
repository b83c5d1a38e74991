"""Codes from an authenticator app (RFC 6238), as an optional second step in signing in."""

import time

import pyotp
from django.db import transaction
from django.utils.crypto import constant_time_compare

from fleet.accounts.digests import digest_of
from fleet.accounts.models import SecondFactor, User
from fleet.accounts.users import generate_password
from fleet.errors import Conflict, Invalid
from fleet.history.services import record

STEP_S, RECOVERY_CODES = 30, 8


def _tidy(code: str) -> str:
    return "".join(code.lower().replace("-", " ").split())


def _step_of(secret: str, code: str) -> int | None:
    """The phone's clock may be half a minute out."""
    now, codes = int(time.time()) // STEP_S, pyotp.HOTP(secret)
    return next((step for step in (now + 1, now, now - 1) if constant_time_compare(codes.at(step), _tidy(code))), None)


@transaction.atomic
def code_passes(user: User, code: str) -> bool:
    """It uses the code up. A user with no second factor needs none."""
    if not (factor := SecondFactor.objects.select_for_update().filter(user=user).first()):
        return True
    if (step := _step_of(factor.secret, code)) and step > factor.last_step:
        factor.last_step = step
    elif (digest := digest_of(_tidy(code))) in factor.recovery_digests:
        factor.recovery_digests.remove(digest)
    else:
        return False
    factor.save()
    return True


@transaction.atomic
def second_factor_add(*, actor: User, secret: str, code: str) -> list[str]:
    """Gives the recovery codes, this once."""
    if SecondFactor.objects.filter(user=actor).exists():
        raise Conflict("You have a second factor. Remove it first.")
    if not (step := _step_of(secret, code)):
        raise Invalid(fields={"code": "This is not the app's code. Check the phone's clock, and try the next one."})
    recovery = [generate_password() for _ in range(RECOVERY_CODES)]
    SecondFactor.objects.create(
        user=actor, secret=secret, last_step=step, recovery_digests=[digest_of(_tidy(each)) for each in recovery]
    )
    record(actor=actor, action="second_factor.added", subject=actor, summary="Added a second factor")
    return recovery


@transaction.atomic
def second_factor_remove(*, actor: User | None, user: User, code: str = "") -> None:
    """By its holder with a code, or by the operator (no actor)."""
    if actor and not code_passes(user, code):
        raise Invalid(fields={"code": "Give the app's next code, or a recovery code."})
    if SecondFactor.objects.filter(user=user).delete()[0]:
        record(
            actor=actor,
            action="second_factor.removed",
            subject=user,
            summary=f"Removed the second factor of {user.username}",
        )
