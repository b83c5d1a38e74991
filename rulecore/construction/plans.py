"""The hull plans that a society approves. Only the first two CSR list them, so for other ships this is a template."""

from rulecore.construction import clauses
from rulecore.construction.coating_standards import under_ballast_pspc, under_cargo_oil_pspc
from rulecore.construction.documents import Document
from rulecore.construction.scope import any_of
from rulecore.construction.ship import TANKERS, Newbuilding, RuleSet

EVERY_SHIP = {
    "midship_section": "Midship section and other transverse sections",
    "profile_and_decks": "Construction profile and decks",
    "shell_expansion": "Shell expansion",
    "bulkheads": "Watertight and tank bulkheads",
    "cargo_area": "Double bottom, side and framing in the cargo area",
    "fore_end": "Fore end structure",
    "aft_end": "Aft end structure",
    "engine_room": "Engine room structure and seatings",
    "superstructure": "Superstructures and deckhouses",
    "stern_frame": "Stern frame and rudder",
    "welding": "Welding and standard details",
    "openings": "Shell penetrations, sea chests, doors and manholes",
    "access": "Access to spaces",
    "equipment": "Anchoring and mooring equipment, its supports and the equipment number",
    "tank_testing_plan": "Tank testing plan",
}
WITHOUT_HATCHES = frozenset({"oil_tanker", "chemical_tanker", "gas_carrier"})


def plans_for_approval(ship: Newbuilding, *, needs_loading_manual: bool | None = None) -> list[Document]:
    """The same documents for every ship, each marked required or not. The society may ask for more."""
    clause = {RuleSet.CSR_OT: clauses.CSR_OT_PLANS, RuleSet.CSR_BC: clauses.CSR_BC_PLANS}.get(
        ship.rules or RuleSet.IACS
    )
    reason = "From the rules' list of plans." if clause else "From the CSR's lists: check it against the society's own."
    has_hatches = (
        None if ship.ship_type in ("passenger_ship", "ro_ro", "other") else ship.ship_type not in WITHOUT_HATCHES
    )
    pspc = any_of(under_ballast_pspc(ship), under_cargo_oil_pspc(ship))
    agreement = "Coating specification and inspection agreement"
    anodes = None if ship.ship_type in TANKERS else False
    return [
        *(Document(code, title, True, reason, clause) for code, title in EVERY_SHIP.items()),
        Document("hatch_covers", "Hatch covers and coamings", has_hatches, "For ships with cargo hatches.", clause),
        Document("loading_manual", "Loading manual", needs_loading_manual, "Where the rules ask for one.", clause),
        Document(
            "coating_agreement", agreement, pspc.holds, "For ships under a PSPC.", clauses.PSPC_FILE, pspc.missing
        ),
        Document("anodes", "Arrangement of anodes", anodes, "For tankers with anodes in tanks.", clauses.CSR_OT_ANODES),
        Document("lifting_gear", "Supports of masts and cranes", None, "For ships that have them.", clause),
    ]
