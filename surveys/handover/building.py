"""Beginning to follow a ship's construction, and choosing the rules that it is built to."""

from typing import Any

from django.db import transaction

from fleet.accounts.models import User
from fleet.actions import Made
from fleet.construction.coating_services import actions_raise
from fleet.construction.common import CLASS, begin, build_of, made, newbuilding_of
from fleet.construction.models import Build
from fleet.construction.points import template_seed
from fleet.errors import Conflict, Invalid, validate
from fleet.ships.models import Ship
from fleet.ships.services import EDITORS
from rulecore.construction import Edition, RuleSet, propose_edition
from surveys.criteria.rule_choices import rules_set
from surveys.criteria.selectors import require_criteria_setter
from surveys.strength.basis import girder_basis_set


def proposed_edition(build: Build) -> Edition:
    return propose_edition(newbuilding_of(build))


@transaction.atomic
def construction_begin(*, actor: User, ship: Ship, **facts: Any) -> Made:
    ship = begin(actor, ship, EDITORS)
    if build_of(ship).pk or ship.delivery_date:
        raise Conflict(
            "It is followed already, or has been delivered. If its date of delivery is only planned, clear it in "
            "the particulars."
        )
    validate(build := Build(ship=ship, **facts))
    build.save()
    template_seed(ship)
    return made(actor, ship, "construction.begun", f"Began to follow the construction of {ship}", [ship], after=facts)


@transaction.atomic
def build_describe(*, actor: User, ship: Ship, reason: str = "", **changes: Any) -> Made:
    """Choosing its rules makes them its design rules and its hull girder rules too."""
    ship = begin(actor, ship, CLASS)
    if not (build := build_of(ship)).pk:
        raise Conflict("Begin to follow its construction first.")
    before = {name: getattr(build, name) for name in changes if getattr(build, name) != changes[name]}
    for name in before:
        setattr(build, name, changes[name])
    validate(build)
    if "rules" in before and build.rules:
        proposed = proposed_edition(build)
        if proposed.rules != build.rules and not reason.strip():
            raise Invalid(fields={"reason": f"Say why these rules apply. {proposed.reason}"})
        _adopt(actor, ship, RuleSet(build.rules), reason)
    elif "rules" in before:
        raise Invalid(fields={"rules": "Once they are chosen, they can be changed but not cleared."})
    build.save()
    after = {name: changes[name] for name in before}
    return made(
        actor,
        ship,
        "construction.changed",
        "Saved the building rules and facts",
        [ship],
        before=before,
        after=after,
        reason=reason,
        notes=actions_raise(Ship.objects.get(pk=ship.pk)),
    )


def _adopt(actor: User, ship: Ship, rules: RuleSet, reason: str) -> None:
    require_criteria_setter(actor, ship)
    design_rules = {"design_rules": rules.design_rules.value if rules.design_rules else ""}
    rules_set(
        actor=actor, ship=ship, reason=reason, **design_rules, **({"allowance_table": ""} if rules.is_csr else {})
    )
    girder_basis_set(
        actor=actor, ship=ship, reason=reason, rules=rules.girder_rules.value if rules.girder_rules else ""
    )
