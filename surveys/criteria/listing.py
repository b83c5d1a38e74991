"""Choosing members from the register, and showing each with its verdict and its limit."""

import datetime
from collections.abc import Sequence
from typing import Any

from django.db.models import Exists, OuterRef, Prefetch, Q, QuerySet, prefetch_related_objects
from django.http import QueryDict
from django_filters import rest_framework as filters

from fleet.errors import Invalid
from fleet.ships.models import Ship
from fleet.structure.models import Member
from rulecore.diminution import Verdict
from rulecore.members import MemberKind, Zone
from surveys.criteria.cross_check import cross_checks
from surveys.gauging.between_reports import present_limits
from surveys.gauging.listing import VERDICT_CODES, named_like
from surveys.gauging.models import Assessment


class MemberFilter(filters.FilterSet):
    q = filters.CharFilter(method="search", max_length=200, help_text="Words of the member's name or place.")
    verdict = filters.ChoiceFilter(method="judged", choices=VERDICT_CODES)
    kind = filters.ChoiceFilter(
        choices=MemberKind.choices(), null_value="unknown", method="of_kind", null_label="Unknown"
    )
    as_of = filters.DateFilter(method="dated", help_text="Give verdicts as they stood on this day, by today's limits.")

    class Meta:
        model = Member
        fields = ["side", "form", "kind_confirmed"]

    def search(self, members: QuerySet[Member], name: str, words: str) -> QuerySet[Member]:
        return members.filter(named_like(words))

    def of_kind(self, members: QuerySet[Member], name: str, kind: str) -> QuerySet[Member]:
        return members.filter(kind="" if kind == "unknown" else kind)

    def dated(self, members: QuerySet[Member], name: str, day: datetime.date) -> QuerySet[Member]:
        return members

    def judged(self, members: QuerySet[Member], name: str, code: str) -> QuerySet[Member]:
        governing = Assessment.objects.governing(self.form.cleaned_data.get("as_of")).filter(member=OuterRef("pk"))
        wanted = Q(Exists(governing.filter(verdict=Verdict[code.upper()])))
        return members.filter(wanted | ~Exists(governing) if code == Verdict.NOT_ASSESSED.code else wanted)


def register_of(ship: Ship) -> QuerySet[Member]:
    return ship.members.filter(registered=True).order_by("id")


def matching(ship: Ship, query: Any) -> QuerySet[Member]:
    """A filter that is not understood is refused: ignoring it would choose too many members."""
    found = MemberFilter(query, register_of(ship))
    unknown = [name for name in query if name not in (*found.filters, "all", "member", "page", "order")]
    if unknown or not found.is_valid():
        raise Invalid(f"The filter “{next(iter(unknown or found.errors))[:40]}” is not understood.")
    return QuerySet.all(found.qs)


def chosen_on_page(ship: Ship, query: QueryDict) -> QuerySet[Member]:
    """The members that were ticked or, with `all`, every one that the filters match."""
    if query.get("all"):
        return matching(ship, query)
    return register_of(ship).filter(pk__in=[pk[:18] for pk in query.getlist("member") if pk.isdecimal()])


def chosen_in_call(ship: Ship, members: list[int] | None, matching_filters: dict[str, str] | None) -> QuerySet[Member]:
    if (members is None) == (matching_filters is None):
        raise Invalid("Give either `members` or `matching`.")
    if members is None:
        return matching(ship, matching_filters)
    chosen = register_of(ship).filter(pk__in=members)
    if unknown := set(members) - set(chosen.values_list("pk", flat=True)):
        raise Invalid(fields={"members": f"The ship has no member {min(unknown)}."})
    return chosen


def with_limits(ship: Ship, members: Sequence[Any], day: datetime.date | None = None) -> Sequence[Any]:
    """Gives each member its `assessment`, `verdict`, `limit_um`, `limit_source`, `zone_list` and `cross_check`."""
    governing = Prefetch("assessments", Assessment.objects.governing(day).detailed(), "governing")
    prefetch_related_objects(list(members), governing, "space_1", "space_2")
    _, limits = present_limits(ship, [member.pk for member in members])
    for at, (_, check) in enumerate(cross_checks(ship, list(members))):
        member = members[at]
        member.assessment = next(iter(member.governing), None)
        member.verdict = member.assessment.verdict if member.assessment else Verdict.NOT_ASSESSED
        member.limit_um, member.limit_source = int(limits.criteria.limit_um[at]), limits.sources[limits.source[at]]
        member.zone_list, member.cross_check = list(map(Zone, member.zones.split())), check
    return members
