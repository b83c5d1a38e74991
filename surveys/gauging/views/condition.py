"""The condition of a fleet and of a ship."""

import datetime
from typing import Any, cast

from django.db.models import Count, Max
from django.http import FileResponse, HttpResponse
from django.shortcuts import redirect, render
from django_htmx.http import HttpResponseClientRefresh

from fleet.errors import Invalid
from fleet.pages import SignedInRequest
from fleet.ships.access import roles_on, ships_for
from fleet.ships.views import fleet_context, ship_or_404
from fleet.structure.access import READERS
from rulecore.diminution import Verdict
from surveys.flags.causes import SWEPT
from surveys.flags.models import Flag
from surveys.gauging.access import UPLOADERS, reports_for
from surveys.gauging.condition import is_stale, not_gauged, verdict_counts
from surveys.gauging.downloads import condition_download
from surveys.gauging.forms import AsOfForm
from surveys.gauging.models import Assessment, Report
from surveys.gauging.views.results import render_results, results_context
from surveys.repairs.services import RECORDERS


def fleet(request: SignedInRequest) -> HttpResponse:
    context = fleet_context(request)
    readable = list(
        ships_for(request.user, *READERS)
        .filter(pk__in=[ship.pk for ship in context["page"]])
        .values_list("pk", flat=True)
    )
    steel: dict[int, dict[str, Any]] = {pk: {"counts": {}} for pk in readable}
    governing = Assessment.objects.governing().filter(ship__in=readable).order_by("-verdict")
    for ship, verdict, members in governing.values_list("ship", "verdict").annotate(Count("id")):
        steel[ship]["counts"][Verdict(verdict).code] = members
    witnessed = Report.objects.in_force().filter(ship__in=readable, voluntary=False).order_by()
    for ship, day in witnessed.values_list("ship").annotate(Max("measured_to")):
        steel[ship]["gauged"] = day
    for ship, flags in (
        Flag.objects.filter(ship__in=readable, cleared_on=None).values_list("ship").annotate(Count("id"))
    ):
        steel[ship]["flags"] = flags
    for ship in context["page"]:
        ship.steel = steel.get(ship.pk)
    return render(request, "gauging/fleet.html", context)


def ship_condition(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = ship_or_404(request, ship_id)
    roles = roles_on(request.user, ship).keys()
    if not roles & READERS:
        return redirect("gauging_reports" if roles else "ship_particulars", ship.pk)
    day = _as_of(request)
    governing = ship.assessments.governing(day)
    counts = verdict_counts(governing)
    witnessed = ship.gauging_reports.in_force().filter(voluntary=False).brief()
    context = {
        "ship": ship,
        "as_of": day,
        "counts": counts,
        "has_verdicts": day or any(counts.values()),
        "not_gauged": not_gauged(ship, counts),
        "latest": (witnessed.filter(measured_to__lte=day) if day else witnessed).last(),
        "stale": is_stale(ship),
        "may_select": not day and bool(roles & RECORDERS),
        "waiting": reports_for(request.user).filter(ship=ship, status__in=Report.OPEN).brief().order_by("id"),
        "flags": ship.flags.filter(cleared_on=None).exclude(kind__in=SWEPT).order_by("id"),
        "may_upload": bool(roles & UPLOADERS),
        "show_dates": True,
        "link_members": True,
    }
    return render_results(
        request, "gauging/condition.html", context | results_context(request, governing, Assessment.objects.detailed())
    )


def progress(request: SignedInRequest, ship_id: int) -> HttpResponse:
    return HttpResponse(status=204) if is_stale(ship_or_404(request, ship_id)) else HttpResponseClientRefresh()


def export(request: SignedInRequest, ship_id: int) -> FileResponse:
    return condition_download(request.user, ship_or_404(request, ship_id), _as_of(request))


def _as_of(request: SignedInRequest) -> datetime.date | None:
    form = AsOfForm(request.GET)
    if not form.is_valid():
        raise Invalid("Give the date as year-month-day, such as 2026-03-02.")
    return cast(datetime.date | None, form.cleaned_data["as_of"])
