"""Corrosion additions of ClassNK Part C, 3.3.4. They are design figures: no clause makes them renewal limits."""

from dataclasses import replace

from rulecore.additions.faces import RESERVE_UM, FaceTable, Row
from rulecore.additions.result import Addition
from rulecore.citations import Clause
from rulecore.errors import OutOfScope
from rulecore.members import BULKHEADS, COAMINGS, COVERS, SHELL, WEATHER_DECKS, Material, Scantling, Trade, Vessel, Zone
from rulecore.members import Exposure as E
from rulecore.members import MemberKind as K
from rulecore.units import mm

FACES = Clause("ClassNK Rules Part C", "December 2024", "3.3.4.2, Table 3.3.4-1")
HATCHES = replace(FACES, number="3.3.4.2-2, Table 3.3.4-2")

_HOLD_BOTTOM = {K.INNER_BOTTOM, K.HOPPER_PLATING}
TABLE = FaceTable(
    FACES,
    rows=(
        Row({E.BALLAST}, "1.0", "top 3 m", zone=Zone.TOP_3_M),
        Row({E.BALLAST, E.BILGE, E.CHAIN_LOCKER}, "0.5"),
        Row({E.CONTAINERS}, "1.5", "inner bottom", {K.INNER_BOTTOM}),
        Row({E.CONTAINERS}, "0.5"),
        Row({E.DRY_BULK}, "3.7", "inner bottom or hopper", _HOLD_BOTTOM),
        Row({E.DRY_BULK}, "1.6", "lower stool", {K.LOWER_STOOL}),
        Row({E.DRY_BULK}, "1.0"),
        Row({E.WOOD_CHIPS}, "3.5", "inner bottom, hopper or lower stool", _HOLD_BOTTOM | {K.LOWER_STOOL}),
        Row({E.GENERAL_CARGO}, "3.0", "inner bottom", {K.INNER_BOTTOM}),
        Row({E.WOOD_CHIPS, E.GENERAL_CARGO, E.CARGO_OIL, E.HOT_CARGO_TANK, E.OTHER_HOLD}, "0.7"),
        Row({E.REFRIGERATED, E.HOT_CARGO_HOLD, E.WARM_GAS_HOLD}, "0.5"),
        Row({E.VEHICLES}, "0.25"),
        Row({E.COLD_GAS_HOLD, E.GAS_TANK, E.ACCOMMODATION}, "0.0"),
        Row({E.ATMOSPHERE}, "0.6", "exposed deck", WEATHER_DECKS),
        Row({E.ATMOSPHERE}, "0.6", "exposed deck", {K.SUPERSTRUCTURE, K.LOWER_DECK}, Zone.HORIZONTAL),
        Row({E.SEA}, "1.0", "between the waterlines", SHELL, Zone.WATERLINE),
        Row({E.ATMOSPHERE, E.SEA}, "0.5"),
        Row({E.FUEL_OIL, E.LUBE_OIL, E.FRESH_WATER, E.VOID, E.DRY_SPACE, E.ENGINE_ROOM, E.OTHER}, "0.5"),
    ),
    footnotes=(
        Row({E.CHAIN_LOCKER}, "1.0", "in the lowest 3 m", zone=Zone.LOWEST_3_M),
        Row({E.DRY_BULK}, "0.2", "in the lowest 3 m", BULKHEADS, Zone.LOWEST_3_M),
        Row({E.CARGO_OIL}, "2.0", "at the bellmouth", {K.INNER_BOTTOM, K.OTHER}, Zone.BELLMOUTH),
        Row({E.ENGINE_ROOM}, "2.0", "on the inner bottom", {K.INNER_BOTTOM}, unless=Zone.PROTECTED),
    ),
)
# Note 4: an ore carrier's sloping plating takes 3.7 mm only near the inner bottom.
ORE_CARRIER_TABLE = replace(
    TABLE,
    rows=(Row({E.DRY_BULK}, "1.0", "above 3 m", {K.HOPPER_PLATING}, unless=Zone.LOWEST_3_M), *TABLE.rows),
)

# Totals in micrometres: single-skin cover, plating of a double-skin cover, its internals.
_COVER_KINDS = (K.HATCH_COVER, K.HATCH_COVER_PLATING, K.HATCH_COVER_INTERNAL)
COVERS_UM = {
    "container or car carrier": (1000, 1000, 1000),
    "Type 1 ship": (2000, 1500, 1000),
    "Type 2 ship": (2000, 2000, 1500),
}
COAMING_UM = 1500


def addition(scantling: Scantling, vessel: Vessel) -> Addition:
    """The total addition t_c. The faces are added before they are rounded, and there is no minimum but the reserve."""
    if scantling.material in (Material.STAINLESS, Material.ALUMINIUM):
        return Addition(RESERVE_UM, FACES, f"{scantling.material.label} takes only the reserve of 0.5 mm.")
    if scantling.kind in COVERS | COAMINGS:
        return _hatch(scantling, vessel)
    total_um, working = (ORE_CARRIER_TABLE if vessel.ship_type == "ore_carrier" else TABLE).total(scantling)
    return Addition(total_um, FACES, working)


def _hatch(scantling: Scantling, vessel: Vessel) -> Addition:
    assert scantling.kind
    if scantling.kind in (K.HATCH_COVER, K.HATCH_COAMING) and not {None, E.ATMOSPHERE} & set(scantling.faces):
        raise OutOfScope(
            "ClassNK sets the addition for a hatch on a deck that is not exposed. Enter it from the plans."
        )
    if vessel.ship_type in ("ore_carrier", "combination_carrier") or Trade.SELF_UNLOADER in vessel.trades:
        group = "Type 2 ship"
    elif vessel.ship_type == "container_ship" or Trade.CAR_CARRIER in vessel.trades:
        group = "container or car carrier"
    else:
        group = "Type 1 ship"
    total_um = COAMING_UM if scantling.kind in COAMINGS else COVERS_UM[group][_COVER_KINDS.index(scantling.kind)]
    return Addition(total_um, HATCHES, f"{scantling.kind.label}, {group}: {mm(total_um)} mm for both faces.")
