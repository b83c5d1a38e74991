from django import forms

from fleet.actions import Action, narrowed, some_of
from fleet.construction import points, punch_list
from fleet.construction.actions.common import ROUTE
from fleet.construction.common import CLASS, PARTIES
from fleet.construction.models import (
    Call,
    PunchItem,
)
from fleet.pages import model_fields, text_area
from fleet.ships.models import Space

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
