"""Corrosion additions of the CSR for bulk carriers, Chapter 3, Section 3."""

from rulecore.additions.faces import FaceTable, Row, at_least
from rulecore.additions.result import Addition
from rulecore.citations import Clause
from rulecore.errors import NeedsInput, OutOfScope
from rulecore.members import (
    COAMINGS,
    COVERS,
    SHELL,
    SIDE_PLATING,
    STIFFENERS,
    TRANSVERSE_BULKHEADS,
    WEATHER_DECKS,
    Material,
    Scantling,
    Trade,
    Vessel,
    Zone,
)
from rulecore.members import Exposure as E
from rulecore.members import MemberKind as K

# The table and the minimum have been read. The formula that adds the faces is taken from the harmonised CSR.
CLAUSE = Clause("IACS CSR for Bulk Carriers", "as in KR Part 11 (2025)", "Ch 3, Sec 3, 1.2, Table 1", confirmed=False)

LEAST_UM = 2000
HEAVY_FROM_LENGTH_M = 150

_HOLD_BOTTOM = {K.INNER_BOTTOM, K.HOPPER_PLATING}
# A hold face in mm, on BC-A and BC-B ships of 150 m and over and on others; then the words, kinds and zone of the row.
_HOLD = (
    ("2.4", "1.0", "bulkhead, upper part", TRANSVERSE_BULKHEADS, Zone.HOLD_UPPER_PART),
    ("5.2", "2.6", "lower stool", {K.LOWER_STOOL}, None),
    ("3.0", "1.5", "bulkhead", TRANSVERSE_BULKHEADS, None),
    ("2.0", "1.2", "under wood ceiling", _HOLD_BOTTOM, Zone.WOOD_CEILING),
    ("3.7", "2.4", "inner bottom or hopper", _HOLD_BOTTOM, None),
    ("2.2", "1.2", "lower bracket", {K.LOWER_FRAME_BRACKET}, None),
    # The upper part begins at the foot of the topside tank, so these are in it whether or not that is stated.
    ("1.8", "1.0", "upper part", WEATHER_DECKS | {K.UPPER_FRAME_BRACKET, K.TOPSIDE_PLATING, K.DECK_GIRDER}, None),
    ("1.8", "1.0", "upper part", {K.DECK_LONGITUDINAL}, None),
    ("1.8", "1.0", "upper part", None, Zone.HOLD_UPPER_PART),
    ("2.0", "1.2", "", None, None),
)
HOLD_ROWS = {
    heavy: tuple(
        Row({E.DRY_BULK}, high if heavy else low, where, kinds, zone) for high, low, where, kinds, zone in _HOLD
    )
    for heavy in (True, False)
}
BALLAST_ROWS = (
    Row({E.BALLAST}, "2.0", "face plate, top 3 m", {K.PRIMARY_FACE_PLATE}, Zone.TOP_3_M),
    Row({E.BALLAST}, "1.5", "face plate", {K.PRIMARY_FACE_PLATE}),
    Row({E.BALLAST}, "1.7", "top 3 m", zone=Zone.TOP_3_M),
    Row({E.BALLAST}, "1.2"),
)
_ROWS = (
    *BALLAST_ROWS,
    Row({E.ATMOSPHERE}, "1.7", "weather deck", WEATHER_DECKS),
    Row({E.ATMOSPHERE}, "1.7", "horizontal", zone=Zone.HORIZONTAL),
    Row({E.ATMOSPHERE, E.SEA}, "1.0"),
    Row({E.VOID}, "1.2", "shell of a pipe tunnel, as ballast", SHELL, Zone.PIPE_TUNNEL),
    Row({E.FUEL_OIL, E.LUBE_OIL, E.FRESH_WATER, E.VOID}, "0.7"),
    Row({E.DRY_SPACE, E.ENGINE_ROOM, E.ACCOMMODATION, E.BILGE, E.CHAIN_LOCKER, E.OTHER}, "0.5"),
)
_FOOTNOTES = (
    Row({E.SEA}, "0.5", "between the waterlines", SIDE_PLATING, Zone.WATERLINE),
    Row({E.FUEL_OIL}, "0.7", "heated, against ballast", zone=Zone.HEATED_FUEL, against=E.BALLAST),
)
TABLES = {heavy: FaceTable(CLAUSE, rows + _ROWS, _FOOTNOTES) for heavy, rows in HOLD_ROWS.items()}


def takes_heavy_column(scantling: Scantling, vessel: Vessel) -> bool:
    """Whether a hold face takes the figures for BC-A and BC-B ships. A length of exactly 150 m does."""
    if Trade.BC_A_OR_B not in vessel.trades or E.DRY_BULK not in scantling.faces:
        return False
    if vessel.rule_length_m is None:
        raise NeedsInput("Enter the ship's rule length: the additions in a BC-A or BC-B ship's holds depend on it.")
    return vessel.rule_length_m >= HEAVY_FROM_LENGTH_M


def refuse_hatches(scantling: Scantling) -> None:
    """The CSR give hatch covers and coamings smaller additions of their own, which this table would overstate."""
    if scantling.kind in COVERS | COAMINGS:
        raise OutOfScope("Hatch covers and coamings have their own additions in the CSR. Enter them from the plans.")


def addition(scantling: Scantling, vessel: Vessel) -> Addition:
    """The total addition t_C: at least 2 mm, except on ordinary stiffeners."""
    if scantling.material == Material.ALUMINIUM:
        return Addition(0, CLAUSE, "Aluminium takes no corrosion addition.")
    if scantling.material != Material.CARBON_STEEL:
        raise OutOfScope("The bulk carrier CSR's table is for carbon steel. Enter the addition from the plans.")
    refuse_hatches(scantling)
    total = TABLES[takes_heavy_column(scantling, vessel)].total(scantling)
    total_um, working = at_least(0 if scantling.kind in STIFFENERS else LEAST_UM, total)
    return Addition(total_um, CLAUSE, working)
