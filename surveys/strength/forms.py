from typing import Any

from django import forms
from django.db.models import QuerySet

from fleet.ships.models import Ship
from rulecore.girder import BASELINES, OPTIONS, PLAN_MINIMA, GirderRules, shipped_criteria
from surveys.strength.models import GirderBasis

_OWN = "own"
CRITERION_FIELDS = ("modulus_percent", "modulus_baseline", "flange_percent", "flange_baseline", "source", "confirmed")


def _frame() -> forms.CharField:
    return forms.CharField(max_length=20, help_text="As the gauging reports give it.")


def _position() -> forms.FloatField:
    text = "From the aft end of the rule length. Left empty, the section is taken to be amidships."
    return forms.FloatField(label="Position (m)", required=False, help_text=text)


class SectionForm(forms.Form):
    file = forms.FileField(label="Section file", help_text="xlsx, xls, ods or CSV, with a row for each plate.")
    half = forms.BooleanField(label="The file gives one half of a symmetrical section", required=False)
    frame = _frame()
    x_m = _position()
    deck_m = forms.FloatField(
        label="Height of the strength deck at side (m)",
        required=False,
        help_text="Left empty, it is found from the plates.",
    )


class SectionEditForm(SectionForm):
    still_water_hog_knm = forms.FloatField(
        label="Permissible still water moment, hogging (kN·m)",
        required=False,
        help_text="At sea. Used only while the ship has no approved loading manual.",
    )
    still_water_sag_knm = forms.FloatField(
        label="Permissible still water moment, sagging (kN·m)", required=False, help_text="Negative."
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["file"].required = False
        self.fields["file"].help_text = "Only to replace the plates."
        for minimum in PLAN_MINIMA:
            self.fields[minimum.key] = forms.FloatField(label=f"{minimum.label} ({minimum.unit})", required=False)

    def details(self) -> list[forms.BoundField]:
        return [self[name] for name in self.declared_fields]

    def minima(self) -> list[forms.BoundField]:
        return [self[minimum.key] for minimum in PLAN_MINIMA]

    def changes(self) -> dict[str, Any]:
        given = self.cleaned_data
        minima = {each.key: given[each.key] for each in PLAN_MINIMA if given[each.key] is not None}
        return {name: given[name] for name in self.declared_fields} | {"plan_minima": minima}


class CopyForm(forms.Form):
    ship = forms.ModelChoiceField(Ship.objects.none(), empty_label=None, help_text="This ship, or a sister.")
    frame = _frame()
    x_m = _position()

    def __init__(self, *args: Any, ships: QuerySet[Ship], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["ship"].queryset = ships  # type: ignore[attr-defined]


class RemoveForm(forms.Form):
    reason = forms.CharField(max_length=500)


class BasisForm(forms.Form):
    rules = forms.ChoiceField(
        label="Wave loads and required strength",
        choices=[("", "Those of the ship's society, or else IACS"), *GirderRules.choices()],
        required=False,
    )
    criterion = forms.ChoiceField(
        label="The society's limit in service",
        choices=[
            ("", "Not chosen"),
            *((name, each.title) for name, each in shipped_criteria().items()),
            (_OWN, "As entered below"),
        ],
        required=False,
        help_text="Not used on a CSR ship. On an ESP oil tanker it adds to the ESP criteria.",
    )
    modulus_percent = forms.FloatField(label="Least section modulus (%)", required=False)
    modulus_baseline = forms.ChoiceField(label="of the modulus", choices=BASELINES.items(), initial="rule")
    flange_percent = forms.FloatField(label="Least flange area (%)", required=False)
    flange_baseline = forms.ChoiceField(label="of the area", choices=list(BASELINES.items())[:2])
    source = forms.CharField(max_length=200, required=False, help_text="The rule, its edition and its clause.")
    confirmed = forms.BooleanField(label="Checked against the rule text", required=False)

    def __init__(self, data: Any, *, basis: GirderBasis) -> None:
        stored = basis.criterion or {}
        chosen = stored.get("name", "")
        initial = {"rules": basis.rules, "criterion": chosen, **basis.options, **(stored if chosen == _OWN else {})}
        super().__init__(data, initial=initial)
        for option in OPTIONS:
            books = (
                "" if len(option.rules) == len(GirderRules) else f" For {' and '.join(r.label for r in option.rules)}."
            )
            common: dict[str, Any] = {"label": option.label, "help_text": option.help + books, "required": False}
            self.fields[option.name] = (
                forms.ChoiceField(choices=[("", "Not given"), *option.choices], **common)
                if option.kind == "choices"
                else forms.FloatField(**common)
            )

    def own_limit(self) -> list[forms.BoundField]:
        return [self[name] for name in CRITERION_FIELDS]

    def options(self) -> list[forms.BoundField]:
        return [self[option.name] for option in OPTIONS]

    def clean(self) -> None:
        given = self.cleaned_data
        if given.get("criterion") != _OWN and (given.get("modulus_percent") or given.get("flange_percent")):
            self.add_error("criterion", "Choose “As entered below”, or clear the percentages.")

    def changes(self) -> dict[str, Any]:
        given = self.cleaned_data
        own = {name: given[name] for name in CRITERION_FIELDS}
        return {
            "rules": given["rules"],
            "options": {option.name: given[option.name] for option in OPTIONS},
            "criterion": own if given["criterion"] == _OWN else given["criterion"] or None,
        }
