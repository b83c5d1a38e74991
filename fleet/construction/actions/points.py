from functools import partial

from django import forms

from fleet.actions import Action, narrowed, some_of
from fleet.construction import points
from fleet.construction.actions.common import ROUTE, day
from fleet.construction.common import BUILDERS, CLASS
from fleet.construction.models import (
    Block,
    Call,
    Point,
)
from fleet.pages import model_fields, text_area
from fleet.ships.models import Space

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
