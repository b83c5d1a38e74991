"""A made-up tanker that has been launched, with most of her work done and some of it wrong."""

import random
from dataclasses import replace
from decimal import Decimal
from typing import Any

from django.core.files.base import ContentFile

from fleet.construction import coating_services, plans, points, punch_list, tank_services
from fleet.construction.critical_areas import critical_area_add
from fleet.construction.tanks import TestBook
from fleet.demo import DemoFleet, days_ago
from fleet.files.services import file_keep
from fleet.transits.register import transit_event_record
from surveys.criteria.register_sheet import register_import
from surveys.handover.building import build_describe, construction_begin
from surveys.handover.design import members_classify
from surveys.handover.film_sheet import film_import
from surveys.handover.life import stage_record
from surveys.strength.services import section_add
from surveys.strength.templates_xlsx import section_workbook, template_plates

# Name, kind, grade, and rule, as-built and renewal thickness.
_STEEL = [
    ("Stringer plate", "deck_plating", "DH32", 16.5, 17, 12.5),
    ("Deck strake inboard", "deck_plating", "AH32", 16, 16.5, 12),
    ("Sheer strake", "sheerstrake", "AH32", 17, 17, 13.5),
    ("Side shell strake", "side_shell", "AH32", 16.5, 16.5, 13),
    ("Bilge strake", "bilge_plating", "DH32", 18.5, 18.5, 15.5),
    ("Bottom strake", "bottom_plating", "AH32", 18.5, 18.5, 15.5),
    ("Deck longitudinal web", "deck_longitudinal", "AH32", 12, 12, 8),
    ("Floor", "floor", "A", 14, 14, 11),
]


def seed_newbuilding(fleet: DemoFleet) -> None:
    ship = fleet.ships["newbuilding"]
    surveyor, yard = ({"actor": fleet.users[name], "ship": ship} for name in ("surveyor", "yard"))
    construction_begin(actor=fleet.users["owner"], ship=ship, planned_delivery_on=days_ago(-150))
    for story in (_design, _plans, _points, _tests, _coatings):
        story(surveyor, yard)


def _kept(who: dict[str, Any], name: str, lines: list[str], purpose: str) -> dict[str, Any]:
    return {
        "actor": who["actor"],
        "file": file_keep(**who, file=ContentFile("\n".join(lines).encode(), name), purpose=purpose),
    }


def _design(surveyor: dict[str, Any], yard: dict[str, Any]) -> None:
    facts: dict[str, Any] = dict.fromkeys(("carries_crude", "single_strength_deck", "full_double_bottom"), True)
    build_describe(**surveyor, rules="csr_h", solas="exempt", ice_strengthened=False, cold_service=False, **facts)
    stage_record(**yard, stage="launched", date=days_ago(21))
    lines = [f"{frame},both,{','.join(map(str, row))},H-101 rev. B" for frame in (62, 74, 86) for row in _STEEL]
    heads = "Frame,Side,Member,Kind,Grade,Rule thickness,As-built thickness,Renewal thickness,Plan"
    register_import(**_kept(surveyor, "From the plans.csv", [heads, *lines], "register"))
    members_classify(**surveyor, region="midship", in_cargo_region=True, at_superstructure_break=False)
    for words, category in (
        ("stringer", "stringer_plate"),
        ("inboard", "strength_deck"),
        ("side shell", "side_plating"),
    ):
        members_classify(**surveyor, q=words, category=category)
    plates = [
        replace(each, corrosion_mm=3, stiffener_corrosion_mm=3 if each.stiffener else None)
        for each in template_plates("double_hull_tanker")
    ]
    section_add(
        **surveyor, file=ContentFile(section_workbook(plates), "Midship section.xlsx"), half=True, frame="74", x_m=116.0
    )
    for space, location in (
        ("No. 3 cargo tank", "Lower hopper knuckle, frames 77 to 83"),
        ("No. 1 water ballast tank", "Ends of the side longitudinals at frame 92"),
    ):
        place = yard["ship"].spaces.get(name=space, side="P")
        critical_area_add(
            **yard,
            space=place,
            location=location,
            reason="Short fatigue life in the design calculation.",
            means_of_access="The permanent walkway.",
        )
    transit_event_record(
        **yard, transit="CT-01", kind="installed", date=days_ago(30), location="Pump room, aft bulkhead"
    )


def _plans(surveyor: dict[str, Any], yard: dict[str, Any]) -> None:
    def submit(label: str, keys: list[str]) -> Any:
        file = ContentFile(b"This stands for a drawing. It is made up.\n", f"{label}.txt")
        return list(
            yard["ship"].plan_revisions.filter(
                pk__in=plans.plans_submit(**yard, label=label, file=file, documents=keys).ids
            )
        )

    required = [
        row.key for row in plans.document_rows(yard["ship"]) if "plans" in row.lists and row.status == "missing"
    ]
    midship, *others = (key for key in required if key not in ("loading_manual", "equipment", "stern_frame"))
    (first,) = submit("H-101 rev. A", [midship])
    plans.revision_comment(actor=surveyor["actor"], revision=first, text="Show the renewal thickness of every member.")
    comment = yard["ship"].punch_items.get()
    punch_list.item_answer(actor=yard["actor"], item=comment, answer="They are added in rev. B.")
    plans.plans_approve(**surveyor, revisions=submit("H-101 rev. B", [midship]) + submit("H-200 rev. A", others))
    punch_list.items_close(**surveyor, items=[comment])
    (rudder,) = submit("H-610 rev. A", ["stern_frame"])
    plans.revision_comment(actor=surveyor["actor"], revision=rudder, text="Give the grade of the horn casting.")
    submit("H-700 rev. A", ["equipment"])


