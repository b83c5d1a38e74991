"""What the Ship Construction File must hold (UR Z23)."""

from datetime import date

from rulecore.citations import Clause
from rulecore.construction import clauses
from rulecore.construction.coating_standards import under_ballast_pspc, under_cargo_oil_pspc
from rulecore.construction.documents import Document
from rulecore.construction.scope import Covered, ThreeDates, all_of, answered, any_of, contracted_from, reaches
from rulecore.construction.ship import TANKERS, Newbuilding
from rulecore.construction.wording import ask_for
from rulecore.members import BULK_SHIPS
from rulecore.survey.dates import in_words

FILE_FROM = date(2008, 1, 1)
TRANSIT_REGISTER_FROM = date(2021, 7, 1)
ACCESS_MANUAL_FROM = date(2006, 1, 1)
GOAL_BASED_DATES = ThreeDates(date(2016, 7, 1), date(2017, 7, 1), date(2020, 7, 1))

EVERY_SHIP = {
    "as_built_drawings": "As-built drawings, with scantlings, materials, wastage allowances, seams and welds",
    "critical_areas": "Critical areas, and others that need close attention",
    "stability_booklet": "Trim and stability booklet",
    "forging_certificates": "Certificates of forgings and castings welded into the hull",
    "closing_appliances": "Details of watertight and weathertight equipment",
    "rudder_records": "Rudder drawings, fit-up records and clearances",
    "tank_testing_plan": "Tank testing plan",
    "corrosion_protection": "Corrosion protection specifications",
    "anti_fouling": "Anti-fouling specification and maker's declaration",
    "docking_plan": "Docking plan, with the penetrations examined in dock",
}
IF_APPLICABLE = {
    "in_water_survey": ("Details for in-water survey", "Required if the ship is to be surveyed in the water."),
    "door_manuals": ("Manuals for bow, side and stern doors", "Required if the ship has such doors."),
}
GOAL_BASED = {
    "design_limits": "Design parameters that limit operation, and the rules applied",
    "rule_alternatives": "Alternatives to the rules, with their equivalence calculations",
    "renewal_scantlings": "Renewal and as-built thickness and voluntary addition of every member",
    "minimum_modulus": "Minimum hull girder modulus along the length, with deck, bottom and neutral axis zone values",
    "materials_list": "List of hull materials, with a way to record changes",
    "general_plans": "General arrangement, capacity and dangerous area plans",
    "instrument_manual": "Loading instrument's instruction manual",
    "maintenance_manuals": "Operation and maintenance manuals",
    "prone_areas": "Plans of the areas prone to yielding, buckling, fatigue and corrosion",
    "calculations": "Strength and fatigue calculations (may be held ashore)",
    "yard_plans": "Yard plans and lines plan (may be held ashore)",
    "file_index": "List of the file's documents, with access to those held ashore",
}


def is_goal_based(ship: Newbuilding) -> Covered:
    """Whether SOLAS II-1/3-10 applies. It leaves out ore and combination carriers."""
    return all_of(
        ship.ship_type in ("oil_tanker", "bulk_carrier") and ship.international,
        reaches("load_line_length_m", ship.load_line_length_m, 150),
        GOAL_BASED_DATES.cover(ship),
    )


def construction_file_contents(ship: Newbuilding, *, needs_loading_manual: bool | None = None) -> list[Document]:
    """The same documents for every ship, each marked required or not.

    `needs_loading_manual` is the answer of `rulecore.loading.requirements`.
    """
    goal_based = is_goal_based(ship)
    clause = clauses.GOAL_BASED_FILE if goal_based.holds else clauses.CONSTRUCTION_FILE
    has_file = any_of(contracted_from(ship, FILE_FROM), goal_based)
    every = f"For ships contracted from {in_words(FILE_FROM)}."
    goals = f"For oil tankers and bulk carriers of 150 m or more that are {GOAL_BASED_DATES}."
    goals_clause = clauses.GOAL_BASED_FILE if goal_based.holds else clauses.GOAL_BASED_SCOPE
    pspc = any_of(under_ballast_pspc(ship), under_cargo_oil_pspc(ship))
    transits = contracted_from(ship, TRANSIT_REGISTER_FROM)
    transits_for = f"For ships contracted from {in_words(TRANSIT_REGISTER_FROM)}."
    return [
        *(_document(code, title, has_file, every, clause) for code, title in EVERY_SHIP.items()),
        Document("loading_manual", "Loading manual", needs_loading_manual, "Where the rules ask for one.", clause),
        _access_manual(ship),
        _document("transit_register", "Register of cable transits", transits, transits_for, clauses.TRANSIT_REGISTER),
        _document("coating_file", "Coating Technical File", pspc, "For ships under a PSPC.", clauses.PSPC_DATES),
        *(Document(code, title, None, reason, clause) for code, (title, reason) in IF_APPLICABLE.items()),
        *(_goal_based(ship, code, goal_based, goals, goals_clause) for code in GOAL_BASED),
    ]


def _document(code: str, title: str, covered: Covered, reason: str, clause: Clause) -> Document:
    reason += f" {ask_for(covered.missing)}" if covered.missing else ""
    return Document(code, title, covered.holds, reason, clause, covered.missing)


def _goal_based(ship: Newbuilding, code: str, covered: Covered, reason: str, clause: Clause) -> Document:
    is_csr = ship.rules is not None and ship.rules.is_csr
    if is_csr and not covered.holds and code in ("renewal_scantlings", "minimum_modulus"):
        return Document(code, GOAL_BASED[code], True, "Every CSR ship carries these.", clauses.CSR_PLANS_ON_BOARD)
    return _document(code, GOAL_BASED[code], covered, reason, clause)


def _access_manual(ship: Newbuilding) -> Document:
    code, title = "access_manual", "Ship Structure Access Manual, with the critical areas of each space"
    reason = (
        "For oil tankers of 500 GT or more and bulk carriers of 20,000 GT or more, "
        f"laid down from {in_words(ACCESS_MANUAL_FROM)}."
    )
    is_tanker = ship.ship_type in TANKERS
    covered = all_of(
        is_tanker or ship.ship_type in BULK_SHIPS,
        reaches("gross_tonnage", ship.gross_tonnage, 500 if is_tanker else 20_000),
        _laid_down_from(ship, ACCESS_MANUAL_FROM),
    )
    if covered.holds and (ship.ship_type == "chemical_tanker" or not ship.international):
        reason += " A surveyor decides for a chemical tanker, which needs one if it carries oil, and in home trade."
        return Document(code, title, None, reason, clauses.ACCESS_MANUAL)
    return _document(code, title, covered, reason, clauses.ACCESS_MANUAL)


def _laid_down_from(ship: Newbuilding, day: date) -> Covered:
    if ship.keel_laid_on:
        return Covered(ship.keel_laid_on >= day)
    if ship.delivered_on and ship.delivered_on < day:
        return Covered(False)
    return answered("keel_laid_on", contracted_from(ship, day).holds or None)
