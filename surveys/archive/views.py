from typing import Any

from django import forms
from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from fleet.accounts.models import Organisation, User
from fleet.pages import SignedInRequest, form_page, posted
from fleet.ships.access import ships_for
from fleet.ships.models import Ship
from surveys.archive.exporting import archive_download
from surveys.archive.importing import require_importer, ship_import
from surveys.archive.parties import TAKE_OVER

_EXPLANATION = (
    "Import only an archive whose source you trust: its class verdicts and summaries are taken as they are. "
    "Choose at least an owner or a society to hold the ship here. If it is not listed, add it under Organisations "
    "first. Nobody else gets access, and the people that the archive names get no login."
)


class ImportForm(forms.Form):
    file = forms.FileField(label="Archive", help_text="From Export the record, on a ship's particulars.")

    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        for kind, label in Organisation.Kind.choices:
            choices = Organisation.objects.filter(kind=kind)
            self.fields[kind] = forms.ModelChoiceField(choices, label=label, required=False, empty_label="None")
        self.fields["take_over"] = forms.BooleanField(
            label="Take over: these are the organisations that held it", required=False, help_text=TAKE_OVER
        )


def export(request: SignedInRequest, ship_id: int) -> FileResponse:
    return archive_download(request.user, get_object_or_404(ships_for(request.user), pk=ship_id))


def import_page(request: SignedInRequest) -> HttpResponse:
    require_importer(request.user)

    def act(actor: User, file: Any, take_over: bool, **chosen: Organisation | None) -> Ship | None:
        holders = [each for each in chosen.values() if each]
        ship = ship_import(actor=actor, file=file, holders=holders, take_over=take_over)
        messages.success(request, f"{ship} is imported, and is held by {' and '.join(map(str, holders))}.")
        return ships_for(actor).filter(pk=ship.pk).first()

    form, back = ImportForm(posted(request), request.FILES or None), reverse("organisations")
    return form_page(request, form, act, back=back, title="Import a ship", submit="Import", explanation=_EXPLANATION)
