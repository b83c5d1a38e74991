from django.db.models import Q, QuerySet

from fleet.accounts.access import memberships_of
from fleet.accounts.models import Organisation, User
from fleet.history.models import Entry
from fleet.ships.access import accesses_of


def entries_for(user: User) -> QuerySet[Entry]:
    """The history that the user may read: of their ships, their organisations and their own account."""
    organisations = memberships_of(user).values("organisation")
    accesses = accesses_of(user)
    of_ships = Q(ship__in=accesses.exclude(role=Organisation.Kind.GAUGING_FIRM).values("ship")) | Q(
        ship__in=accesses.values("ship"), organisation__in=organisations
    )
    of_organisations = (
        Q(organisation__isnull=False) if user.is_site_administrator else Q(organisation__in=organisations)
    )
    of_account = Q(organisation=None) & (Q(actor=user) | Q(subject_type="accounts.user", subject_id=user.pk))
    return (
        Entry.objects.filter(of_ships | (Q(ship=None) & (of_organisations | of_account)))
        .filter(Q(private_to=None) | Q(private_to__in=organisations))
        .select_related("organisation", "ship")
    )
