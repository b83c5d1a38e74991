"""Who may see and run an organisation."""

from django.db.models import Q, QuerySet

from fleet.accounts.models import Membership, Organisation, User
from fleet.errors import Forbidden


def memberships_of(user: User) -> QuerySet[Membership]:
    return Membership.objects.current().filter(user=user)


def organisations_of(user: User) -> QuerySet[Organisation]:
    """The organisations that the user belongs to."""
    return Organisation.objects.filter(pk__in=memberships_of(user).values("organisation"))


def organisations_administered_by(user: User) -> QuerySet[Organisation]:
    """Those whose people the user manages.

    A site administrator manages all. Those who introduced a new organisation look after it until somebody has
    joined, so that a mistyped or expired invitation can be replaced.
    """
    if user.is_site_administrator:
        return Organisation.objects.all()
    own = memberships_of(user).filter(is_administrator=True).values("organisation")
    introduced = Organisation.objects.filter(introduced_by__in=own, memberships=None)
    return Organisation.objects.filter(Q(pk__in=own) | Q(pk__in=introduced))


def organisations_for(user: User) -> QuerySet[Organisation]:
    """Those that the user may see."""
    return organisations_of(user) | organisations_administered_by(user)


def administers(user: User, organisation: Organisation) -> bool:
    return organisations_administered_by(user).filter(pk=organisation.pk).exists()


def require_administrator(user: User, organisation: Organisation) -> None:
    if not administers(user, organisation):
        raise Forbidden(f"Only an administrator of {organisation} can do this.")
