import base64

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from fleet.accounts.access import administers, require_administrator
from fleet.documents.letterheads import issuer_of, letterhead_set, societies_for
from fleet.pages import SignedInRequest, errors_on, posted, text_area


class LetterheadForm(forms.Form):
    address = text_area("Address", required=False, max_length=300)
    logo = forms.FileField(required=False, help_text="JPEG, PNG or WebP. It is set 18 mm high.")
    remove_logo = forms.BooleanField(label="Use no logo", required=False)


def letterhead(request: SignedInRequest, organisation_id: int) -> HttpResponse:
    society = get_object_or_404(societies_for(request.user), pk=organisation_id)
    issuer = issuer_of(society)
    form = LetterheadForm(posted(request), request.FILES or None, initial={"address": issuer.address})
    if form.is_bound:
        require_administrator(request.user, society)
    if form.is_valid():
        with errors_on(form):
            letterhead_set(actor=request.user, society=society, **form.cleaned_data)
            messages.success(request, "The letterhead is saved.")
            return redirect("letterhead", society.pk)
    context = {
        "organisation": society,
        "issuer": issuer,
        "logo": base64.b64encode(issuer.logo).decode(),
        "form": form if administers(request.user, society) else None,
    }
    return render(request, "documents/letterhead.html", context)
