from functools import partial

from django import forms
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from fleet.errors import Invalid
from fleet.pages import SignedInRequest, date_field, errors_as_message, form_page, paginate, posted
from fleet.ships.access import roles_on
from fleet.ships.views import readable_ship, ship_as
from surveys.cycle.forms import FieldsForm
from surveys.gauging.listing import named_like
from surveys.repair_plans import services
from surveys.repair_plans.models import RepairPlan
from surveys.repair_plans.selectors import PLANNERS, bill_of, plans_for
from surveys.repair_plans.specification import specification
from surveys.repair_plans.steelwork import REASONS
from surveys.strength.selectors import frames_without_section, sections_of

_FIELDS = (*RepairPlan.SETTINGS, *RepairPlan.RATES)
_MOST_FOUND = 40


class AdjustForm(forms.Form):
    action = forms.ChoiceField(choices=[(each, each) for each in ("add", "drop", "size")])
    length_mm = forms.IntegerField(min_value=1, max_value=400_000, required=False)
    breadth_mm = forms.IntegerField(min_value=1, max_value=100_000, required=False)


class DoneForm(forms.Form):
    date = date_field("Finished on")
    grade = forms.CharField(label="Grade, for members that have none", max_length=30, required=False)


def plan_list(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    plans = plans_for(request.user).filter(ship=ship).defer("proposal", "done_lines").order_by("-id")
    context = {"ship": ship, "plans": plans, "may_plan": bool(roles_on(request.user, ship).keys() & PLANNERS)}
    return render(request, "repair_plans/list.html", context)


def add(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = ship_as(request, ship_id, *PLANNERS)
    rates = plans_for(request.user).order_by("id").values(*RepairPlan.RATES).last() or {}
    return form_page(
        request,
        FieldsForm(posted(request), RepairPlan, _FIELDS, {"docking_on": services.next_docking(ship), **rates}),
        partial(services.plan_create, ship=ship),
        back=reverse("repair_plans", args=[ship.pk]),
        ship=ship,
        title="Plan a docking",
        explanation="Only your own organisation sees the plan and its rates.",
        submit="Work out the steel",
    )


def _plan(request: SignedInRequest, plan_id: int) -> RepairPlan:
    return get_object_or_404(plans_for(request.user), pk=plan_id)


def plan_page(request: SignedInRequest, plan_id: int) -> HttpResponse:
    plan = _plan(request, plan_id)
    if request.headers.get("HX-Request"):
        return HttpResponse(status=204) if plan.status == "working" else HttpResponseClientRefresh()
    context = {"ship": plan.ship, "plan": plan, "current_tab": "repair_plans"}
    if plan.status in ("ready", "done"):
        bill, words, show = bill_of(plan), request.GET.get("q", "")[:200].strip(), request.GET.get("show", "")
        shown = [line for line in bill.lines if show in ("", line.reason) or (show == "unknown" and not line.tonnes)]
        found = plan.ship.members.filter(named_like(words), registered=True).order_by("id") if words else ()
        chosen = {line.member for line in bill.lines}
        unjudged = sections_of(plan.ship).exclude(pk__in=[effect.section.pk for effect in bill.effects])
        context |= {
            "bill": bill,
            "unjudged": [*unjudged.values_list("frame", flat=True), *frames_without_section(plan.ship)],
            "page": paginate(request, [(line, REASONS[line.reason]) for line in shown], 100),
            "reasons": REASONS | {"unknown": "Of unknown size"},
            "found": [member for member in found[: _MOST_FOUND + len(chosen)] if member.pk not in chosen][:_MOST_FOUND],
            "q": words,
            "show": show,
        }
    return render(request, "repair_plans/plan.html", context)


def edit(request: SignedInRequest, plan_id: int) -> HttpResponse:
    plan = _plan(request, plan_id)
    form = FieldsForm(posted(request), RepairPlan, _FIELDS, {name: getattr(plan, name) for name in _FIELDS})
    words = {"title": f"Dates and rates: {plan}", "submit": "Work it out again", "current_tab": "repair_plans"}
    return form_page(
        request,
        form,
        partial(services.plan_update, plan=plan),
        back=plan.get_absolute_url(),
        done="",
        ship=plan.ship,
        **words,
    )


@require_POST
def adjust(request: SignedInRequest, plan_id: int) -> HttpResponse:
    plan, form = _plan(request, plan_id), AdjustForm(request.POST)
    members = [int(pk) for pk in request.POST.getlist("member") if pk.isascii() and pk.isdecimal() and len(pk) < 19]
    with errors_as_message(request):
        if not (members and form.is_valid()):
            raise Invalid("Tick some members first. Give sizes in whole millimetres.")
        services.plan_adjust(actor=request.user, plan=plan, members=members, **form.cleaned_data)
    return redirect(plan)


@require_POST
def again(request: SignedInRequest, plan_id: int) -> HttpResponse:
    plan = _plan(request, plan_id)
    with errors_as_message(request):
        services.plan_update(actor=request.user, plan=plan)
    return redirect(plan)


@require_POST
def delete(request: SignedInRequest, plan_id: int) -> HttpResponse:
    plan = _plan(request, plan_id)
    with errors_as_message(request):
        services.plan_delete(actor=request.user, plan=plan)
    return redirect("repair_plans", plan.ship_id)


def done(request: SignedInRequest, plan_id: int) -> HttpResponse:
    plan = _plan(request, plan_id)
    return form_page(
        request,
        DoneForm(posted(request), initial={"date": timezone.localdate()}),
        partial(services.plan_record_done, plan=plan),
        back=plan.get_absolute_url(),
        ship=plan.ship,
        title=f"Record the work: {plan}",
        explanation=(
            "Every member in the plan is recorded as renewed, so first drop any that was not. Verdicts change only "
            "when a surveyor accepts the repairs."
        ),
        submit="Record the renewals",
        current_tab="repair_plans",
    )


def export(request: SignedInRequest, plan_id: int) -> FileResponse:
    return specification(_plan(request, plan_id))
