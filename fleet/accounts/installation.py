"""The first account and organisation of an installation."""

from typing import Any

from django.db import IntegrityError, transaction
from django.http import HttpRequest

from fleet.accounts.models import Installation, Membership, Organisation, User
from fleet.accounts.users import user_add
from fleet.errors import Conflict, validate
from fleet.history.services import record


def is_set_up() -> bool:
    return Installation.objects.exists()


def is_demo() -> bool:
    return Installation.objects.filter(is_demo=True).exists()


def context(request: HttpRequest) -> dict[str, Any]:
    return {"is_demo": is_demo}


def installation_claim(*, demo: bool) -> None:
    """Take the empty installation, inside the caller's transaction. Of two at once, one is refused."""
    try:
        Installation.objects.create(is_demo=demo)
    except IntegrityError:
        raise Conflict("This installation is already set up.") from None


@transaction.atomic
def installation_set_up(
    *, username: str, email: str, name: str, password: str, organisation_name: str, organisation_kind: str
) -> User:
    """Make the site administrator and their organisation. In a society they are a surveyor too."""
    installation_claim(demo=False)
    user = user_add(username=username, email=email, name=name, password=password, is_site_administrator=True)
    organisation = Organisation(name=organisation_name, kind=organisation_kind)
    validate(organisation)
    organisation.save()
    Membership.objects.create(
        user=user, organisation=organisation, is_administrator=True, is_surveyor=organisation.is_society
    )
    record(
        actor=user,
        action="installation.set_up",
        organisation=organisation,
        subject=organisation,
        summary=f"Set up Hullbook for {organisation}",
    )
    return user
