from typing import Any

from django import forms
from django.utils import timezone

from fleet.pages import FilesField, ReasonForm, date_field, model_fields, text_area
from fleet.ships.models import Ship
from surveys.findings.models import Finding
from surveys.findings.selectors import conditions_running, members_to_renew
from surveys.repairs.services import standing_doublers

MAX_OFFERED = 500


class FindingForm(forms.Form):
    def __init__(self, data: Any, ship: Ship) -> None:
        today = timezone.localdate()
        super().__init__(data, initial={"imposed_on": today, "kind": Finding.Kind.CONDITION})
        self.fields = model_fields(Finding, ["kind", "text", "imposed_on", "due_on"])
        self.fields["text"].widget.attrs["rows"] = 3
        self.fields["space"] = forms.ModelChoiceField(ship.spaces.all(), required=False, empty_label="None")
        waiting = members_to_renew(ship).exclude(findings__in=conditions_running(ship, today)).order_by("id")
        if offered := [(member.pk, str(member)) for member in waiting[:MAX_OFFERED]]:
            self.fields["members"] = forms.TypedMultipleChoiceField(
                label="Renewals that it defers",
                choices=offered,
                coerce=int,
                required=False,
                widget=forms.CheckboxSelectMultiple,
            )
        if doublers := [doubler.pk for doubler in standing_doublers(ship)]:
            self.fields["repair"] = forms.ModelChoiceField(
                ship.repairs.filter(pk__in=doublers),
                label="Temporary repair that it allows",
                required=False,
                empty_label="None",
            )
        if offered or doublers:
            self.fields["reason"] = text_area("Why the permanent repair can wait", required=False)


class PostponementForm(ReasonForm):
    field_order = ["due_on"]
    due_on = date_field("New due date")


class ClosingForm(forms.Form):
    closed_on = date_field("Dealt with on")
    note = text_area("What was done", help_text="The place and member, the method and extent of repair, and the tests.")
    evidence = FilesField(required=False, help_text="Reports, certificates and photographs.")

    def asking_after(self, work: list[str]) -> "ClosingForm":
        if work:
            label = "The survey items that it defers have been done"
            self.fields["deferred_work_done"] = forms.BooleanField(label=label, help_text="; ".join(work))
        return self


class EvidenceForm(forms.Form):
    evidence = FilesField(help_text="Reports, certificates and photographs.")
