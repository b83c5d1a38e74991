"""Design checks on the register and the sections: steel grade, thickness, modulus and inertia."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Any

from django.db import transaction

from fleet.accounts.models import User
from fleet.actions import Made
from fleet.construction.common import CLASS, begin, build_of, given, made, newbuilding_of
from fleet.construction.models import MemberClass
from fleet.errors import Invalid, validate
from fleet.ships.models import Ship
from rulecore import construction as rules
from rulecore.construction import Category, Judgement, Region, SteelMember, Verdict
from rulecore.construction.results import judged
from rulecore.girder.newbuilding import judge_new_section
from rulecore.members import MemberKind
from rulecore.suggestions import suggest_kind
from surveys.criteria.listing import matching, register_of
from surveys.criteria.precedence import with_addition
from surveys.criteria.selectors import ENTRY_FIELDS, entry_from, vessel_of
from surveys.strength.calculation import girder_case
from surveys.strength.models import Section
from surveys.strength.selectors import geometry_of, girder_ship, position_m, sections_of

TOPICS = {
    "girder": "Modulus and inertia",
    "section_grade": "Steel grades in the sections",
    "grade": "Steel grades in the register",
    "thickness": "As-built against rule thickness",
}
_SINGLE_STRAKES = (Category.SHEER_STRAKE, Category.STRINGER_PLATE, Category.BILGE_STRAKE)


@dataclass(frozen=True)
class DesignCheck:
    """Of a section, a plate of a section, or a member. A member is given by its id, and named when it is shown."""

    topic: str
    judgement: Judgement
    section: Section | None = None
    plate: str = ""
    member: int | None = None


def design_checks(ship: Ship) -> list[DesignCheck]:
    """The worst first."""
    described = newbuilding_of(build_of(ship))
    checks = [*_of_sections(ship, described), *_of_members(ship, described)]
    return sorted(checks, key=lambda each: -list(Verdict).index(each.judgement.verdict))


def check_counts(checks: list[DesignCheck]) -> dict[str, dict[str, int]]:
    counts = Counter((each.topic, each.judgement.verdict) for each in checks)
    return {topic: {verdict.value: counts[topic, verdict] for verdict in Verdict} for topic in TOPICS}


def with_names(ship: Ship, checks: list[DesignCheck]) -> list[dict[str, Any]]:
    members = ship.members.in_bulk([each.member for each in checks if each.member])
    return [
        vars(each) | {"name": f"{about}{f', {each.plate}' * bool(each.plate)}", "page": about.get_absolute_url()}
        for each in checks
        if (about := each.section or members.get(each.member))
    ]


def _of_members(ship: Ship, described: rules.Newbuilding) -> Iterator[DesignCheck]:
    vessel = vessel_of(ship)
    classes = {
        row[0]: row[1:]
        for row in MemberClass.objects.filter(member__ship=ship).values_list("member", *MemberClass.FIELDS)
    }

    @cache
    def judge(values: tuple[Any, ...], classed: tuple[Any, ...]) -> tuple[Judgement, Judgement]:
        entry, facts = entry_from(values), given(dict(zip(MemberClass.FIELDS, classed, strict=False)))
        scantling = with_addition(entry, vessel)[0]
        facts |= {
            name: code(facts[name]) for name, code in (("category", Category), ("region", Region)) if name in facts
        }
        steel = SteelMember(
            scantling.as_built_um, scantling.grade, kind=scantling.kind if entry.kind_confirmed else None, **facts
        )
        grade = rules.judge_grade(described, steel)
        if steel.category in _SINGLE_STRAKES and steel.region == Region.MIDSHIP and scantling.breadth_mm:
            grade = judged(*grade.checks, *rules.judge_strake_breadth(described, scantling.breadth_mm).checks)
        return grade, rules.judge_thickness(described.rules, scantling)

    for member, *values in register_of(ship).values_list("id", *ENTRY_FIELDS):
        grade, thickness = judge(tuple(values), classes.get(member, ()))
        yield DesignCheck("grade", grade, member=member)
        yield DesignCheck("thickness", thickness, member=member)


def _of_sections(ship: Ship, described: rules.Newbuilding) -> Iterator[DesignCheck]:
    """A plate's kind comes from its name, so whatever else that kind can be is allowed for."""
    by_rules = girder_ship(ship)
    for section in sections_of(ship).defer("result").select_related("ship"):
        geometry, x_m = geometry_of(section), position_m(section)
        yield DesignCheck("girder", judge_new_section(by_rules, girder_case(section, geometry)), section)
        region = (
            rules.region_at(Decimal(str(x_m)), ship.rule_length_m) if x_m is not None and ship.rule_length_m else None
        )
        for name, thickness_mm, grade in dict.fromkeys(
            (each.member, each.thickness_mm, each.grade) for each in geometry.plates
        ):
            kind = suggest_kind(form="", item="", name=name, location="", part="", ship_type=ship.ship_type)
            category = (
                Category.STRINGER_PLATE if kind == MemberKind.DECK_PLATING and "stringer" in name.lower() else None
            )
            steel = SteelMember(round(1000 * thickness_mm), grade, kind=kind, category=category, region=region)
            yield DesignCheck("section_grade", rules.judge_grade(described, steel), section, name)


@transaction.atomic
def members_classify(*, actor: User, ship: Ship, q: str = "", kind: str = "", **details: Any) -> Made:
    """Every member that matches, or all of them."""
    ship, changes = begin(actor, ship, CLASS), given(details)
    members = list(matching(ship, given({"q": q, "kind": kind})).values_list("pk", flat=True))
    if not (members and changes):
        raise Invalid("Fill in what is to change." if members else "No member matches.")
    validate(MemberClass(**changes), exclude=["member"])
    rows = [MemberClass(member_id=member, **changes) for member in members]
    MemberClass.objects.bulk_create(
        rows, batch_size=1000, update_conflicts=True, update_fields=list(changes), unique_fields=["member"]
    )
    return made(
        actor,
        ship,
        "register.classified",
        f"Classed {len(rows):,} member{'s' * (len(rows) > 1)} for their steel grade",
        rows,
        after=changes,
    )
