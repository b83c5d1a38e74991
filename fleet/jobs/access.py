from django.db.models import QuerySet

from fleet.accounts.models import User
from fleet.errors import Forbidden
from fleet.jobs.models import Job


def require_operator(user: User) -> None:
    if not user.is_site_administrator:
        raise Forbidden("Only a site administrator can see and retry jobs.")


def jobs_for(user: User) -> QuerySet[Job]:
    """Every job, for a site administrator. They may have no access to its ship, so show no more of that than its id."""
    return Job.objects.all() if user.is_site_administrator else Job.objects.none()
