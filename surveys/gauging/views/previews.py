"""The pages on which a preview is checked and put right."""

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from fleet.pages import SignedInRequest, errors_as_message, errors_on, paginate, posted
from surveys.gauging import forms
from surveys.gauging.access import require_committer, require_preparer
from surveys.gauging.models import Report
from surveys.gauging.services import commits, previews, uploads
from surveys.gauging.staging import standing_amendments
from surveys.gauging.views.reports import report_context, report_or_404


def sheets(request: SignedInRequest, report_id: int) -> HttpResponse:
    report = report_or_404(request, report_id)
    particulars = {
        name.replace("_", " ").capitalize().replace("Imo", "IMO number"): value
        for name, value in report.particulars.items()
    }
    context = {"page": paginate(request, report.sheets, per_page=100), "particulars": particulars}
    return render(request, "gauging/sheets.html", report_context(request, report) | context)


def problems(request: SignedInRequest, report_id: int) -> HttpResponse:
    report = report_or_404(request, report_id)
    amendments = list(report.amendments.select_related("made_by").order_by("id"))
    page = paginate(request, report.problems, per_page=100)
    context = {"page": page, "problems": page, "amendments": amendments, "standing": standing_amendments(amendments)}
    return render(request, "gauging/problems.html", report_context(request, report) | context)


def amend(request: SignedInRequest, report_id: int) -> HttpResponse:
    report = report_or_404(request, report_id)
    require_committer(request.user, report)
    asked = {name: request.GET.get(name, "") for name in ("sheet", "cell", "action")}
    form = forms.AmendForm(posted(request), report=report, initial=asked)
    if form.is_valid():
        with errors_on(form):
            amendment = previews.report_amend(actor=request.user, report=report, **form.cleaned_data)
            messages.success(request, f"{amendment}. The file itself is unchanged.")
            return redirect(report)
    here = [p for p in report.problems if (p["sheet"] or "", p["cell"] or "") == (asked["sheet"], asked["cell"])]
    return render(request, "gauging/amend.html", report_context(request, report) | {"form": form, "problems": here})


def map_columns(request: SignedInRequest, report_id: int, signature: str) -> HttpResponse:
    report = report_or_404(request, report_id)
    layout = next((each for each in report.layouts if each["signature"] == signature), None)
    if layout is None:
        raise Http404
    rows = [(c, forms.ColumnForm(posted(request), prefix=c["letters"], initial=c)) for c in layout["columns"]]
    if request.method == "POST":
        require_preparer(request.user, report)
        if (forget := "forget" in request.POST) or all(form.is_valid() for _, form in rows):
            columns = None if forget else {column["letters"]: form.cleaned_data for column, form in rows}
            with errors_as_message(request):
                return redirect(
                    previews.report_map_columns(actor=request.user, report=report, signature=signature, columns=columns)
                )
    return render(request, "gauging/columns.html", report_context(request, report) | {"layout": layout, "rows": rows})


def matches(request: SignedInRequest, report_id: int) -> HttpResponse:
    report = report_or_404(request, report_id)
    if request.method == "POST":
        require_committer(request.user, report)
        answers: dict[str, int | None] = {}
        for doubt in report.doubts:
            choices = {"new": None} | {str(each["member"]): each["member"] for each in doubt["candidates"]}
            if (answer := request.POST.get(doubt["id"], "")) in choices:
                answers[doubt["id"]] = choices[answer]
        rest = request.POST.get("rest", "")
        with errors_as_message(request):
            previews.report_answer_doubts(
                actor=request.user, report=report, answers=answers, rest=rest if rest in ("same", "new") else ""
            )
            return redirect(report)
    doubts = [d | {"answered": d["id"] in report.matches, "answer": report.matches.get(d["id"])} for d in report.doubts]
    page = paginate(request, sorted(doubts, key=lambda doubt: doubt["answered"]), per_page=100)
    return render(request, "gauging/matches.html", report_context(request, report) | {"page": page})


def relate(request: SignedInRequest, report_id: int) -> HttpResponse:
    report = report_or_404(request, report_id)
    require_preparer(request.user, report)
    initial = {"relates": f"{report.relation}:{report.related_report_id or ''}"}
    form = forms.RelationForm(
        posted(request), earlier=previews.relatable_reports(request.user, report), initial=initial
    )
    if form.is_valid():
        with errors_on(form):
            return redirect(previews.report_relate(actor=request.user, report=report, **form.cleaned_data))
    return render(request, "gauging/relate.html", report_context(request, report) | {"form": form})


def withdraw(request: SignedInRequest, report_id: int) -> HttpResponse:
    report = report_or_404(request, report_id)
    require_preparer(request.user, report)
    form = forms.ReasonForm(posted(request))
    form.fields["reason"].required = report.status == Report.Status.COMMITTED
    if form.is_valid():
        with errors_on(form):
            commits.report_withdraw(actor=request.user, report=report, **form.cleaned_data)
            messages.success(request, f"{report} is withdrawn.")
            return redirect("gauging_reports", report.ship_id)
    return render(request, "gauging/withdraw.html", report_context(request, report) | {"form": form})


@require_POST
def reopen(request: SignedInRequest, report_id: int) -> HttpResponse:
    report = report_or_404(request, report_id)
    with errors_as_message(request):
        report = uploads.report_reopen(actor=request.user, report=report)
    return redirect(report)


@require_POST
def retry(request: SignedInRequest, report_id: int) -> HttpResponse:
    report = report_or_404(request, report_id)
    with errors_as_message(request):
        previews.report_retry(actor=request.user, report=report)
    return redirect(report)
