"""Corrosion additions of the harmonised CSR, Part 1, Chapter 3, Section 3.

The formula has been read; the table and the minima have not, so they are unconfirmed. Most rows are those of the two
earlier editions. A footnote in doubt is left out, because a larger addition would give a lower renewal thickness.
"""

from dataclasses import replace

from rulecore.additions import csr_bc, csr_ot
from rulecore.additions.faces import RESERVE_UM, FaceTable, Row, at_least
from rulecore.additions.result import Addition
from rulecore.citations import Clause
from rulecore.members import SIDE_PLATING, STIFFENERS, WEATHER_DECKS, Material, Scantling, Vessel, Zone
from rulecore.members import Exposure as E
from rulecore.members import MemberKind as K

FORMULA = Clause("IACS CSR for Bulk Carriers and Oil Tankers", "January 2019", "Pt 1, Ch 3, Sec 3, 1.2.1")
CLAUSE = replace(FORMULA, number="Pt 1, Ch 3, Sec 3, Table 1", confirmed=False)

LEAST_UM = 2000
LEAST_FOR_STIFFENER_OR_DRY_INTERNAL_UM = 1500

_ROWS = (
    *csr_bc.BALLAST_ROWS,
    # The first row of this edition's table puts these with ballast tanks.
    Row({E.BILGE, E.CHAIN_LOCKER}, "1.5", "face plate", {K.PRIMARY_FACE_PLATE}),
    Row({E.BILGE, E.CHAIN_LOCKER}, "1.2"),
    *csr_ot.CARGO_OIL_ROWS,
    Row({E.ATMOSPHERE}, "1.7", "weather deck", WEATHER_DECKS),
    Row({E.SEA}, "1.5", "between the waterlines", SIDE_PLATING, Zone.WATERLINE),
    Row({E.ATMOSPHERE, E.SEA}, "1.0"),
    Row({E.FUEL_OIL, E.LUBE_OIL, E.FRESH_WATER, E.VOID}, "0.7"),
    Row(csr_ot.DRY, "0.5"),
)
TABLES = {
    heavy: FaceTable(
        CLAUSE, (*(row for row in rows if row.zone != Zone.WOOD_CEILING), *_ROWS), csr_ot.HEATED_CARGO_NOTES
    )
    for heavy, rows in csr_bc.HOLD_ROWS.items()
}


def addition(scantling: Scantling, vessel: Vessel) -> Addition:
    """The total addition t_c. The minima are not applied to clad steel, which they would make more lenient."""
    if scantling.material in (Material.STAINLESS, Material.ALUMINIUM):
        return Addition(RESERVE_UM, FORMULA, f"{scantling.material.label} takes only the reserve of 0.5 mm.")
    csr_bc.refuse_hatches(scantling)
    total_um, working = TABLES[csr_bc.takes_heavy_column(scantling, vessel)].total(scantling)
    if scantling.material != Material.CLAD:
        is_light = scantling.kind in STIFFENERS or csr_ot.is_inside_dry_space(scantling)
        total_um, working = at_least(
            LEAST_FOR_STIFFENER_OR_DRY_INTERNAL_UM if is_light else LEAST_UM, (total_um, working)
        )
    if Zone.HEATED_FUEL in scantling.zones:
        working += " Nothing is added for heated fuel, as this edition's figure is not known."
    return Addition(total_um, CLAUSE, working)
