"""What can be done to a ship's life, on a page or through the API."""

from typing import Any

from django import forms

from fleet.accounts.models import Organisation, User
from fleet.actions import Action, narrowed
from fleet.construction.actions.common import BLANK_STAYS, ROUTE, day, ticks
from fleet.construction.common import CLASS, PARTIES, build_of
from fleet.construction.models import Build, Conversion, LifeEvent, MemberClass, PlateClass
from fleet.pages import date_field, model_fields, text_area
from fleet.ships.access import MANAGING_KINDS, require_access_manager
from fleet.ships.models import Ship
from fleet.ships.services import EDITORS
from rulecore.members import MemberKind
from surveys.handover import baselines, building, life
from surveys.handover.design import members_classify, plates_classify, plates_of
from surveys.handover.sisters import sister_create

LIFE = "ships/<int:ship_id>/life/"


def _as_proposed(ship: Ship) -> dict[str, Any]:
    build = build_of(ship)
    return forms.model_to_dict(build, Build.FACTS) | {"rules": build.rules or building.proposed_edition(build).rules}


def _plates(ship: Ship) -> list[tuple[str, str]]:
    return [(key, f"Frame {frame}: {name}") for key, (frame, name) in plates_of(ship).items()]


def _successors(ship: Ship, user: User) -> Any:
    require_access_manager(user, ship)
    return Organisation.objects.filter(kind__in=MANAGING_KINDS)


ACTIONS = [
    Action(
        "construction_begin",
        f"{ROUTE}begin/",
        "Follow its construction",
        building.construction_begin,
        EDITORS,
        "construction",
        lambda: model_fields(Build, ["planned_delivery_on"]),
        "From then on, only a surveyor's delivery of the ship sets its date of delivery.",
    ),
    Action(
        "build_describe",
        f"{ROUTE}rules/",
        "Building rules and facts",
        building.build_describe,
        CLASS,
        "construction",
        lambda: {
            **model_fields(Build, ["rules"]),
            "reason": text_area("Why, if not the proposed rules", required=False, max_length=1000),
            **model_fields(Build, Build.FACTS),
        },
        "A check that depends on an unknown is not assessed, and names it.",
        initial=_as_proposed,
    ),
    Action(
        "members_classify",
        f"{ROUTE}design-checks/classify/",
        "Class members for their steel grade",
        members_classify,
        CLASS,
        "design_checks",
        lambda: {
            "q": forms.CharField(
                label="Members with these words",
                max_length=200,
                required=False,
                help_text="Leave this and the kind empty for every member.",
            ),
            "kind": forms.ChoiceField(
                label="Of this kind", choices=[("", "Any"), *MemberKind.choices()], required=False
            ),
            **model_fields(MemberClass, MemberClass.FIELDS),
        },
        BLANK_STAYS,
    ),
    Action(
        "plates_classify",
        f"{ROUTE}design-checks/classify-plates/",
        "Class a section's plates for their steel grade",
        plates_classify,
        CLASS,
        "design_checks",
        lambda: {
            **model_fields(PlateClass, [name for name in PlateClass.FIELDS if name != "region"]),
            "plates": ticks("Plates", _plates),
        },
        f"Their region comes from the section's position. {BLANK_STAYS}",
    ),
    Action(
        "ship_deliver",
        f"{ROUTE}deliver/",
        "Deliver the ship",
        baselines.ship_deliver,
        CLASS,
        "construction",
        lambda: {
            "date": day("Delivered on"),
            "note": text_area("Why it can be delivered with its reservations", required=False),
        },
        "This fixes the as-built baseline and starts the survey calendar. It cannot be undone.",
    ),
    Action(
        "stage_record",
        f"{LIFE}stage/",
        "Record a stage",
        life.stage_record,
        PARTIES,
        "life",
        lambda: {
            "stage": forms.ChoiceField(label="Stage", choices=[(each, life.STAGES[each]) for each in life.RECORDED]),
            "date": day(),
            **model_fields(LifeEvent, ["note"]),
        },
        "Delivery is recorded under Construction, and lay-up in the survey calendar.",
    ),
    Action(
        "stage_withdraw",
        "life-events/<int:pk>/withdraw/",
        "Withdraw",
        life.stage_withdraw,
        EDITORS,
        "life",
        lambda: {"reason": text_area("Reason", max_length=1000)},
        "",
        LifeEvent,
        "event",
    ),
    Action(
        "ship_transfer",
        f"{LIFE}transfer/",
        "Record a sale, or a transfer of class",
        life.ship_transfer,
        (),
        "life",
        lambda: {
            "to": narrowed(
                forms.ModelChoiceField(
                    Organisation.objects.all(),
                    label="The buyer, or the new society",
                    help_text="Invite a buyer that is new to Hullbook under Access first.",
                ),
                _successors,
            ),
            "date": day(),
        },
        "The record goes with the ship. Its former owner, or its former society, loses access at once.",
    ),
    Action(
        "sister_create",
        f"{LIFE}sister/",
        "Start a sister ship",
        sister_create,
        EDITORS,
        "life",
        lambda: {
            "name": forms.CharField(label="Name", max_length=100),
            "hull_number": forms.CharField(label="Hull number", max_length=30),
            "signed_on": date_field("Her contract, or that of her series, was signed on"),
            "option_exercised_on": date_field("Her option was exercised on", required=False),
        },
        "She gets a copy of the particulars, spaces, register, sections, plans and templates, and none of the results.",
    ),
    Action(
        "conversion_begin",
        f"{LIFE}conversion/begin/",
        "Begin a major conversion",
        baselines.conversion_begin,
        CLASS,
        "life",
        lambda: model_fields(Conversion, ["description", "contracted_on", "begun_on"]),
        "A substantial change of dimensions or a change of ship type is one. Until it is completed, the "
        "register's as-built figures can be changed. Record new steel in an old member's place as a repair.",
    ),
    Action(
        "conversion_abandon",
        f"{LIFE}conversion/abandon/",
        "Abandon the conversion",
        baselines.conversion_abandon,
        CLASS,
        "life",
        lambda: {"reason": text_area("Reason", max_length=1000)},
        "Put back any as-built figures that were changed for it first: after this, each change needs a reason.",
    ),
    Action(
        "conversion_complete",
        f"{LIFE}conversion/complete/",
        "Complete the conversion",
        baselines.conversion_complete,
        CLASS,
        "life",
        lambda: {"date": day("Completed on")},
        "Bring the particulars, register and sections up to date first. This fixes a new baseline, and the "
        "loading manual must be approved again.",
    ),
]
