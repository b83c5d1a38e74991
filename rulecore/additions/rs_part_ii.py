"""The Register's corrosion rates and service-life allowance (Part II, 1.1.5). Neither is a renewal limit."""

import tomllib
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache
from importlib.resources import files

from rulecore.additions.result import Addition
from rulecore.additions.rs_rows import rows_for
from rulecore.citations import Clause
from rulecore.errors import NeedsInput, OutOfScope
from rulecore.members import BULK_SHIPS, LONGITUDINALS, STIFFENERS, Exposure, Material, Scantling, Trade, Vessel, Zone
from rulecore.units import mm, to_um

ALLOWANCE = Clause("The Register's Rules Part II", "undated", "1.1.5.1-2, Tables 1.1.5.2-1 and 1.1.5.2-2")
# The text gives both the fresh water table and interpolation to ships with half their life or more in fresh water.
# We read the second as meant for less than half.
INTERPOLATION = replace(ALLOWANCE, number="1.1.5.1-2, between the two tables", confirmed=False)

FREE_YEARS = 12
FRESH_TABLE_FROM_PCT = 50
GROUP_II = BULK_SHIPS | {"oil_tanker", "chemical_tanker", "gas_carrier"}
FRESH_ONLY_DIVISORS = {"I": Decimal("2.5"), "II": Decimal("1.2")}
BULK_DECK_RATE = Decimal("0.15")
TOP_STIFFENER_RATE = Decimal("0.25")
INERTED_FACTOR = Decimal("1.1")
CRUDE_OIL_FACTOR = Decimal("1.5")


@dataclass(frozen=True)
class Rate:
    mm_per_year: Decimal
    clause: Clause
    working: str


@cache
def table() -> dict[str, list[str]]:
    """Rows by number: what the row is for, then sea I and II and fresh water I and II."""
    return tomllib.loads(files("rulecore.additions").joinpath("rs_part_ii.toml").read_text(encoding="utf-8"))


def rate(scantling: Scantling, vessel: Vessel) -> Rate:
    """The mean annual loss u. A member between spaces with different rows takes the mean of the two.

    Exactly half the service life in fresh water takes the fresh water table.
    """
    if scantling.material != Material.CARBON_STEEL:
        raise OutOfScope("The Register's corrosion rates are for carbon steel.")
    if not 0 <= vessel.fresh_water_pct <= 100:
        raise NeedsInput("Enter the share of the ship's life in fresh water as 0 to 100 %.")
    group = "II" if vessel.ship_type in GROUP_II else "I"
    rates = [_row_rate(number, group, scantling, vessel) for number in rows_for(scantling, vessel)]
    mean = sum(figure for figure, _ in rates) / Decimal(len(rates))
    working = f"Group {group}; " + "; ".join(words for _, words in rates)
    working += f"; their mean is {_plain(mean)} mm a year." if len(rates) > 1 else " mm a year."
    is_interpolated = 0 < vessel.fresh_water_pct < FRESH_TABLE_FROM_PCT and Trade.FRESH_WATER_ONLY not in vessel.trades
    return Rate(mean, INTERPOLATION if is_interpolated else ALLOWANCE, working)


def addition(scantling: Scantling, vessel: Vessel) -> Addition:
    """The allowance u (T - 12) for a planned life of T years, rounded up to a micrometre; 0 for 12 or less."""
    found = rate(scantling, vessel)
    years = max(vessel.service_life_years - FREE_YEARS, 0)
    # Dividing by 1.2 leaves a recurring decimal, whose last digit must not round the result up.
    total_um = to_um(round(found.mm_per_year * years, 12))
    life = f"A life of {vessel.service_life_years} years has {years} beyond the first {FREE_YEARS}"
    return Addition(total_um, found.clause, f"{found.working} {life}, which makes {mm(total_um)} mm.")


def _row_rate(number: str, group: str, scantling: Scantling, vessel: Vessel) -> tuple[Decimal, str]:
    subject, *cells = table()[number]
    sea_cell, fresh_cell = cells[0::2] if group == "I" else cells[1::2]
    row = f"row {number.split()[0]} ({subject})"
    if "-" in (sea_cell, fresh_cell):
        raise OutOfScope(f"The Register's table prints no corrosion rate for a group {group} ship in {row}.")
    figure, words = _cell(sea_cell, scantling, vessel)
    if Trade.FRESH_WATER_ONLY in vessel.trades:
        divisor = FRESH_ONLY_DIVISORS[group]
        figure, words = figure / divisor, f"{words} at sea, divided by {divisor} for fresh water only"
        words += f", {_plain(figure)}"
    elif vessel.fresh_water_pct and not fresh_cell:
        words = f"no fresh water rate is printed, so as at sea, {words}"
    elif vessel.fresh_water_pct >= FRESH_TABLE_FROM_PCT:
        figure, words = _cell(fresh_cell, scantling, vessel)
        words = f"in fresh water, {words}"
    elif vessel.fresh_water_pct:
        fresh, fresh_words = _cell(fresh_cell, scantling, vessel)
        figure += (fresh - figure) * vessel.fresh_water_pct / FRESH_TABLE_FROM_PCT
        words = f"{words} at sea and {fresh_words} in fresh water, so at {vessel.fresh_water_pct} %, {_plain(figure)}"
    return figure, f"{row}: {words}"


def _cell(cell: str, scantling: Scantling, vessel: Vessel) -> tuple[Decimal, str]:
    """A printed figure with its notes applied, and words that name them."""
    printed, _, notes = cell.partition(" ")
    figure, applied = Decimal(printed), []
    is_horizontal = scantling.kind in LONGITUDINALS or (
        scantling.kind in STIFFENERS and Zone.HORIZONTAL in scantling.zones
    )
    if "a" in notes and vessel.ship_type in BULK_SHIPS:
        figure = BULK_DECK_RATE
        applied.append("for bulk cargoes")
    if "c" in notes and is_horizontal and Zone.TOP_TENTH in scantling.zones:
        figure = TOP_STIFFENER_RATE
        applied.append("for a horizontal stiffener near the top")
    if "b" in notes and Trade.INERTED in vessel.trades and Exposure.CARGO_OIL in scantling.faces:
        figure *= INERTED_FACTOR
        applied.append("with 10 % for inert gas")
    if "d" in notes and Trade.CRUDE_OIL in vessel.trades:
        figure *= CRUDE_OIL_FACTOR
        applied.append("with 50 % for crude oil")
    return figure, " ".join([*applied, _plain(figure)])


def _plain(figure: Decimal) -> str:
    return f"{round(figure, 5).normalize():f}"
