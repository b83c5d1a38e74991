from itertools import groupby
from typing import Any

from django import forms
from django.db.models import QuerySet

from fleet.accounts.forms import OrganisationForm
from fleet.accounts.models import Organisation
from fleet.pages import model_fields
from fleet.ships.models import Ship, Space
from fleet.ships.services import CLASS_STATUS, SPACE_FIELDS

SECTIONS = {
    "Identity": ("name", "imo", "hull_number", "ship_type", "hull_construction", "flag", "port_of_registry"),
    "Class": ("society", "class_number", "class_notation", "csr", "esp"),
    "Dimensions": (
        "length_overall_m",
        "length_bp_m",
        "rule_length_m",
        "load_line_length_m",
        "breadth_m",
        "depth_m",
        "draught_m",
        "block_coefficient",
    ),
    "Building and tonnage": (
        "builder",
        "contract_date",
        "keel_date",
        "delivery_date",
        "gross_tonnage",
        "net_tonnage",
        "deadweight_t",
    ),
}


class ParticularsForm(forms.Form):
    def __init__(self, data: Any, **kwargs: Any) -> None:
        super().__init__(data, **kwargs)
        self.fields |= model_fields(Ship, [name for names in SECTIONS.values() for name in names])
        imo = self.fields["imo"]  # Longer than what is stored: people write "IMO" in front.
        self.fields["imo"] = forms.CharField(label=imo.label, help_text=imo.help_text, required=False, max_length=20)

    def sections(self) -> list[tuple[str, list[forms.BoundField]]]:
        return [(title, [self[name] for name in names]) for title, names in SECTIONS.items()]


class ShipAddForm(ParticularsForm):
    def __init__(self, data: Any, *, registrars: QuerySet[Organisation]) -> None:
        super().__init__(data)
        if len(registrars) > 1:
            self.fields["organisation"] = forms.ModelChoiceField(registrars, label="Register it for")


class ShipEditForm(ParticularsForm):
    reason = forms.CharField(
        label="Reason for the change", required=False, max_length=500, help_text="For the history."
    )

    def __init__(self, data: Any, *, ship: Ship, may_set_class_status: bool) -> None:
        super().__init__(data, initial=forms.model_to_dict(ship))
        if not may_set_class_status:
            for name in CLASS_STATUS:
                self.fields[name].disabled = True
                self.fields[name].help_text = "Only a surveyor can change this."


class SpaceForm(forms.Form):
    def __init__(self, data: Any, **kwargs: Any) -> None:
        super().__init__(data, **kwargs)
        self.fields |= model_fields(Space, SPACE_FIELDS)


class GrantForm(forms.Form):
    def __init__(self, data: Any, *, candidates: QuerySet[Organisation]) -> None:
        super().__init__(data)
        field = self.fields["organisation"] = forms.ModelChoiceField(candidates)
        by_kind = groupby(candidates.order_by("kind", "name"), key=lambda each: each.get_kind_display())
        self.groups = [(kind, [(each.pk, each.name) for each in group]) for kind, group in by_kind]
        field.widget.choices = [("", "Choose one"), *self.groups]


class NewcomerForm(OrganisationForm):
    kind = forms.ChoiceField(
        choices=[choice for choice in Organisation.Kind.choices if choice[0] != Organisation.Kind.SOCIETY],
        initial=Organisation.Kind.GAUGING_FIRM,
    )
