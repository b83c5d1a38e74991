"""The inputs that a message can ask for, in the trade's words."""

from collections.abc import Iterable

INPUTS = {
    "society": "the society",
    "rules": "the rules that the ship is built to",
    "rule_length_m": "the rule length",
    "load_line_length_m": "the load line length",
    "depth_m": "the ship's depth",
    "gross_tonnage": "the gross tonnage",
    "deadweight_t": "the deadweight",
    "contracted_on": "the contract date",
    "keel_laid_on": "the date the keel was laid",
    "delivered_on": "the date of delivery",
    "carries_crude": "whether the ship carries crude oil",
    "single_strength_deck": "whether the ship has a single strength deck",
    "full_double_bottom": "whether the double bottom spans the full breadth",
    "inner_bulkheads": "whether the ship has continuous inner longitudinal bulkheads",
    "bc_a_or_b": "whether the ship is BC-A or BC-B",
    "ice_strengthened": "whether the ship is ice strengthened",
    "cold_service": "whether the ship is meant for air below -10 °C",
    "arrangement": "where the space lies",
    "category": "the member's category",
    "region": "where the member lies along the ship",
    "as_built_um": "the as-built thickness",
    "in_cargo_region": "whether the member is in the cargo region",
    "in_ice_belt": "whether the member is in the ice strengthened area",
    "at_superstructure_break": "whether the member is at a break of the superstructure",
    "top_m": "the height of the top",
    "overflow_m": "the height of the top of the overflow",
    "bulkhead_deck_m": "the height of the bulkhead deck",
    "coaming_m": "the height of the top of the hatch coaming",
    "chain_pipe_m": "the height of the top of the chain pipe",
    "damage_waterline_m": "the height of the damage waterline",
    "relief_kpa": "the relief valve setting or design vapour pressure (0 if there is none)",
    "pump_kpa": "the ballast pump's maximum pressure",
    "cargo_density_t_m3": "the greatest cargo density",
    "plan_head_m": "the head on the approved testing plan",
}


def ask_for(names: Iterable[str]) -> str:
    *first, last = (INPUTS[name] for name in names)
    return f"Enter {', '.join(first)} and {last}." if first else f"Enter {last}."
