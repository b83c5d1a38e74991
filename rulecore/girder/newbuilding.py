"""Whether a new ship's section has the least moduli and inertia that its rules ask."""

from dataclasses import replace

from rulecore.additions import csr_bc, csr_h, csr_ot
from rulecore.construction.results import Check, Judgement, decided, judged, undecided
from rulecore.errors import NotAssessable
from rulecore.girder.requirements import required_strength
from rulecore.girder.ship import GirderRules, GirderShip
from rulecore.girder.values import GirderCase
from rulecore.girder.working import at_least

# On the section less half its corrosion additions, the CSR ask 90 % of the UR S7 modulus and UR S11 inertia.
CSR_SHARE = 0.9
CSR_MINIMA = {
    "csr_ot": replace(csr_ot.CLAUSE, number="Section 8, 1.2.2", confirmed=False),
    "csr_bc": replace(csr_bc.CLAUSE, number="Ch 5, Sec 1, 4.2 and 4.4", confirmed=False),
    "csr_h": replace(csr_h.FORMULA, number="Pt 1, Ch 5, Sec 1, 2.3", confirmed=False),
}


def judge_new_section(ship: GirderShip, case: GirderCase) -> Judgement:
    """Without voluntary additions. Exactly the requirement passes, but for ClassNK's from the loads."""
    if case.x_m is None:
        return judged(undecided("Hull girder", "Enter the ship's rule length.", None))
    try:
        by_rules = replace(ship, rules=GirderRules.IACS, csr="") if ship.csr else ship
        required = required_strength(by_rules, case.x_m, case.still_water, case.yield_deck_mpa, case.yield_bottom_mpa)
    except NotAssessable as reason:
        return judged(undecided("Hull girder", str(reason), None))
    clause, share = (CSR_MINIMA[ship.csr], CSR_SHARE) if ship.csr else (required.clause, 1)
    found = case.net50 if ship.csr else case.gross

    def check(subject: str, value: float, limit: float, unit: str, *, exceed: bool = False) -> Check:
        passed = not at_least(limit, value) if exceed else at_least(value, limit)
        working = f"{value:,.3f} {unit} {'net' if ship.csr else 'gross'}, against {limit:,.3f} {unit}."
        if passed and ship.csr and not case.additions_known:
            return undecided(subject, "Give the corrosion additions in the section's file.", clause)
        return decided(subject, passed, working, clause)

    minima = (
        ("Minimum modulus at deck", found.modulus_deck_m3, required.minimum_deck_m3, "m³"),
        ("Minimum modulus at bottom", found.modulus_bottom_m3, required.minimum_bottom_m3, "m³"),
        ("Minimum inertia", found.inertia_m4, required.inertia_m4, "m⁴"),
    )
    checks = [check(subject, value, share * limit, unit) for subject, value, limit, unit in minima if limit]
    if ship.csr:
        return judged(*checks, undecided("Modulus for the loads", "The CSR's own load checks are not held here.", None))
    for place, value, limit, least in (
        ("deck", found.modulus_deck_m3, required.modulus_deck_m3, required.minimum_deck_m3),
        ("bottom", found.modulus_bottom_m3, required.modulus_bottom_m3, required.minimum_bottom_m3),
    ):
        if limit:
            exceed = ship.rules == GirderRules.NK_PART_C and limit != least
            checks.append(check(f"Modulus at {place} for the loads", value, limit, "m³", exceed=exceed))
    return judged(*checks, *(undecided("Modulus for the loads", missing, clause) for missing in required.missing))
