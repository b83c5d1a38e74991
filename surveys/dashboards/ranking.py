"""Which ships need attention most."""

import datetime
from typing import Any, NamedTuple

from django.db.models import Count, Min, Q, QuerySet

from fleet.accounts.models import User
from fleet.construction.models import Build
from fleet.ships.access import ships_for
from fleet.ships.models import Ship
from fleet.ships.search import ships_matching
from fleet.structure.access import READERS
from rulecore.loading.findings import Validity
from rulecore.members import Coded
from surveys.dashboards.models import SteelCount
from surveys.flags.models import Flag


class Need(Coded):
    """The most pressing first."""

    ACT_NOW = "act_now", "Act now"
    PLAN = "plan", "Plan"
    NO_DATA = "no_data", "Too little data"
    NOTHING_DUE = "nothing_due", "No action"
    BUILDING = "building", "Being built"
    RECYCLED = "recycled", "Recycled"


_PLACES = {need: at for at, need in enumerate([*Need, None])}
_MANUAL = Q(kind=Flag.Kind.MANUAL_NOT_VALID)
_GRAVE = Q(kind__in=Flag.GRAVE) | (_MANUAL & Q(cause__in=Flag.GRAVE_FOR_A_MANUAL))
_GAP = Q(kind=Flag.Kind.CALENDAR_UNKNOWN) | (_MANUAL & Q(cause__in=["missing", Validity.NOT_ASSESSED]))
_NOTICE = Q(kind__in=Flag.FOR_INFORMATION)


class Rank(NamedTuple):
    """`need` is None for a ship whose steel the user may not see."""

    ship: int
    need: Need | None = None
    grave: int = 0
    warnings: int = 0
    flags: int = 0
    renew: int = 0
    first_due_on: datetime.date | None = None

    @property
    def order(self) -> tuple[Any, ...]:
        return _PLACES[self.need], -self.grave, -self.renew, -self.warnings, self.first_due_on or datetime.date.max


def ranked(user: User, ships: QuerySet[Ship]) -> list[Rank]:
    """Ships of equal need keep the order of their names."""
    readable = ships_for(user, *READERS) & ships
    flags = Flag.objects.filter(ship__in=readable, cleared_on=None).values_list("ship")
    counts = (Count("id", filter=_GRAVE), Count("id", filter=_GAP), Count("id", filter=_NOTICE), Count("id"))
    figures = dict(zip(("grave", "gaps", "notices", "flags"), counts, strict=True))
    flagged = {ship: rest for ship, *rest in flags.annotate(**figures, due=Min("due_on", filter=~_NOTICE))}
    columns = ("ship", "renew", "substantial", "suspect", "not_assessed", "acceptable")
    steel = {ship: rest for ship, *rest in SteelCount.objects.filter(ship__in=readable).values_list(*columns)}
    seen, ranks = set(readable.order_by().values_list("pk", flat=True)), []
    building = set(Build.objects.filter(ship__delivery_date=None).values_list("ship", flat=True))
    for ship, recycled_on in ships.values_list("pk", "recycled_on"):
        grave, gaps, notices, every, due_on = flagged.get(ship, (0, 0, 0, 0, None))
        renew, substantial, suspect, not_assessed, acceptable = steel.get(ship, (0,) * 5)
        warnings = every - grave - gaps - notices
        if recycled_on:
            need = Need.RECYCLED
        elif grave:
            need = Need.ACT_NOW
        elif ship in building:
            need = Need.BUILDING
        elif warnings or renew or substantial or suspect:
            need = Need.PLAN
        else:
            need = Need.NO_DATA if gaps or not_assessed or not acceptable else Need.NOTHING_DUE
        ranks.append(Rank(ship, need, grave, warnings, every, renew, due_on) if ship in seen else Rank(ship))
    return sorted(ranks, key=lambda rank: rank.order)


def fleet_matching(user: User, *, q: str = "", ship_type: str = "", flag: str = "") -> QuerySet[Ship]:
    ships = ships_matching(ships_for(user), q)
    if flag:
        open_flags = Flag.objects.filter(kind=flag, cleared_on=None, ship__in=ships_for(user, *READERS))
        ships = ships.filter(pk__in=open_flags.values("ship"))
    return ships.filter(ship_type=ship_type) if ship_type else ships
