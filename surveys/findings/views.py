from collections.abc import Callable
from functools import partial
from typing import Any

from django import forms
from django.db.models import F
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils import timezone

from fleet.pages import SignedInRequest, form_page, paginate, posted
from fleet.ships.access import Role, require_role, roles_on
from fleet.ships.views import readable_ship, ship_as
from rulecore.diminution import Verdict
from surveys.findings import services
from surveys.findings.forms import ClosingForm, EvidenceForm, FindingForm, PostponementForm
from surveys.findings.selectors import findings_for
from surveys.repairs.services import RECORDERS


def finding_list(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    order = (F("closed_on").desc(nulls_first=True), "kind", F("due_on").asc(nulls_last=True), "id")
    context = {
        "ship": ship,
        "page": paginate(request, ship.findings.select_related("space").order_by(*order)),
        "substantial": ship.assessments.governing().filter(verdict=Verdict.SUBSTANTIAL).count(),
        "is_surveyor": Role.SURVEYOR in roles_on(request.user, ship),
    }
    return render(request, "findings/list.html", context)


def impose(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = ship_as(request, ship_id, Role.SURVEYOR)
    return form_page(
        request,
        FindingForm(posted(request), ship),
        partial(services.finding_impose, ship=ship),
        back=reverse("findings", args=[ship.pk]),
        ship=ship,
        title="Record a finding",
        explanation="It goes into the programme of every later survey until it is closed.",
        submit="Record it",
    )


def finding_page(request: SignedInRequest, finding_id: int) -> HttpResponse:
    finding = get_object_or_404(findings_for(request.user), pk=finding_id)
    roles = roles_on(request.user, finding.ship).keys()
    context = {
        "ship": finding.ship,
        "finding": finding,
        "is_surveyor": Role.SURVEYOR in roles,
        "may_add": bool(roles & RECORDERS),
        "current_tab": "findings",
    }
    return render(request, "findings/finding.html", context)


def postpone(request: SignedInRequest, finding_id: int) -> HttpResponse:
    return _change(request, finding_id, PostponementForm(posted(request)), services.finding_postpone, "Postpone")


def close(request: SignedInRequest, finding_id: int) -> HttpResponse:
    form = ClosingForm(posted(request), request.FILES or None, initial={"closed_on": timezone.localdate()})
    form.asking_after(get_object_or_404(findings_for(request.user), pk=finding_id).deferred_work)
    return _change(request, finding_id, form, services.finding_close, "Close")


def add_evidence(request: SignedInRequest, finding_id: int) -> HttpResponse:
    form = EvidenceForm(posted(request), request.FILES or None)
    return _change(request, finding_id, form, services.finding_add_evidence, "Add evidence to", RECORDERS)


def _change(
    request: SignedInRequest,
    finding_id: int,
    form: forms.Form,
    service: Callable[..., Any],
    verb: str,
    roles: tuple[Role, ...] = (Role.SURVEYOR,),
) -> HttpResponse:
    finding = get_object_or_404(findings_for(request.user), pk=finding_id)
    require_role(request.user, finding.ship, *roles)
    return form_page(
        request,
        form,
        partial(service, finding=finding),
        back=finding.get_absolute_url(),
        ship=finding.ship,
        title=f"{verb} {str(finding).lower()}",
        explanation=finding.text,
        submit=f"{verb} it",
        current_tab="findings",
    )
