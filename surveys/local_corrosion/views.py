from django import forms
from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from fleet.files.imports import import_page
from fleet.files.services import template_download
from fleet.pages import DateInput, SignedInRequest, errors_on, paginate, posted
from fleet.ships.access import require_role, roles_on
from fleet.ships.views import readable_ship, ship_or_404
from fleet.structure.access import members_for
from rulecore.local_corrosion import LocalKind
from surveys.gauging.forms import ThicknessField
from surveys.local_corrosion import services


class FindingForm(forms.Form):
    kind = forms.ChoiceField(choices=LocalKind.choices(), widget=forms.RadioSelect)
    found_on = forms.DateField(label="Found on", widget=DateInput(), initial=timezone.localdate)
    point = forms.CharField(
        max_length=60,
        required=False,
        help_text="Where on the member. A later finding of the same kind at the same point replaces this one.",
    )
    least_mm = ThicknessField("Least thickness left (mm)", required=True)
    average_mm = ThicknessField("Average thickness (mm)", help_text="Across the member, through the corrosion.")
    intensity_pct = forms.DecimalField(
        label="Pitting intensity (%)", min_value=0, max_value=100, decimal_places=1, required=False
    )
    extent_mm = forms.IntegerField(
        label="Breadth of the groove or corroded band (mm)", min_value=1, max_value=20_000, required=False
    )
    reference_mm = forms.IntegerField(
        label="Web height, flange breadth or least size of the opening (mm)",
        min_value=1,
        max_value=50_000,
        required=False,
        help_text="Left empty, it is taken from the register.",
    )
    remarks = forms.CharField(max_length=500, required=False)


class WithdrawForm(forms.Form):
    reason = forms.CharField(max_length=500)


def finding_list(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    page = paginate(request, services.judged_findings(ship).order_by("-local_corrosion__found_on", "-verdict", "id"))
    rights = services.rights_of(roles_on(request.user, ship).keys())
    return render(request, "local_corrosion/list.html", {"ship": ship, "page": page, **rights})


def finding_add(request: SignedInRequest, member_id: int) -> HttpResponse:
    member = get_object_or_404(members_for(request.user), pk=member_id)
    require_role(request.user, member.ship, *services.RECORDERS)
    form = FindingForm(posted(request))
    if form.is_valid():
        with errors_on(form):
            return redirect(services.local_corrosion_record(actor=request.user, member=member, **form.cleaned_data))
    context = {"title": "Record local corrosion", "button": "Record and judge it", "member": member, "form": form}
    return render(
        request, "local_corrosion/form.html", context | {"ship": member.ship, "current_tab": "local_corrosion"}
    )


def finding_withdraw(request: SignedInRequest, finding_id: int) -> HttpResponse:
    finding = get_object_or_404(services.findings_for(request.user), pk=finding_id)
    services.require_withdrawer(request.user, finding)
    form = WithdrawForm(posted(request))
    if form.is_valid():
        with errors_on(form):
            services.local_corrosion_withdraw(actor=request.user, finding=finding, **form.cleaned_data)
            messages.success(request, f"{finding} is withdrawn.")
            return redirect(finding.member)
    context = {"title": f"Withdraw: {finding}", "button": "Withdraw it", "member": finding.member, "form": form}
    return render(
        request, "local_corrosion/form.html", context | {"ship": finding.ship, "current_tab": "local_corrosion"}
    )


def finding_import(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = ship_or_404(request, ship_id)
    require_role(request.user, ship, *services.RECORDERS)
    return import_page(
        request,
        ship,
        services.local_corrosion_import,
        purpose="local_corrosion",
        back=reverse("local_corrosion", args=[ship.pk]),
        title="Import local corrosion",
        explanation="A row for each finding, with enough of its member's name to lead to just one.",
        template_name="the template",
        template_url=reverse("local_corrosion_template"),
    )


def template(request: SignedInRequest) -> FileResponse:
    return template_download("Local corrosion", services.HEADINGS)
