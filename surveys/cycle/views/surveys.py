from collections.abc import Callable
from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from fleet.errors import Conflict, Invalid
from fleet.pages import ReasonForm, SignedInRequest, errors_as_message, errors_on, form_page, posted
from fleet.ships.access import Role, require_role, roles_on
from fleet.ships.views import ship_as
from surveys.cycle import services
from surveys.cycle.checklist.building import checklist_of
from surveys.cycle.forms import AnswerForm, CreditForm, FieldsForm, TankTestForm
from surveys.cycle.models import Survey
from surveys.findings.selectors import conditions_running


def plan(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = ship_as(request, ship_id, *services.PLANNERS)
    initial = {"kind": request.GET.get("kind"), "planned_on": request.GET.get("on", timezone.localdate())}
    return form_page(
        request,
        FieldsForm(posted(request), Survey, ["kind", *services.PLAN_FIELDS], initial),
        partial(services.survey_plan, ship=ship),
        back=reverse("ship_calendar", args=[ship.pk]),
        ship=ship,
        title="Plan a survey",
        explanation=(
            "Its programme is made from the ship's type, age and history, and follows the record as it changes."
        ),
        submit="Make the programme",
    )


def _survey(request: SignedInRequest, survey_id: int, *roles: Role) -> Survey:
    survey = get_object_or_404(services.surveys_for(request.user), pk=survey_id)
    if roles:
        require_role(request.user, survey.ship, *roles)
    return survey


def _context(survey: Survey) -> dict[str, Any]:
    context = {"ship": survey.ship, "survey": survey, "current_tab": "ship_calendar"}
    try:
        return context | {"checklist": checklist_of(survey) if survey.status != Survey.Status.CANCELLED else None}
    except Conflict as refusal:
        return context | {"refusal": refusal}


def survey_page(request: SignedInRequest, survey_id: int) -> HttpResponse:
    survey = _survey(request, survey_id)
    context = _context(survey)
    roles, checklist = roles_on(request.user, survey.ship).keys(), context.get("checklist")
    context |= {
        "is_surveyor": Role.SURVEYOR in roles,
        "may_change": survey.is_open
        and (Role.SURVEYOR in roles or (Role.OWNER in roles and survey.status == Survey.Status.PLANNED)),
        "may_answer": Role.SURVEYOR in roles and survey.status == Survey.Status.IN_PROGRESS,
        "conditions": conditions_running(survey.ship, checklist.day) if checklist else (),
        "only_open": "open" in request.GET,
        "tank_tests": survey.tank_tests.select_related("space").order_by("tested_on", "id"),
    }
    return render(request, "cycle/survey.html", context)


def programme(request: SignedInRequest, survey_id: int) -> HttpResponse:
    return render(request, "cycle/programme.html", _context(_survey(request, survey_id)))


@require_POST
def answer(request: SignedInRequest, survey_id: int) -> HttpResponse:
    survey = _survey(request, survey_id, Role.SURVEYOR)
    form, keys, place = AnswerForm(request.POST, survey), request.POST.getlist("key"), ""
    with errors_as_message(request):
        if not form.is_valid():
            raise Invalid("The answer is not understood. Keep the note to 1,000 letters.")
        try:
            services.survey_answer(actor=request.user, survey=survey, keys=keys, **form.cleaned_data)
        except Invalid as refusal:
            raise Invalid(" ".join(said[0] for said in refusal.fields.values())) from None
        place = f"#{keys[0].partition('.')[0]}"
    return redirect(survey.get_absolute_url() + "?open" * ("only_open" in request.POST) + place)


def credit(request: SignedInRequest, survey_id: int) -> HttpResponse:
    survey = _survey(request, survey_id, Role.SURVEYOR)
    form, reasons = (
        CreditForm(posted(request), initial={"completed_on": survey.completed_on or timezone.localdate()}),
        [],
    )
    if form.is_valid():
        with errors_on(form):
            try:
                survey = services.survey_credit(actor=request.user, survey=survey, **form.cleaned_data)
            except Conflict as refusal:
                reasons = refusal.fields.get("reasons", [refusal.message])
            else:
                messages.success(request, f"{survey} is credited.")
                return redirect(survey)
    context = _context(survey)
    if not form.is_bound and context.get("checklist"):
        reasons = context["checklist"].reasons
    return render(request, "cycle/credit.html", context | {"form": form, "reasons": reasons})


def _form(
    request: SignedInRequest,
    survey: Survey,
    form: forms.Form,
    service: Callable[..., Any],
    title: str,
    submit: str,
    **more: str,
) -> HttpResponse:
    return form_page(
        request,
        form,
        partial(service, survey=survey),
        back=survey.get_absolute_url(),
        ship=survey.ship,
        title=f"{title}: {survey}",
        submit=submit,
        current_tab="ship_calendar",
        **more,
    )


def commence(request: SignedInRequest, survey_id: int) -> HttpResponse:
    survey = _survey(request, survey_id, Role.SURVEYOR)
    initial = {"commenced_on": min(survey.planned_on, timezone.localdate()), "place": survey.place}
    form = FieldsForm(posted(request), Survey, ["commenced_on", "place"], initial).requiring("commenced_on")
    explanation = "The date decides the edition of the rules."
    return _form(request, survey, form, services.survey_update, "Commence", "Commence it", explanation=explanation)


def edit(request: SignedInRequest, survey_id: int) -> HttpResponse:
    survey = _survey(request, survey_id, *services.PLANNERS)
    names = services.FIELDS if Role.SURVEYOR in roles_on(request.user, survey.ship) else services.PLAN_FIELDS
    shown = [name for name in names if name != "next_special" or survey.kind == "special"]
    shown, title = (shown, "Dates and docking") if survey.is_open else (["place"], "Place")
    form = FieldsForm(posted(request), Survey, shown, {name: getattr(survey, name) for name in shown})
    return _form(request, survey, form, services.survey_update, title, "Save")


def tank_tests(request: SignedInRequest, survey_id: int) -> HttpResponse:
    survey = _survey(request, survey_id, Role.SURVEYOR)
    explanation = (
        "A tanker's cargo tanks may be tested by the crew, on a reviewed procedure, within the special survey's "
        "window, and in the three months before the tank's survey."
    )
    form = TankTestForm(posted(request), survey)
    return _form(
        request, survey, form, services.tank_tests_record, "Tank tests", "Record them", explanation=explanation
    )


def cancel(request: SignedInRequest, survey_id: int) -> HttpResponse:
    survey = _survey(request, survey_id, *services.PLANNERS)
    return _form(request, survey, ReasonForm(posted(request)), services.survey_cancel, "Cancel", "Cancel the survey")


def reopen(request: SignedInRequest, survey_id: int) -> HttpResponse:
    survey, explanation = (
        _survey(request, survey_id, Role.SURVEYOR),
        "For one credited in error. The calendar goes back.",
    )
    form = ReasonForm(posted(request))
    return _form(request, survey, form, services.survey_reopen, "Reopen", "Reopen it", explanation=explanation)
