"""A ship, as the construction rules need to know it. The codes are stored, and never change."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from rulecore.girder.ship import GirderRules
from rulecore.members import Coded, DesignRules

TANKERS = frozenset({"oil_tanker", "chemical_tanker", "combination_carrier"})
CHOOSE_RULES = "Choose the rules that the ship is built to."


class RuleSet(Coded):
    """The codes are those of `DesignRules` and `GirderRules`, where those have the same book."""

    IACS = "iacs", "IACS unified requirements"
    ABS_2007 = "abs_2007", "ABS Steel Vessel Rules 2007"
    NK_PART_C = "nk_part_c", "ClassNK Rules Part C"
    RS_PART_II = "rs_part_ii", "The Register's Rules Part II"
    CSR_OT = "csr_ot", "CSR for double hull oil tankers"
    CSR_BC = "csr_bc", "CSR for bulk carriers"
    CSR_H = "csr_h", "Harmonised CSR"

    @property
    def is_csr(self) -> bool:
        return self.value.startswith("csr_")

    @property
    def design_rules(self) -> DesignRules | None:
        return next((rules for rules in DesignRules if rules.value == self.value), None)

    @property
    def girder_rules(self) -> GirderRules | None:
        return next((rules for rules in GirderRules if rules.value == self.value), None)


class Solas(Coded):
    """How SOLAS II-1/11, on the testing of tanks, stands to the ship."""

    APPLIES = "applies", "SOLAS ship"
    EXEMPT = "exempt", "SOLAS ship whose flag has granted an exemption or equivalent for tank tests"
    OUTSIDE = "outside", "Not a SOLAS ship"


@dataclass(frozen=True)
class Newbuilding:
    """`ship_type`, `society` and `hull_construction` hold the ship record's codes. None means "not known".

    `contracted_on` is the date of contract for construction. `delivered_on` may be the planned day.
    The three fields that cannot be unknown default to the answer that asks most of the ship.
    """

    ship_type: str
    society: str = ""
    rules: RuleSet | None = None
    hull_construction: str = ""
    rule_length_m: Decimal | None = None
    load_line_length_m: Decimal | None = None
    depth_m: Decimal | None = None
    gross_tonnage: int | None = None
    deadweight_t: int | None = None
    contracted_on: date | None = None
    keel_laid_on: date | None = None
    delivered_on: date | None = None

    unrestricted: bool = True
    international: bool = True
    solas: Solas = Solas.APPLIES

    carries_crude: bool | None = None
    single_strength_deck: bool | None = None
    full_double_bottom: bool | None = None
    # Continuous longitudinal bulkheads from the bottom to the strength deck. A double hull has them.
    inner_bulkheads: bool | None = None
    # Of a bulk carrier: 150 m or longer, and designed for cargo of 1.0 t/m³ or more.
    bc_a_or_b: bool | None = None
    ice_strengthened: bool | None = None
    # Meant for long service in air below -10 °C.
    cold_service: bool | None = None
