from collections.abc import Callable
from decimal import Decimal
from functools import partial

from django import forms

from fleet.actions import Action, Fields, some_of
from fleet.construction import coating_services
from fleet.construction.actions.common import BLANK_STAYS, ROUTE, choice, day, withdrawal
from fleet.construction.common import BUILDERS, PARTIES
from fleet.construction.models import (
    CoatingRecord,
    CoatingSystem,
)
from fleet.pages import model_fields
from fleet.ships.models import Space
from rulecore import construction as rules


def _figure(label: str, lowest: int = 0, highest: int = 100, *, required: bool = False) -> forms.Field:
    return forms.DecimalField(
        label=label,
        min_value=Decimal(lowest),
        max_value=Decimal(highest),
        max_digits=9,
        decimal_places=2,
        required=required,
    )


def _questions(**labels: str) -> Fields:
    return {name: forms.NullBooleanField(label=label, required=False) for name, label in labels.items()}


def _coating(kind: str, title: str, fields: Callable[[], Fields], explanation: str = "") -> Action:
    def every() -> Fields:
        last = {"file": forms.FileField(label="Report or photograph", required=False)}
        return {
            "spaces": some_of(Space, "Spaces"),
            "date": day(),
            **model_fields(CoatingRecord, ["area"]),
            **fields(),
            **model_fields(CoatingRecord, ["note"]),
            **last,
        }

    service = partial(coating_services.coating_record, kind)
    return Action(
        f"coating_{kind}", f"{ROUTE}coatings/{kind}/", title, service, PARTIES, "coating_file", every, explanation
    )


COATINGS = [
    Action(
        "systems_set",
        f"{ROUTE}coatings/system/",
        "Set the coating system",
        coating_services.systems_set,
        BUILDERS,
        "coating_file",
        lambda: {"spaces": some_of(Space, "Spaces"), **model_fields(CoatingSystem, CoatingSystem.FIELDS)},
        BLANK_STAYS,
    ),
    _coating(
        "climate",
        "Record the climate",
        lambda: {
            "humidity_pct": _figure("Relative humidity (%)", required=True),
            "steel_c": _figure("Steel temperature (°C)", -50, required=True),
            "dew_point_c": _figure("Dew point (°C)", -60, 60, required=True),
        },
    ),
    _coating(
        "surface",
        "Record surface preparation",
        lambda: {
            "stage": choice("Surface", rules.Stage),
            "cleanliness": choice("Cleanliness", rules.Cleanliness, required=False),
            "salts_mg_m2": _figure("Soluble salts (mg/m²)", highest=10_000),
            "profile_least_um": _figure("Least profile (µm)", highest=1000),
            "profile_most_um": _figure("Greatest profile (µm)", highest=1000),
            "dust_rating": forms.IntegerField(label="Dust quantity rating", min_value=0, max_value=5, required=False),
            **_questions(fine_dust_visible="Fine dust visible", oil_found="Oil found", edges_treated="Edges treated"),
            "primer_removed_pct": _figure("Shop primer removed (%)"),
            "damaged_pct": _figure("Damage, of the whole area (%)"),
            "largest_damage_m2": _figure("Largest damaged patch (m²)", highest=100_000),
        },
        "Fill in what applies to this stage. The result names anything that is still needed.",
    ),
    _coating(
        "anode",
        "Check an anode",
        lambda: {
            "kind": choice("Kind", rules.AnodeKind),
            "place": choice("Fitted in", rules.AnodePlace),
            "mass_kg": _figure("Mass (kg)", highest=1000),
            "height_m": _figure("Height above the tank's bottom (m)"),
            **_questions(
                under_opening="Under an opening, unshielded", secured="Properly secured", on_shell="Fixed to the shell"
            ),
        },
    ),
    _coating(
        "maintenance", "Record coating maintenance", dict, "Say in the note what was done, and with which product."
    ),
    withdrawal("coating_record", CoatingRecord, "coating_file"),
]
