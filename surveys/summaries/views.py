from collections.abc import Callable
from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from fleet.accounts.mail import site_url
from fleet.files.services import checked_digest
from fleet.jobs.models import Job
from fleet.pages import ReasonForm, SignedInRequest, errors_as_message, errors_on, form_page, posted
from fleet.ships.access import Role, require_role, roles_on
from fleet.ships.views import readable_ship
from surveys.summaries import downloads, report_file, selectors, services
from surveys.summaries.forms import FileCheckForm, RemarksForm, SigningForm
from surveys.summaries.models import Summary

Status = Summary.Status
_STEPS = (Status.DRAFT, Status.SUBMITTED, Status.ENDORSED, Status.ISSUED)


def summary_list(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    if request.method == "POST":
        report_file.report_file_request(actor=request.user, ship=ship)
        return redirect("summaries", ship.pk)
    state = report_file.state_of(ship)
    if request.headers.get("HX-Request"):
        return HttpResponse(status=204) if state.status == "making" else HttpResponseClientRefresh()
    summaries = selectors.summaries_for(request.user).filter(ship=ship).defer("content", "survey__record")
    context = {"ship": ship, "summaries": summaries.select_related("survey").order_by("-id"), "state": state}
    return render(request, "summaries/list.html", context)


def report_file_download(request: SignedInRequest, ship_id: int) -> FileResponse:
    return downloads.report_file_download(readable_ship(request, ship_id))


def _summary(request: SignedInRequest, summary_id: int, *roles: Role) -> Summary:
    summary = get_object_or_404(selectors.summaries_for(request.user), pk=summary_id)
    if roles:
        require_role(request.user, summary.ship, *roles)
    return summary


def summary_page(request: SignedInRequest, summary_id: int) -> HttpResponse:
    summary = _summary(request, summary_id)
    previews = summary.ship.jobs.filter(kind=services.PREVIEW_JOB, arguments__summary=summary.pk).order_by("id").last()
    busy = summary.status == Status.ISSUING or bool(
        previews and previews.status in (Job.Status.QUEUED, Job.Status.RUNNING)
    )
    if request.headers.get("HX-Request"):
        return HttpResponse(status=204) if busy else HttpResponseClientRefresh()
    roles, seen = roles_on(request.user, summary.ship).keys(), selectors.shown(summary)
    is_draft = summary.status == Status.DRAFT
    signer, sign = (Role.SURVEYOR, services.summary_submit) if is_draft else (Role.ENDORSER, services.summary_endorse)
    form = SigningForm(posted(request), request.user, summary, seen)
    if form.is_bound:
        require_role(request.user, summary.ship, signer)
    if form.is_valid():
        with errors_as_message(request):
            summary = sign(actor=request.user, summary=summary, **form.cleaned_data)
            messages.success(request, f"It is {summary.status}.")
        return redirect(summary)
    involved = request.user.pk in (summary.submitted_by_id, summary.survey.credited_by_id)
    may_sign = signer in roles and (is_draft or (summary.status == Status.SUBMITTED and not involved))
    context = {
        "ship": summary.ship,
        "summary": summary,
        "seen": seen,
        "steps": _STEPS,
        "form": form if may_sign and not seen.objections else None,
        "roles": roles,
        "of_class": bool(roles & selectors.CLASS),
        "busy": busy,
        "preview_failed": previews and previews.status == Job.Status.FAILED,
        "has_preview": summary.preview_digest == selectors.preview_digest(summary, seen.document),
        "successor": selectors.summaries_for(request.user).filter(supersedes=summary).first(),
        "current_tab": "summaries",
    }
    return render(request, "summaries/summary.html", context)


def pdf(request: SignedInRequest, summary_id: int) -> FileResponse:
    return downloads.pdf_download(_summary(request, summary_id))


def _act(request: SignedInRequest, summary_id: int, service: Callable[..., Any], **more: Any) -> HttpResponse:
    summary = _summary(request, summary_id)
    with errors_as_message(request):
        service(actor=request.user, summary=summary, **more)
    return redirect(summary)


@require_POST
def preview(request: SignedInRequest, summary_id: int) -> HttpResponse:
    return _act(request, summary_id, services.summary_preview)


@require_POST
def issue(request: SignedInRequest, summary_id: int) -> HttpResponse:
    return _act(request, summary_id, services.summary_issue, site=site_url(request))


@require_POST
def on_board(request: SignedInRequest, summary_id: int) -> HttpResponse:
    return _act(request, summary_id, services.summary_place_on_board)


def _form(
    request: SignedInRequest, summary: Summary, form: forms.Form, service: Callable[..., Any], **words: str
) -> HttpResponse:
    act = partial(service, summary=summary)
    return form_page(
        request, form, act, back=summary.get_absolute_url(), ship=summary.ship, current_tab="summaries", **words
    )


def edit(request: SignedInRequest, summary_id: int) -> HttpResponse:
    summary = _summary(request, summary_id, Role.SURVEYOR)
    form = RemarksForm(posted(request), summary, selectors.shown(summary))
    explanation = "The facts come from the record. To change one, change it there."
    return _form(
        request, summary, form, services.summary_edit, title="Form and remarks", explanation=explanation, submit="Save"
    )


def send_back(request: SignedInRequest, summary_id: int) -> HttpResponse:
    summary, title = _summary(request, summary_id, *selectors.CLASS), "Send the summary back"
    return _form(
        request, summary, ReasonForm(posted(request)), services.summary_send_back, title=title, submit="Send it back"
    )


def revise(request: SignedInRequest, summary_id: int) -> HttpResponse:
    summary = _summary(request, summary_id, Role.SURVEYOR)
    explanation = (
        "A new revision is drafted from the record, and supersedes this one when it is issued. It states your reason."
    )
    words = {"title": f"Correct {summary.number}", "explanation": explanation, "submit": "Draft the correction"}
    return _form(request, summary, ReasonForm(posted(request)), services.summary_revise, **words)


@login_not_required
@never_cache
def verify(request: HttpRequest, code: str = "") -> HttpResponse:
    form, found = FileCheckForm(posted(request), request.FILES or None), selectors.verify(code=code) if code else None
    if form.is_bound:
        found = None
    if form.is_valid():
        with errors_on(form):
            found = selectors.verify(sha256=checked_digest(form.cleaned_data["file"]))
    context = {"form": form, "found": found, "by_file": form.is_bound, "action": reverse("verify")}
    return render(
        request, "summaries/verify.html", context, status=404 if code and found and not found.genuine else 200
    )
