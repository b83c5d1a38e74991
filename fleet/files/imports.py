"""The page and the API call for importing a spreadsheet: it is kept, tried, shown, and only then applied."""

from collections.abc import Callable
from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from rest_framework import serializers

from fleet.accounts.models import User
from fleet.errors import Invalid
from fleet.files.models import KeptFile
from fleet.files.services import file_keep
from fleet.pages import SignedInRequest, errors_on, posted
from fleet.rehearsal import Done, DryRunSerializer, outcome_of, rehearse
from fleet.ships.models import Ship
from workbooks.plain_tables import PlainTable

# Called with `actor` and `file`.
Importer = Callable[..., Done]


class ImportForm(forms.Form):
    file = forms.FileField(label="Spreadsheet", help_text="xlsx, xlsm, xls, ods or delimited text.")


class ImportSerializer(DryRunSerializer):
    file = serializers.FileField()


def refuse_errors(table: PlainTable) -> None:
    """An import is whole or nothing. Its errors are keyed by their place in the file."""
    if table.errors:
        raise Invalid("The file has errors, and nothing was imported.", table.errors)


def import_page(
    request: SignedInRequest, ship: Ship, importer: Importer, *, purpose: str, back: str, **context: Any
) -> HttpResponse:
    """For a view that has checked the user's role."""
    kept, confirming = None, request.POST.get("kept", "").isdecimal()
    form = ImportForm(None if confirming else posted(request), None if confirming else request.FILES or None)
    if confirming:
        kept = get_object_or_404(KeptFile, pk=request.POST["kept"][:18], ship=ship, purpose=purpose)
    elif form.is_valid():
        with errors_on(form):
            kept = file_keep(actor=request.user, ship=ship, file=form.cleaned_data["file"], purpose=purpose)
    try:
        if kept and confirming:
            messages.success(request, f"{importer(actor=request.user, file=kept).summary}.")
            return redirect(back)
        if kept:
            context["rehearsal"] = rehearse(partial(importer, actor=request.user, file=kept))
    except Invalid as refusal:
        context["refusal"] = refusal
    return render(request, "files/import.html", context | {"ship": ship, "form": form, "kept": kept, "back": back})


def import_call(
    actor: User, ship: Ship, importer: Importer, *, purpose: str, file: Any, dry_run: bool
) -> dict[str, Any]:
    """For a route that has checked the caller's role."""
    kept = file_keep(actor=actor, ship=ship, file=file, purpose=purpose)
    return outcome_of(partial(importer, actor=actor, file=kept), dry_run=dry_run)
