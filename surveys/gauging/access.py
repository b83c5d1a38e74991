"""Who may see a gauging report, and who may act on it."""

from django.db.models import Q

from fleet.accounts.access import memberships_of
from fleet.accounts.models import User
from fleet.errors import Forbidden
from fleet.ships.access import Role, roles_on, ships_for
from fleet.structure.access import READERS
from surveys.gauging.models import Report, ReportQuerySet

UPLOADERS = (Role.SURVEYOR, Role.GAUGER, Role.OWNER)


def reports_for(user: User) -> ReportQuerySet:
    """A gauging firm sees only its own. An owner's uncommitted gaugings are the owner's alone."""
    organisations = memberships_of(user).values("organisation")
    committed = Q(committed_at__isnull=False)
    own = Q(organisation__in=organisations) | Q(firm__in=organisations, voluntary=False)
    return Report.objects.filter(
        (Q(ship__in=ships_for(user, *READERS)) & (Q(voluntary=False) | committed))
        | (Q(ship__in=ships_for(user, *UPLOADERS)) & own)
    )


def may_commit(user: User, report: Report) -> bool:
    """Committing, and whatever changes a figure, is a surveyor's. On its own voluntary gaugings it is the owner's."""
    roles = roles_on(user, report.ship)
    return roles.get(Role.OWNER) == report.organisation if report.voluntary else Role.SURVEYOR in roles


def may_prepare(user: User, report: Report) -> bool:
    """The gauging firm too may say how its upload is to be read, and may take it back before it is committed."""
    firm = roles_on(user, report.ship).get(Role.GAUGER)
    return may_commit(user, report) or (firm is not None and firm == report.organisation)


def require_committer(user: User, report: Report) -> None:
    if not may_commit(user, report):
        raise Forbidden(f"Only {'the owner' if report.voluntary else 'a surveyor'} can do this to this report.")


def require_preparer(user: User, report: Report) -> None:
    if not may_prepare(user, report):
        who = "the owner" if report.voluntary else "a surveyor, or the firm that uploaded it,"
        raise Forbidden(f"Only {who} can do this to this report.")
