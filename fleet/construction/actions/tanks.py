from django import forms

from fleet.actions import Action, narrowed
from fleet.construction import tank_services
from fleet.construction.actions.common import BLANK_STAYS, ROUTE, choice, day, ticks, withdrawal
from fleet.construction.common import BUILDERS, CLASS
from fleet.construction.models import (
    Tank,
    TightnessTest,
    Waiver,
)
from fleet.construction.tanks import tanks_of
from fleet.pages import model_fields, text_area
from fleet.ships.models import Ship
from rulecore import construction as rules


def _tanks(ship: Ship) -> list[tuple[str, str]]:
    return [(tank.key, str(tank)) for tank in tanks_of(ship)]


def _boundaries(ship: Ship) -> list[tuple[str, str]]:
    return [(tank.key, str(tank)) for tank in ship.tanks.filter(space=None).order_by("id")]


TESTS = [
    Action(
        "tanks_describe",
        f"{ROUTE}tanks/describe/",
        "Heights, and the date of coating",
        tank_services.tanks_describe,
        BUILDERS,
        "tightness",
        lambda: {"tanks": ticks("Spaces", _tanks), **model_fields(Tank, [*Tank.DESIGN, "coated_on", "tested_first"])},
        f"Heights are above the baseline. Only a surveyor chooses what a space is tested as. {BLANK_STAYS}",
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
            "boundary": choice("Tested as", rules.Boundary),
        },
    ),
    Action(
        "boundaries_remove",
        f"{ROUTE}tanks/remove/",
        "Remove boundaries that were added by mistake",
        tank_services.boundaries_remove,
        CLASS,
        "tightness",
        lambda: {"tanks": ticks("Boundaries", _boundaries), "reason": text_area("Reason", max_length=1000)},
    ),
    Action(
        "tests_record",
        f"{ROUTE}tanks/test/",
        "Record a test",
        tank_services.tests_record,
        BUILDERS,
        "tightness",
        lambda: {
            "tanks": ticks("Spaces", _tanks),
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
            "tanks": ticks("Spaces", _tanks),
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
    withdrawal("tightness_test", TightnessTest, "tightness"),
    withdrawal("waiver", Waiver, "tightness"),
]
