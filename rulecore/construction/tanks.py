"""A tank or boundary, as the testing tables know it. The codes are stored, and never change."""

from dataclasses import dataclass
from decimal import Decimal

from rulecore.members import Coded


class Boundary(Coded):
    DOUBLE_BOTTOM_TANK = "double_bottom_tank", "Double bottom tank"
    DOUBLE_SIDE_TANK = "double_side_tank", "Double side tank"
    DOUBLE_HULL_TANK = "double_hull_tank", "Double bottom tank joined to a hopper, side or topside tank"
    DEEP_TANK = "deep_tank", "Deep or topside tank"
    FORE_PEAK_TANK = "fore_peak_tank", "Fore peak tank"
    AFT_PEAK_TANK = "aft_peak_tank", "Aft peak tank"
    CARGO_OIL_TANK = "cargo_oil_tank", "Cargo oil or slop tank"
    CHEMICAL_TANK = "chemical_tank", "Cargo tank of a chemical tanker"
    GAS_TANK = "gas_tank", "Liquefied gas tank"
    FUEL_TANK = "fuel_tank", "Fuel tank clear of the double bottom"
    DOUBLE_BOTTOM_FUEL_TANK = "double_bottom_fuel_tank", "Fuel tank in the double bottom"
    FUEL_OVERFLOW_TANK = "fuel_overflow_tank", "Fuel overflow tank that is not meant to hold fuel"
    INDEPENDENT_TANK = "independent_tank", "Independent tank"
    EDIBLE_LIQUID_TANK = "edible_liquid_tank", "Independent tank for edible liquids"
    BALLAST_HOLD = "ballast_hold", "Ballast hold of a bulk carrier"
    BALLAST_DUCT = "ballast_duct", "Ballast duct"
    CHAIN_LOCKER = "chain_locker", "Chain locker aft of the collision bulkhead"
    FORWARD_CHAIN_LOCKER = "forward_chain_locker", "Chain locker forward of the collision bulkhead"
    COFFERDAM = "cofferdam", "Cofferdam"
    DOUBLE_HULL_VOID = "double_hull_void", "Double bottom or double side void, or duct keel"
    FORE_PEAK_VOID = "fore_peak_void", "Fore peak void"
    AFT_PEAK_VOID = "aft_peak_void", "Aft peak void"
    WATERTIGHT_BULKHEAD = "watertight_bulkhead", "Watertight bulkhead of a dry space"
    WATERTIGHT_DOOR = "watertight_door", "Watertight door, as fitted"
    SHELL_DOOR = "shell_door", "Shell door"
    SHAFT_TUNNEL = "shaft_tunnel", "Shaft tunnel clear of deep tanks"
    TANK_HATCH_COVER = "tank_hatch_cover", "Watertight hatch cover of a tank"
    HATCH_COVER = "hatch_cover", "Weathertight hatch cover"
    WEATHERTIGHT_CLOSURE = "weathertight_closure", "Weathertight door or other closing appliance"
    RUDDER = "rudder", "Double plate rudder"
    HAWSE_PIPE = "hawse_pipe", "Hawse pipe"
    PUMP_ROOM_SHELL = "pump_room_shell", "Shell in way of a pump room"


class Method(Coded):
    HYDROSTATIC = "hydrostatic", "Hydrostatic test"
    HYDROPNEUMATIC = "hydropneumatic", "Hydropneumatic test"
    AIR = "air", "Tank air test"
    FILLET_AIR = "fillet_air", "Compressed air fillet weld test"
    VACUUM_BOX = "vacuum_box", "Vacuum box test"
    HOSE = "hose", "Hose test"
    VISUAL = "visual", "Visual examination"
    OTHER = "other", "Ultrasonic, penetrant or another method"


class Proof(Coded):
    """The kind of test that a table asks for."""

    STRUCTURAL = "structural", "Structural test"
    LEAK = "leak", "Leak test by air"
    HOSE = "hose", "Hose test"
    VISUAL = "visual", "Visual examination afloat"


@dataclass(frozen=True)
class Tank:
    """Heights are in metres above the baseline, and None means "not known".

    `top_m` is the highest point of the deck over the space, hatchways excluded; for a hatch cover, its own top.
    """

    boundary: Boundary | None
    top_m: Decimal | None = None
    overflow_m: Decimal | None = None
    bulkhead_deck_m: Decimal | None = None
    coaming_m: Decimal | None = None
    chain_pipe_m: Decimal | None = None
    damage_waterline_m: Decimal | None = None
    # The relief valve's setting, or the design vapour pressure. 0 if there is neither.
    relief_kpa: Decimal | None = None
    pump_kpa: Decimal | None = None
    cargo_density_t_m3: Decimal | None = None
    # From the approved testing plan. It can raise the head, and never lowers it.
    plan_head_m: Decimal | None = None
    # Fresh water, which needs the greater height for a given pressure, is assumed otherwise.
    sea_water: bool = False


B = Boundary
_TANKS = {
    "double_bottom": B.DOUBLE_BOTTOM_TANK,
    "double_side": B.DOUBLE_SIDE_TANK,
    "wing": B.DOUBLE_SIDE_TANK,
    "double_hull": B.DOUBLE_HULL_TANK,
    "hopper": B.DOUBLE_HULL_TANK,
    "topside": B.DEEP_TANK,
    "deep": B.DEEP_TANK,
    "fore_peak": B.FORE_PEAK_TANK,
    "aft_peak": B.AFT_PEAK_TANK,
}
_FUEL_TANKS = {
    **dict.fromkeys(("double_bottom", "double_hull", "hopper"), B.DOUBLE_BOTTOM_FUEL_TANK),
    **dict.fromkeys(("double_side", "wing", "topside", "deep"), B.FUEL_TANK),
}
_VOIDS = {
    **dict.fromkeys(("double_bottom", "double_side", "double_hull"), B.DOUBLE_HULL_VOID),
    "fore_peak": B.FORE_PEAK_VOID,
    "aft_peak": B.AFT_PEAK_VOID,
}
_CARGO_TANKS = {
    "oil_tanker": B.CARGO_OIL_TANK,
    "combination_carrier": B.CARGO_OIL_TANK,
    "chemical_tanker": B.CHEMICAL_TANK,
    "gas_carrier": B.GAS_TANK,
}
CARGO_TANK_KINDS = ("cargo_tank", "cargo_ballast_tank", "slop_tank")


def boundary_of(ship_type: str, kind: str, arrangement: str = "") -> Boundary | None:
    """The row for a space, from the ship record's codes; None if they do not settle it.

    A dry hold gives None, because one that is ballasted in port, or carries oil, is tested as a tank.
    """
    if kind in ("ballast_tank", "fresh_water_tank", "lube_oil_tank"):
        return _TANKS.get(arrangement)
    if kind == "fuel_tank":
        return _FUEL_TANKS.get(arrangement)
    if kind in ("void", "pipe_tunnel"):
        return _VOIDS.get(arrangement)
    if kind in CARGO_TANK_KINDS:
        return _CARGO_TANKS.get(ship_type)
    if kind == "cargo_ballast_hold":
        return B.BALLAST_HOLD if ship_type == "bulk_carrier" else None
    return {"cofferdam": B.COFFERDAM, "chain_locker": B.CHAIN_LOCKER}.get(kind)
