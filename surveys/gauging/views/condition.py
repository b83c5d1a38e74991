"""The condition of a fleet, of a ship and of one member."""

from typing import Any

from django.contrib import messages
from django.db.models import Count, Max
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from fleet.pages import SignedInRequest, errors_on, posted
from fleet.ships.access import Role, require_role, roles_on, ships_for
from fleet.ships.views import fleet_context, ship_or_404
from fleet.structure.access import READERS, members_for
from rulecore.diminution import Verdict
from surveys.flags.models import Flag
from surveys.gauging.access import UPLOADERS, reports_for
from surveys.gauging.condition import verdict_counts
from surveys.gauging.downloads import condition_download
from surveys.gauging.forms import DecisionForm
from surveys.gauging.listing import member_history
from surveys.gauging.models import Assessment, Report
from surveys.gauging.services.decisions import member_decide
from surveys.gauging.trend import trend_chart
from surveys.gauging.views.results import render_results, results_context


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
    governing = ship.assessments.governing()
    in_force = ship.gauging_reports.in_force().brief()
    context = {
        "ship": ship,
        "counts": verdict_counts(governing),
        "latest": in_force.filter(voluntary=False).last(),
        "stale": in_force.filter(stale=True).exists(),
        "waiting": reports_for(request.user).filter(ship=ship, status__in=Report.OPEN).brief().order_by("id"),
        "flags": ship.flags.filter(cleared_on=None).order_by("id"),
        "may_upload": bool(roles & UPLOADERS),
        "show_dates": True,
        "link_members": True,
    }
    return render_results(
        request, "gauging/condition.html", context | results_context(request, governing, Assessment.objects.detailed())
    )


def export(request: SignedInRequest, ship_id: int) -> FileResponse:
    return condition_download(request.user, ship_or_404(request, ship_id))


def member(request: SignedInRequest, member_id: int) -> HttpResponse:
    member = get_object_or_404(members_for(request.user), pk=member_id)
    roles = roles_on(request.user, member.ship).keys()
    current = member.assessments.governing().detailed().first()
    form = DecisionForm(posted(request), initial={"assessment": current and current.pk})
    if form.is_bound:
        require_role(request.user, member.ship, Role.SURVEYOR)
    if form.is_valid():
        with errors_on(form):
            member_decide(actor=request.user, member=member, **form.cleaned_data)
            messages.success(request, "Your decision is recorded.")
            return redirect(member)
    history = list(member_history(member))
    readings = list(member.readings.filter(report__status=Report.Status.COMMITTED).order_by("id"))
    may_decide = Role.SURVEYOR in roles and current is not None and current.calculated == Verdict.SUSPECT
    context = {
        "ship": member.ship,
        "member": member,
        "current": current,
        "history": [(entry, [r for r in readings if r.report_id == entry.report_id]) for entry in reversed(history)],
        "chart": trend_chart(history, member.ship.delivery_date),
        "decisions": member.decisions.select_related("made_by").order_by("-id"),
        "form": form if may_decide or form.is_bound else None,
        "may_upload": bool(roles & UPLOADERS),
        "current_tab": "ship",
    }
    return render(request, "gauging/member.html", context)
