"""The members whose class verdict is suspect or worse, for any number of ships at once."""

import datetime
from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass

from django.db.models import Min, Q
from django.utils import timezone

from fleet.ships.models import Space
from rulecore.diminution import Verdict
from surveys.gauging.models import Assessment
from surveys.gauging.standing import SAME_CAMPAIGN
from surveys.repairs.models import Extent, Repair


@dataclass(frozen=True)
class Corroded:
    member: int
    verdict: int
    spaces: frozenset[int]
    # Its verdict is on pitting, a groove or an edge.
    local: bool
    # Its own rule lets it be coated or gauged yearly.
    in_coating_band: bool
    # The day of an accepted recoating of all of it, since it was found corroded.
    recoated_on: datetime.date | None


def verdict_day(day: datetime.date) -> datetime.date | None:
    """What `governing` takes. From today on it is None, which takes in work dated across the date line."""
    return day if day < timezone.localdate() else None


def corroded_members(ships: Collection[int], day: datetime.date) -> dict[int, list[Corroded]]:
    """By ship."""
    standing = Assessment.objects.in_period(verdict_day(day)).filter(ship__in=ships, verdict__gte=Verdict.SUSPECT)
    rows = standing.order_by("member", "id").values_list(
        "ship",
        "member",
        "verdict",
        "member__space_1",
        "member__space_2",
        "local_corrosion",
        "mean_um",
        "coat_um",
    )
    recoated, found = _recoated(ships, day), defaultdict(list)
    for ship, member, verdict, first, second, local, mean_um, coat_um in rows:
        spaces, in_band = frozenset(filter(None, (first, second))), 0 < mean_um <= coat_um
        found[ship].append(Corroded(member, verdict, spaces, bool(local), in_band, recoated.get(member)))
    return found


def holds_ever_corroded(ships: Collection[int], day: datetime.date) -> set[int]:
    """Cargo/ballast holds in which a class verdict has ever been substantial or worse."""
    holds = Space.objects.filter(ship__in=ships, kind=Space.Kind.CARGO_BALLAST_HOLD)
    found = Assessment.objects.filter(
        Q(member__space_1__in=holds) | Q(member__space_2__in=holds),
        ship__in=holds.values("ship"),
        governs_from__lte=verdict_day(day) or datetime.date.max,
        verdict__gte=Verdict.SUBSTANTIAL,
    )
    return {space for pair in found.values_list("member__space_1", "member__space_2").distinct() for space in pair}


def _recoated(ships: Collection[int], day: datetime.date) -> dict[int, datetime.date]:
    extents = Extent.objects.filter(
        repair__ship__in=ships,
        repair__kind=Repair.Kind.RECOATING,
        repair__status=Repair.Status.ACCEPTED,
        repair__date__lte=day,
    )
    corroded = Assessment.objects.filter(member__in=extents.values("member"), verdict__gte=Verdict.SUBSTANTIAL)
    since = dict(corroded.exclude(governs_from=None).values_list("member").annotate(Min("governs_from")))
    # Steel is recoated while its gauging report is still open.
    return {
        member: coated_on
        for member, points, coated_on in extents.order_by("repair__date").values_list(
            "member", "points", "repair__date"
        )
        if not points and member in since and coated_on >= since[member] - SAME_CAMPAIGN
    }
