import datetime

from django.db.models import QuerySet

from fleet.accounts.models import User
from fleet.ships.access import ships_for
from fleet.ships.models import Ship
from fleet.structure.access import READERS
from fleet.structure.models import Member
from rulecore.diminution import Verdict
from surveys.findings.models import Finding


def findings_for(user: User) -> QuerySet[Finding]:
    return Finding.objects.filter(ship__in=ships_for(user, *READERS))


def members_to_renew(ship: Ship, day: datetime.date | None = None) -> QuerySet[Member]:
    return ship.members.filter(pk__in=ship.assessments.governing(day).filter(verdict=Verdict.RENEW).values("member"))


def conditions_running(ship: Ship, day: datetime.date) -> QuerySet[Finding]:
    """Conditions of class that are open on the day, and due after it."""
    return ship.findings.open_on(day).filter(kind=Finding.Kind.CONDITION, due_on__gt=day)
