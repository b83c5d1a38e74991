"""A made-up fleet, its organisations and their people. No name or number here is a real one."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from axes.utils import reset as clear_lockout
from django.contrib.auth.hashers import make_password
from django.db import transaction
from django.utils import timezone

from fleet.accounts.installation import installation_claim
from fleet.accounts.models import Membership, Organisation, User
from fleet.accounts.users import generate_password
from fleet.ships.grants import access_grant
from fleet.ships.models import Ship
from fleet.ships.services import SPACE_FIELDS, ship_create, space_create
from rulecore.survey.dates import add_months, add_years

ORGANISATIONS = {
    "owner": ("Example Shipping", "owner"),
    "society": ("Example Register of Shipping", "society"),
    "gauging_firm": ("Example Ultrasonics", "gauging_firm"),
    "yard": ("Example Dockyard", "yard"),
    "other_owner": ("Sample Lines", "owner"),
}

PEOPLE = {
    "owner": ("Demo Superintendent", "owner", {"is_administrator": True}),
    "surveyor": ("Demo Surveyor", "society", {"is_administrator": True, "is_surveyor": True}),
    "endorser": ("Demo Endorser", "society", {"is_endorser": True}),
    "gauger": ("Demo Gauger", "gauging_firm", {"is_administrator": True}),
    "yard": ("Demo Yard Manager", "yard", {"is_administrator": True}),
    "other-owner": ("Demo Other Owner", "other_owner", {"is_administrator": True}),
}

# A space: name, kind, arrangement, side, aft frame, fore frame.
SpaceRow = tuple[str, str, str, str, int, int]


@dataclass(frozen=True)
class DemoFleet:
    users: dict[str, User]
    organisations: dict[str, Organisation]
    ships: dict[str, Ship]


def _dimensions(*figures: str) -> dict[str, Decimal]:
    lengths = ("length_overall_m", "length_bp_m", "rule_length_m", "load_line_length_m")
    names = (*lengths, "breadth_m", "depth_m", "draught_m", "block_coefficient")
    return dict(zip(names, map(Decimal, figures), strict=True))


def _tonnages(gross: int, net: int, deadweight_t: int) -> dict[str, int]:
    return {"gross_tonnage": gross, "net_tonnage": net, "deadweight_t": deadweight_t}


def _dates(age_years: int, days_since: int) -> dict[str, date | None]:
    """Ages are fixed and dates follow from today's, so that the same things are due whenever the demo is made."""
    delivery = add_years(days_ago(days_since), -age_years)
    return {
        "contract_date": add_months(delivery, -26),
        "keel_date": add_months(delivery, -10),
        "delivery_date": delivery if age_years else None,
    }


def days_ago(days: int) -> date:
    return timezone.localdate() - timedelta(days=days)


def at_age(ship: Ship, years: int, days: int = 0) -> date:
    assert ship.delivery_date
    return add_years(ship.delivery_date, years) + timedelta(days=days)


# `age` is in years, and days since that birthday.
SHIPS: dict[str, dict[str, Any]] = {
    "tanker": {
        "name": "Demo Meridian",
        "imo": "9999929",
        "ship_type": "oil_tanker",
        "hull_construction": "double",
        "esp": True,
        "class_notation": "Double hull oil tanker, ESP",
        "age": (20, -40),
        **_dimensions("243.8", "234", "231.2", "235.1", "42", "21", "14.8", "0.83"),
        **_tonnages(57_200, 32_600, 105_400),
    },
    "bulk_carrier": {
        "name": "Demo Solstice",
        "imo": "9999931",
        "ship_type": "bulk_carrier",
        "hull_construction": "single",
        "csr": "csr_bc",
        "esp": True,
        "class_notation": "Bulk carrier, CSR, BC-A, ESP",
        "age": (15, 290),
        **_dimensions("229", "222", "219.3", "223.2", "32.26", "20.05", "14.45", "0.88"),
        **_tonnages(43_900, 27_200, 81_600),
    },
    "general_cargo": {
        "name": "Demo Zephyr",
        "imo": "9999943",
        "ship_type": "general_cargo",
        "hull_construction": "double",
        "class_notation": "General dry cargo ship",
        "age": (11, 70),
        **_dimensions("138.1", "130", "128.4", "130.9", "21", "11", "8", "0.77"),
        **_tonnages(9_600, 4_300, 12_700),
    },
    "other": {
        "name": "Sample Horizon",
        "imo": "9999955",
        "ship_type": "bulk_carrier",
        "hull_construction": "single",
        "csr": "csr_h",
        "esp": True,
        "class_notation": "Bulk carrier, CSR, BC-A, ESP",
        "age": (8, 110),
        **_dimensions("199.9", "194.5", "191.8", "195.3", "32.26", "18.5", "13.3", "0.86"),
        **_tonnages(35_800, 21_200, 63_400),
    },
}
SHIPS["newbuilding"] = SHIPS["tanker"] | {"name": "Demo Aurora", "imo": None, "hull_number": "H-412", "age": (0, -150)}
SHIPS["sister_tanker"] = SHIPS["tanker"] | {"name": "Demo Halcyon", "imo": "9999967", "age": (20, 75)}


