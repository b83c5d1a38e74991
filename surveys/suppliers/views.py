from functools import partial
from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from fleet.accounts.models import User
from fleet.pages import ReasonForm, SignedInRequest, date_field, errors_on, form_page, model_fields, paginate, posted
from surveys.suppliers import approvals
from surveys.suppliers.models import Approval


class ApprovalForm(forms.Form):
    def __init__(self, data: Any, user: User) -> None:
        super().__init__(data)
        self.fields = model_fields(Approval, approvals.FIELDS)
        if (societies := approvals.approving_societies(user)).count() > 1:
            self.fields["society"] = forms.ModelChoiceField(societies)


class WithdrawalForm(ReasonForm):
    withdrawn_on = date_field("No longer valid from", help_text="Its first day, if it was entered in error.")


def approval_list(request: SignedInRequest) -> HttpResponse:
    form = ApprovalForm(posted(request), request.user)
    if form.is_bound:
        approvals.require_approver(request.user)
    if form.is_valid():
        with errors_on(form):
            approvals.approval_add(actor=request.user, **form.cleaned_data)
            return redirect("approvals")
    context = {
        "page": paginate(request, approvals.approvals_for(request.user).order_by("supplier", "-valid_to", "id")),
        "form": form if approvals.approving_societies(request.user).exists() else None,
        "today": timezone.localdate(),
    }
    return render(request, "suppliers/approvals.html", context)


def withdraw(request: SignedInRequest, approval_id: int) -> HttpResponse:
    approval = get_object_or_404(approvals.approvals_for(request.user), pk=approval_id)
    approvals.require_approver(request.user, approval.society)
    act, title = partial(approvals.approval_withdraw, approval=approval), f"Withdraw {approval}"
    return form_page(
        request, WithdrawalForm(posted(request)), act, back=reverse("approvals"), title=title, submit="Withdraw it"
    )
