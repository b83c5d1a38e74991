"""What can be done to the yard's record, on a page or through the API."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial
from typing import Any

from django import forms
from django.db import models
from django.utils import timezone

from fleet.actions import Action, Fields, narrowed, some_of
from fleet.construction import coating_services, plans, points, punch_list, tank_services
from fleet.construction.common import BUILDERS, CLASS, PARTIES, entry_withdraw
from fleet.construction.critical_areas import critical_area_add
from fleet.construction.models import (
    Block,
    Call,
    CoatingRecord,
    CoatingSystem,
    CriticalArea,
    PlanRevision,
    Point,
    PunchItem,
    Tank,
    TightnessTest,
    Waiver,
)
from fleet.construction.tanks import TestBook
from fleet.pages import date_field, model_fields, text_area
from fleet.ships.models import Ship, Space
from rulecore import construction as rules

ROUTE = "ships/<int:ship_id>/construction/"
_MANY = "What you leave blank stays as it is."


def day(label: str = "Date") -> forms.Field:
    field = date_field(label)
    field.initial = timezone.localdate
    return field


def _ticks(label: str, offer: Callable[[Ship], Sequence[tuple[str, str]]], *, required: bool = True) -> forms.Field:
    return narrowed(
        forms.MultipleChoiceField(label=label, required=required, widget=forms.CheckboxSelectMultiple),
        lambda ship, _: offer(ship),
    )


def _tanks(ship: Ship) -> list[tuple[str, str]]:
    return [(row.key, str(row.tank)) for row in TestBook(ship).rows]


def _documents(ship: Ship, only: str = "") -> list[tuple[str, str]]:
    return [(row.key, row.document.title) for row in plans.document_rows(ship) if only in ("", row.status)]


def _figure(label: str, lowest: int = 0, highest: int = 100, *, required: bool = False) -> forms.Field:
    return forms.DecimalField(
        label=label,
        min_value=Decimal(lowest),
        max_value=Decimal(highest),
        max_digits=9,
        decimal_places=2,
        required=required,
    )


def _choice(label: str, codes: Any, *, required: bool = True) -> forms.Field:
    return forms.ChoiceField(label=label, choices=[("", "Choose one"), *codes.choices()], required=required)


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


def _withdrawal(name: str, model: type[models.Model], back: str) -> Action:
    route = f"{name.replace('_', '-')}s/<int:pk>/withdraw/"
    return Action(
        f"{name}_withdraw",
        route,
        "Withdraw",
        entry_withdraw,
        CLASS,
        back,
        lambda: {"reason": text_area("Reason", max_length=1000)},
        "It stays on the record.",
        model,
        "entry",
    )


PLANS = [
    Action(
        "plans_submit",
        f"{ROUTE}plans/submit/",
        "Submit a plan or document",
        plans.plans_submit,
        PARTIES,
        "plans",
        lambda: {
            "file": forms.FileField(label="File"),
            **model_fields(PlanRevision, ["label"]),
            "documents": _ticks("It is", _documents, required=False),
            "title": forms.CharField(label="Or its title, if it is not listed", max_length=200, required=False),
        },
        "One file may stand for several documents.",
    ),
    Action(
        "plans_approve",
        f"{ROUTE}plans/approve/",
        "Approve plans and documents",
        plans.plans_approve,
        CLASS,
        "plans",
        lambda: {
            "revisions": narrowed(
                some_of(PlanRevision, "Revisions"),
                lambda ship, _: (
                    ship.plan_revisions.filter(status__in=PlanRevision.PENDING).select_related("plan").order_by("id")
                ),
            )
        },
        "Comments that are open stay open until you close them.",
    ),
    Action(
        "plans_rule_out",
        f"{ROUTE}plans/rule-out/",
        "Rule documents not applicable",
        plans.plans_rule_out,
        CLASS,
        "plans",
        lambda: {
            "documents": _ticks("Documents", partial(_documents, only="to_decide")),
            "reason": text_area("Reason", max_length=1000),
        },
    ),
    Action(
        "revision_comment",
        "plan-revisions/<int:pk>/comment/",
        "Comment",
        plans.revision_comment,
        CLASS,
        "plans",
        lambda: {"text": text_area("Comment", max_length=4000)},
        "Make one comment for each point, so that each can be closed.",
        PlanRevision,
        "revision",
    ),
]
POINTS = [
    Action(
        "point_add",
        f"{ROUTE}points/add/",
        "Add a point",
        points.point_add,
        CLASS,
        "point_template",
        lambda: model_fields(Point, Point.FIELDS[:-1]),
    ),
    Action(
        "point_edit",
        "points/<int:pk>/edit/",
        "Edit",
        points.point_edit,
        CLASS,
        "point_template",
        lambda: model_fields(Point, Point.FIELDS),
        "",
        Point,
        "point",
        partial(forms.model_to_dict, fields=Point.FIELDS),
    ),
    Action(
        "blocks_add",
        f"{ROUTE}blocks/add/",
        "Add blocks",
        points.blocks_add,
        BUILDERS,
        "points",
        lambda: {"names": text_area("Names", max_length=20_000, help_text="Apart by commas, or one on each line.")},
    ),
    Action(
        "blocks_remove",
        f"{ROUTE}blocks/remove/",
        "Remove blocks",
        points.blocks_remove,
        CLASS,
        "points",
        lambda: {"blocks": some_of(Block, "Blocks")},
    ),
    Action(
        "points_request",
        f"{ROUTE}calls/request/",
        "Request inspections",
        points.points_request,
        BUILDERS,
        "points",
        lambda: {
            "requested_for": day("Ready on"),
            "points": narrowed(some_of(Point, "Points"), lambda ship, _: ship.points.filter(in_use=True)),
            "blocks": some_of(Block, "On these blocks", required=False),
            "spaces": some_of(Space, "In these spaces", required=False),
            **model_fields(Call, ["note"]),
        },
        "Each point is requested on each ticked block or space that it applies to.",
    ),
    Action(
        "calls_decide",
        f"{ROUTE}calls/decide/",
        "Accept or waive inspections",
        points.calls_decide,
        CLASS,
        "points",
        lambda: {
            "calls": narrowed(
                some_of(Call, "Requests"), lambda ship, _: points.calls_of(ship).filter(status=Call.Status.REQUESTED)
            ),
            "status": forms.ChoiceField(
                label="They are", choices=[("accepted", "Accepted"), ("waived", "Waived, or not applicable")]
            ),
            **model_fields(Call, ["note"]),
        },
        "To reject one, raise a nonconformity on it.",
    ),
]
PUNCH_LIST = [
    Action(
        "nonconformity_raise",
        f"{ROUTE}punch-items/nonconformity/",
        "Raise a nonconformity",
        punch_list.nonconformity_raise,
        CLASS,
        "punch_list",
        lambda: {
            "text": text_area("What is wrong", max_length=4000),
            "call": narrowed(
                forms.ModelChoiceField(
                    Call.objects.all(), label="Found at this inspection", required=False, empty_label="None"
                ),
                lambda ship, _: points.calls_of(ship),
            ),
            **model_fields(PunchItem, ["space"]),
        },
        "Raised at an inspection, it rejects that, and the yard must request it again.",
    ),
    Action(
        "coating_action_raise",
        f"{ROUTE}punch-items/coating-action/",
        "Raise a coating action",
        punch_list.coating_action_raise,
        PARTIES,
        "punch_list",
        lambda: {
            "space": forms.ModelChoiceField(Space.objects.all(), label="Space"),
            "text": text_area("What is wrong", max_length=4000),
        },
        "A record that is out of its limits raises one by itself.",
    ),
    Action(
        "punch_item_answer",
        "punch-items/<int:pk>/answer/",
        "Answer",
        punch_list.item_answer,
        PARTIES,
        "punch_list",
        lambda: {"answer": text_area("What was done", max_length=4000)},
        "",
        PunchItem,
        "item",
    ),
    Action(
        "punch_items_close",
        f"{ROUTE}punch-items/close/",
        "Close items",
        punch_list.items_close,
        CLASS,
        "punch_list",
        lambda: {
            "items": narrowed(some_of(PunchItem, "Items"), lambda ship, _: ship.punch_items.filter(closed_on=None)),
            "note": text_area("Note", required=False),
        },
    ),
]
TESTS = [
    Action(
        "tanks_describe",
        f"{ROUTE}tanks/describe/",
        "Heights, and the date of coating",
        tank_services.tanks_describe,
        BUILDERS,
        "tightness",
        lambda: {"tanks": _ticks("Spaces", _tanks), **model_fields(Tank, [*Tank.DESIGN, "coated_on", "tested_first"])},
        f"Heights are above the baseline. {_MANY}",
    ),
    Action(
        "boundary_add",
        f"{ROUTE}tanks/add/",
        "Add a door, hatch cover or other boundary",
        tank_services.boundary_add,
        BUILDERS,
        "tightness",
        lambda: {
            "name": forms.CharField(label="Name", max_length=100),
            "boundary": _choice("Tested as", rules.Boundary),
        },
    ),
    Action(
        "tests_record",
        f"{ROUTE}tanks/test/",
        "Record a test",
        tank_services.tests_record,
        BUILDERS,
        "tightness",
        lambda: {
            "tanks": _ticks("Spaces", _tanks),
            "date": day(),
            **model_fields(TightnessTest, [*TightnessTest.FIGURES, "note"]),
        },
        "A test counts as witnessed when a surveyor records it.",
    ),
    Action(
        "waivers_grant",
        f"{ROUTE}tanks/waive/",
        "Waive a structural test",
        tank_services.waivers_grant,
        CLASS,
        "tightness",
        lambda: {
            "tanks": _ticks("Spaces", _tanks),
            **model_fields(Waiver, ["ground", "reason"]),
            "similar": narrowed(
                forms.ChoiceField(label="The similar tank that was tested", required=False),
                lambda ship, _: [("", "None"), *_tanks(ship)],
            ),
            **model_fields(Waiver, Waiver.FACTS),
        },
        "A leak test is still needed. With no ground, your reason settles a space for which the rules held here "
        "give no test.",
    ),
    _withdrawal("tightness_test", TightnessTest, "tightness"),
    _withdrawal("waiver", Waiver, "tightness"),
]
COATINGS = [
    Action(
        "systems_set",
        f"{ROUTE}coatings/system/",
        "Set the coating system",
        coating_services.systems_set,
        BUILDERS,
        "coating_file",
        lambda: {"spaces": some_of(Space, "Spaces"), **model_fields(CoatingSystem, CoatingSystem.FIELDS)},
        _MANY,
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
            "stage": _choice("Surface", rules.Stage),
            "cleanliness": _choice("Cleanliness", rules.Cleanliness, required=False),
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
            "kind": _choice("Kind", rules.AnodeKind),
            "place": _choice("Fitted in", rules.AnodePlace),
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
    _withdrawal("coating_record", CoatingRecord, "coating_file"),
]
CRITICAL_AREAS = [
    Action(
        "critical_area_add",
        f"{ROUTE}critical-areas/add/",
        "Add a critical area",
        critical_area_add,
        BUILDERS,
        "construction_file",
        lambda: model_fields(CriticalArea, ["space", "location", "reason", "means_of_access"]),
        "It is carried into every survey programme.",
    ),
    _withdrawal("critical_area", CriticalArea, "construction_file"),
]
ACTIONS = [*PLANS, *POINTS, *PUNCH_LIST, *TESTS, *COATINGS, *CRITICAL_AREAS]
