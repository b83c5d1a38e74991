"""Members' forecasts, soonest first, for a page or the API."""

from collections.abc import Sequence
from typing import Any

from django.utils import timezone

from fleet.ships.models import Ship
from fleet.structure.models import Member
from rulecore.diminution import Verdict
from surveys.forecast.histories import as_year
from surveys.forecast.outlook import MemberOutlook, ShipOutlook, outlook_of
from surveys.gauging.listing import named_like


def positions(outlook: ShipOutlook, words: str = "") -> list[int]:
    if not words.strip():
        return outlook.soonest_first
    named = set(outlook.ship.members.filter(named_like(words[:200])).values_list("pk", flat=True))
    return [at for at in outlook.soonest_first if outlook.steel.ids[at] in named]


def rows_at(ship: Ship, outlook: ShipOutlook, chosen: Sequence[int]) -> list[dict[str, Any]]:
    members = ship.members.in_bulk(outlook.steel.ids[list(chosen)].tolist())
    return [
        vars(found) | {"row": members[found.member], "verdict": Verdict(outlook.steel.verdict[at]).code}
        for at in chosen
        if (found := outlook.member(at)).member in members
    ]


def member_forecast(member: Member) -> tuple[MemberOutlook | None, list[list[float]]]:
    """Its outlook, and its low, likely and high thickness from its last gauging or renewal to ten years from now."""
    outlook = outlook_of(member.ship)
    at, histories = int(outlook.steel.at(member.pk)), outlook.steel.histories
    if member.pk not in outlook.steel.ids[at : at + 1] or not (found := outlook.member(at)).rate_mm_per_year:
        return None, []
    first = max(histories.year[histories.member == at].tolist(), default=float(histories.new_year[at]))
    last = as_year(timezone.localdate()) + 10
    years = [first + (last - first) * share for share in (0, 0.25, 0.5, 0.75, 1)]
    return found, [[year, *(max(float(mm[at]), 0) for mm in outlook.fitted.thickness_mm(year))] for year in years]