def _bays(count: int, frames_each: int, aft_frame: int) -> Iterator[tuple[int, int, int]]:
    """Number, aft frame and fore frame of each cargo bay. No. 1 is the foremost."""
    for number in range(1, count + 1):
        aft = aft_frame + (count - number) * frames_each
        yield number, aft, aft + frames_each


def _ends(engine_room_bulkhead: int, collision_bulkhead: int) -> Iterator[SpaceRow]:
    yield "Fore peak tank", "ballast_tank", "fore_peak", "C", collision_bulkhead, collision_bulkhead + 14
    yield "Aft peak tank", "ballast_tank", "aft_peak", "C", -5, 12
    for side in "PS":
        yield "Fuel oil tank", "fuel_tank", "deep", side, engine_room_bulkhead - 12, engine_room_bulkhead
    yield "Fresh water tank", "fresh_water_tank", "", "S", 4, 12


def _tanker_spaces() -> Iterator[SpaceRow]:
    yield from _ends(46, 100)
    yield "Pump room", "pump_room", "", "C", 46, 50
    for side in "PS":
        yield "Slop tank", "slop_tank", "wing", side, 50, 52
        for number, aft, fore in _bays(6, 8, 52):
            yield f"No. {number} cargo tank", "cargo_tank", "wing", side, aft, fore
            yield f"No. {number} water ballast tank", "ballast_tank", "double_hull", side, aft, fore


def _dry_cargo_spaces(holds: int, side_tank: str, ballast_hold: int | None = None) -> Iterator[SpaceRow]:
    collision_bulkhead = 36 + holds * 30
    yield from _ends(36, collision_bulkhead)
    yield "Pipe tunnel", "pipe_tunnel", "double_bottom", "C", 36, collision_bulkhead
    for number, aft, fore in _bays(holds, 30, 36):
        yield f"No. {number} hold", "cargo_ballast_hold" if number == ballast_hold else "cargo_hold", "", "C", aft, fore
        for arrangement in ("double_bottom", side_tank):
            for side in "PS":
                yield f"No. {number} {arrangement.replace('_', ' ')} tank", "ballast_tank", arrangement, side, aft, fore


@transaction.atomic
def seed_fleet() -> DemoFleet:
    """Fill an empty installation. Nobody can sign in until `new_passwords` has been called."""
    installation_claim(demo=True)
    organisations = {
        key: Organisation.objects.create(name=name, kind=kind) for key, (name, kind) in ORGANISATIONS.items()
    }
    users = {}
    for username, (name, employer, duties) in PEOPLE.items():
        email = f"{username}@example.org"
        users[username] = User.objects.create(username=username, name=name, email=email, password=make_password(None))
        Membership.objects.create(user=users[username], organisation=organisations[employer], **duties)

    plans = {
        "tanker": ("owner", ("society", "gauging_firm", "yard"), _tanker_spaces()),
        "bulk_carrier": ("owner", ("society", "gauging_firm"), _dry_cargo_spaces(7, "topside", ballast_hold=4)),
        "general_cargo": ("owner", ("society", "gauging_firm"), _dry_cargo_spaces(3, "double_side")),
        "other": ("other-owner", ("society",), _dry_cargo_spaces(5, "topside", ballast_hold=3)),
        "sister_tanker": ("owner", ("society", "gauging_firm", "yard"), _tanker_spaces()),
        "newbuilding": ("owner", ("society", "gauging_firm", "yard"), _tanker_spaces()),
    }
    ships = {}
    for number, (key, (username, holders, spaces)) in enumerate(plans.items(), start=1):
        owner = users[username]
        common: dict[str, Any] = {"society": "other", "class_number": f"EX-{number:04}", "builder": "Example Dockyard"}
        particulars: dict[str, Any] = dict(SHIPS[key], flag="Example Islands", port_of_registry="Port Example")
        particulars |= _dates(*particulars.pop("age"))
        ship = ships[key] = ship_create(actor=owner, **common, **particulars)
        for row in spaces:
            space_create(actor=owner, ship=ship, **dict(zip(SPACE_FIELDS, row, strict=True)))
        for holder in holders:
            access_grant(actor=owner, ship=ship, organisation=organisations[holder])
    return DemoFleet(users, organisations, ships)


def new_passwords() -> dict[str, str]:
    """Give each demo user a fresh password. Their API tokens keep working."""
    passwords = {username: generate_password() for username in PEOPLE}
    with ThreadPoolExecutor() as pool:  # Hashing is slow on purpose.
        hashes = list(pool.map(make_password, passwords.values()))
    for username, hashed in zip(passwords, hashes, strict=True):
        User.objects.filter(username=username).update(password=hashed)
        clear_lockout(username=username)
    return passwords
