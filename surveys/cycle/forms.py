from collections.abc import Sequence
from typing import Any

from django import forms
from django.db.models import Model
from django.utils import timezone

from fleet.pages import date_field, model_fields
from surveys.cycle.models import Survey, TankTest
from surveys.findings.models import Finding


class FieldsForm(forms.Form):
    """Some of a model's fields."""

    def __init__(
        self, data: Any, model: type[Model], names: Sequence[str], initial: dict[str, Any] | None = None
    ) -> None:
        super().__init__(data, initial=initial)
        self.fields = model_fields(model, names)

    def requiring(self, *names: str) -> "FieldsForm":
        for name in names:
            self.fields[name].required = True
        return self


class TankTestForm(FieldsForm):
    def __init__(self, data: Any, survey: Survey) -> None:
        super().__init__(data, TankTest, TankTest.FIELDS, {"tested_on": timezone.localdate()})
        tanks = survey.ship.spaces.filter(kind__regex="_tank$|ballast_hold|cofferdam")
        self.fields["spaces"] = forms.ModelMultipleChoiceField(
            tanks, label="Tanks", widget=forms.CheckboxSelectMultiple
        )


class AnswerForm(forms.Form):
    outcome = forms.ChoiceField(choices=[(each, each) for each in ("confirmed", "reduced", "deferred", "open")])
    note = forms.CharField(max_length=1000, required=False)
    condition = forms.ModelChoiceField(Finding.objects.none(), required=False)

    def __init__(self, data: Any, survey: Survey) -> None:
        super().__init__(data)
        self.fields["condition"].queryset = survey.ship.findings.all()  # type: ignore[attr-defined]


class CreditForm(forms.Form):
    completed_on = date_field("Completed on")
