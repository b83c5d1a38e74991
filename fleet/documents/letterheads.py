"""A society's address and logo, as they stand on its documents."""

from django.core.files.base import File
from django.db import transaction
from django.db.models import QuerySet

from fleet.accounts.access import organisations_for, require_administrator
from fleet.accounts.models import Organisation, User
from fleet.documents.models import Issuer, Letterhead
from fleet.errors import validate
from fleet.files.pictures import as_jpeg
from fleet.history.services import record

LOGO_PIXELS = 600


def societies_for(user: User) -> QuerySet[Organisation]:
    return organisations_for(user).filter(kind=Organisation.Kind.SOCIETY)


def issuer_of(society: Organisation | None) -> Issuer:
    if society is None:
        return Issuer("Hullbook")
    letterhead = Letterhead.objects.filter(society=society).first() or Letterhead()
    return Issuer(society.name, letterhead.address, bytes(letterhead.logo))


@transaction.atomic
def letterhead_set(
    *,
    actor: User,
    society: Organisation,
    address: str | None = None,
    logo: File | None = None,
    remove_logo: bool = False,
) -> None:
    """What is not given stays. Issued documents keep the letterhead that they had."""
    require_administrator(actor, society)
    letterhead, _ = Letterhead.objects.get_or_create(society=society)
    letterhead.address = letterhead.address if address is None else address
    if logo or remove_logo:
        letterhead.logo = as_jpeg(logo, LOGO_PIXELS, field="logo") if logo else b""
    validate(letterhead, exclude=["logo"])
    letterhead.save()
    after = {"address": letterhead.address, "logo": bool(letterhead.logo)}
    record(
        actor=actor,
        action="letterhead.set",
        subject=society,
        organisation=society,
        summary="Changed the letterhead",
        after=after,
    )