def _points(surveyor: dict[str, Any], yard: dict[str, Any]) -> None:
    ship = yard["ship"]
    points.blocks_add(**yard, names=", ".join(f"{part}{number}" for part in "BSD" for number in range(1, 5)))

    def request(chosen: Any, **where: Any) -> Any:
        return list(
            ship.calls.filter(
                pk__in=points.points_request(**yard, points=chosen, requested_for=days_ago(1), **where).ids
            )
        )

    *done, last = ship.blocks.all()
    of_blocks, of_spaces = (list(ship.points.filter(subject=subject)) for subject in ("block", "space"))
    points.calls_decide(**surveyor, calls=request(of_blocks, blocks=done) + request(of_blocks[:3], blocks=[last]))
    points.calls_decide(
        **surveyor,
        calls=request(of_spaces[:2], spaces=ship.spaces.all()) + request(ship.points.filter(subject="ship")[:4]),
    )
    (failed,) = request(of_blocks[3:4], blocks=[last])
    punch_list.nonconformity_raise(
        **surveyor, call=failed, text="Deck longitudinals 7 to 9 are 6 mm out of line at the butt."
    )
    request(of_spaces[3:], spaces=ship.spaces.filter(name="Fore peak tank"))


def _tests(surveyor: dict[str, Any], yard: dict[str, Any]) -> None:
    rows = TestBook(yard["ship"]).rows

    def keys(*words: str) -> list[str]:
        return [row.key for row in rows if any(word in str(row.tank) for word in words)]

    heights: dict[str, Any] = {
        "top_m": Decimal("21.8"),
        "overflow_m": Decimal("22.56"),
        "bulkhead_deck_m": Decimal(21),
        "coaming_m": Decimal("22.4"),
    }
    tank_services.tanks_describe(**yard, tanks=keys("tank"), relief_kpa=Decimal(0), coated_on=days_ago(50), **heights)
    tank_services.tanks_describe(
        **yard, tanks=keys("cargo", "Slop"), relief_kpa=Decimal(25), cargo_density_t_m3=Decimal("1.025")
    )
    tank_services.tanks_describe(**surveyor, tanks=keys("Pump room"), boundary="watertight_bulkhead")
    sound: dict[str, Any] = {"leaks": False, "deformed": False, "stern_tube_fitted": True}
    tank_services.tests_record(
        **surveyor, tanks=keys(""), date=days_ago(60), method="air", pressure_kpa=Decimal(15), **sound
    )
    water: dict[str, Any] = sound | {"date": days_ago(9), "method": "hydrostatic"}
    tank_services.tests_record(**surveyor, tanks=keys("No. 2 ", "No. 3 ", "peak"), head_m=Decimal("24.4"), **water)
    tank_services.tests_record(**surveyor, tanks=keys("No. 1 cargo tank (P)"), head_m=Decimal("24.2"), **water)
    alike: dict[str, Any] = {"ground": "similar_tank", "similar": keys("No. 3 water")[0], "segregates_cargo": False}
    tank_services.waivers_grant(
        **surveyor, tanks=keys("No. 4 water"), reason="Made-up: it is built as No. 3 is.", **alike
    )


def _coatings(surveyor: dict[str, Any], yard: dict[str, Any]) -> None:
    tanks = list(yard["ship"].spaces.filter(kind="ballast_tank"))
    extent: dict[str, Any] = {"flat_area_m2": Decimal(1000), "further_points": 40, "maximum_um": Decimal(1000)}
    coating_services.systems_set(**yard, spaces=tanks, product="Example Epoxy 200", **extent)
    log: dict[str, Any] = {"spaces": tanks, "date": days_ago(50)}
    surface: dict[str, Any] = {
        "salts_mg_m2": Decimal(28),
        "profile_least_um": Decimal(45),
        "profile_most_um": Decimal(70),
        "dust_rating": 1,
    }
    clean: dict[str, Any] = {"fine_dust_visible": False, "oil_found": False, "edges_treated": True}
    coating_services.coating_record(
        "surface", **yard, **log, stage="secondary", cleanliness="sa_2_5", **surface, **clean
    )
    coating_services.coating_record(
        "climate", **yard, **log, humidity_pct=Decimal(68), steel_c=Decimal(19), dew_point_c=Decimal(13)
    )
    anode: dict[str, Any] = {"kind": "zinc", "place": "next_to_cargo", "secured": True}
    coating_services.coating_record("anode", **yard, spaces=tanks[1:2], date=days_ago(40), **anode)
    draw, lines = random.Random(412), ["Space,Date,DFT (µm)"]
    for tank in tanks:
        least_um = 292 if str(tank) == "No. 5 water ballast tank (S)" else 312
        lines += [f"{tank},{days_ago(42)},{draw.randint(least_um, least_um + 150)}" for _ in range(240)]
    film_import(**_kept(yard, "Dry film readings.csv", lines, "coating"))
