"""Who may see a ship's steel. A gauging firm sees only its own reports."""

from django.db.models import QuerySet

from fleet.accounts.models import User
from fleet.ships.access import Role, ships_for
from fleet.structure.models import Member

READERS = (Role.SURVEYOR, Role.ENDORSER, Role.OWNER, Role.YARD)


def members_for(user: User) -> QuerySet[Member]:
    return Member.objects.filter(registered=True, ship__in=ships_for(user, *READERS))
