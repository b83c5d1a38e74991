"""Corrosion additions of the CSR for double hull oil tankers: the wastage allowance of Section 12, plus the reserve."""

from rulecore.additions.faces import FaceTable, Row, at_least
from rulecore.additions.result import Addition
from rulecore.citations import Clause
from rulecore.errors import OutOfScope
from rulecore.members import BOTTOM_SHELL, INTERNALS, SIDE_PLATING, STIFFENERS, Material, Scantling, Vessel, Zone
from rulecore.members import Exposure as E
from rulecore.members import MemberKind as K

CLAUSE = Clause(
    "IACS CSR for Double Hull Oil Tankers", "as in KR Part 12 (2025)", "Section 12, 1.4.2.2-3, Table 12.1.2"
)

# The least wastage allowances are 1.5 and 1.0 mm; these include the reserve.
LEAST_UM = 2000
LEAST_INSIDE_DRY_SPACE_UM = 1500

DRY = frozenset({E.DRY_SPACE, E.ENGINE_ROOM, E.ACCOMMODATION})
_FACE_PLATE = {K.PRIMARY_FACE_PLATE}
_SERVICE_TANKS = {E.FUEL_OIL, E.LUBE_OIL, E.FRESH_WATER}
CARGO_OIL_ROWS = (
    Row({E.CARGO_OIL}, "1.7", "top 3 m", set(K) - {K.INNER_BOTTOM}, Zone.TOP_3_M),
    Row({E.CARGO_OIL}, "1.4", "face plate", _FACE_PLATE),
    Row({E.CARGO_OIL}, "2.1", "tank bottom", BOTTOM_SHELL | {K.INNER_BOTTOM}),
    Row({E.CARGO_OIL}, "1.0"),
)
HEATED_CARGO_NOTES = (
    Row({E.BALLAST}, "0.5", "against heated cargo", zone=Zone.HEATED_CARGO, against=E.CARGO_OIL),
    Row({E.BALLAST}, "0.3", "on a heated cargo boundary", STIFFENERS, Zone.HEATED_CARGO, against=E.BALLAST),
)
TABLE = FaceTable(
    CLAUSE,
    rows=(
        # Note 1 keeps the higher figures near the top to cargo and ballast tanks.
        Row({E.BALLAST}, "2.0", "face plate, top 3 m", _FACE_PLATE, Zone.TOP_3_M),
        Row({E.BALLAST, E.CHAIN_LOCKER}, "1.5", "face plate", _FACE_PLATE),
        Row({E.BALLAST}, "1.7", "top 3 m", zone=Zone.TOP_3_M),
        Row({E.BALLAST, E.CHAIN_LOCKER}, "1.2"),
        *CARGO_OIL_ROWS,
        Row({E.ATMOSPHERE}, "1.7", "weather deck", {K.DECK_PLATING, K.CROSS_DECK}),
        Row({E.ATMOSPHERE, E.SEA}, "1.0"),
        Row(_SERVICE_TANKS, "1.0", "top of the tank", zone=Zone.TANK_TOP),
        Row(_SERVICE_TANKS | {E.VOID}, "0.7"),
        Row(DRY, "0.5"),
    ),
    footnotes=(
        Row({E.SEA}, "0.5", "for quay contact", SIDE_PLATING, Zone.QUAY_CONTACT),
        *HEATED_CARGO_NOTES,
        Row({E.FUEL_OIL}, "0.7", "heated, against ballast", zone=Zone.HEATED_FUEL, against=E.BALLAST),
    ),
)


def is_inside_dry_space(scantling: Scantling) -> bool:
    return scantling.kind in INTERNALS and DRY.issuperset(scantling.faces)


def addition(scantling: Scantling, vessel: Vessel) -> Addition:
    """t_corr, which is the wastage allowance t_was and the 0.5 mm held in reserve between surveys."""
    if scantling.material != Material.CARBON_STEEL:
        raise OutOfScope("The tanker CSR's table is for carbon steel. Enter the corrosion addition from the plans.")
    least_um = LEAST_INSIDE_DRY_SPACE_UM if is_inside_dry_space(scantling) else LEAST_UM
    total_um, working = at_least(least_um, TABLE.total(scantling))
    return Addition(total_um, CLAUSE, working)
