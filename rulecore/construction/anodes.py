"""Anodes in a tanker's tanks, against the rules on sparks and gas. The cargo is taken to be flammable."""

from dataclasses import dataclass
from decimal import Decimal

from rulecore.citations import Clause
from rulecore.construction import clauses
from rulecore.construction.results import Check, Judgement, decided, figure, is_amount, judged, stated, undecided
from rulecore.construction.ship import TANKERS, Newbuilding, RuleSet
from rulecore.construction.tank_heads import GRAVITY_M_S2
from rulecore.members import Coded

# UR F1's 28 kg m, which is ClassNK's figure too; and that of the CSR for oil tankers.
DROP_ENERGY_J = 28 * GRAVITY_M_S2
CSR_DROP_ENERGY_J = Decimal(275)
CLAUSES: dict[RuleSet | None, Clause] = {RuleSet.NK_PART_C: clauses.NK_ANODES, RuleSet.CSR_OT: clauses.CSR_OT_ANODES}


class AnodeKind(Coded):
    ZINC = "zinc", "Zinc"
    ALUMINIUM = "aluminium", "Aluminium"
    MAGNESIUM = "magnesium", "Magnesium or its alloy"
    IMPRESSED_CURRENT = "impressed_current", "Impressed current"


class AnodePlace(Coded):
    CARGO_TANK = "cargo_tank", "Cargo tank"
    NEXT_TO_CARGO = "next_to_cargo", "Tank next to a cargo tank"
    OTHER_BALLAST_TANK = "other_ballast_tank", "Tank solely for ballast, clear of cargo tanks"
    OTHER_TANK = "other_tank", "Another tank, clear of cargo tanks"


@dataclass(frozen=True)
class Anode:
    kind: AnodeKind
    place: AnodePlace
    # With its core and fittings.
    mass_kg: Decimal | None = None
    # To its centre from the tank's bottom; or, except under the CSR, from a shelf 1 m wide with a 75 mm upstand.
    height_m: Decimal | None = None
    # Under a hatch or tank cleaning opening, with no structure to shield it.
    under_opening: bool | None = None
    # By a steel core, clear of stress raisers, and not across members that move apart.
    secured: bool | None = None
    on_shell: bool | None = None


def judge_anode(ship: Newbuilding, anode: Anode) -> Judgement:
    """By UR F1, unless the ship's book has its own clause. Whether the anodes protect the steel is not judged."""
    clause, is_csr = CLAUSES.get(ship.rules, clauses.F1_ANODES), ship.rules == RuleSet.CSR_OT
    if ship.ship_type not in TANKERS:
        return judged(undecided("Anode", "The rules held here cover only the anodes of tankers.", clause))
    near_cargo = anode.place in (AnodePlace.CARGO_TANK, AnodePlace.NEXT_TO_CARGO)
    checks = [_permitted(anode, near_cargo, is_csr, clause)]
    if anode.kind == AnodeKind.ALUMINIUM and near_cargo:
        checks.append(_drop_energy(anode, CSR_DROP_ENERGY_J if is_csr else DROP_ENERGY_J, clause))
    if anode.kind == AnodeKind.ALUMINIUM and (near_cargo or is_csr):
        checks.append(stated("Under an opening", "under_opening", anode.under_opening, clause, wanted=False))
    checks.append(stated("Properly secured", "secured", anode.secured, clause))
    if is_csr:
        checks.append(stated("Fixed to the shell", "on_shell", anode.on_shell, clause, wanted=False))
    return judged(*checks)


def _permitted(anode: Anode, near_cargo: bool, is_csr: bool, clause: Clause) -> Check:
    subject, where = "Kind of anode", f"{anode.kind.label}. {anode.place.label}"
    barred = False
    if anode.kind == AnodeKind.MAGNESIUM:
        barred = anode.place != AnodePlace.OTHER_BALLAST_TANK if is_csr else near_cargo
    elif anode.kind == AnodeKind.IMPRESSED_CURRENT:
        barred, clause = anode.place == AnodePlace.CARGO_TANK, clause if is_csr else clauses.F1_ANODES
    return decided(subject, not barred, f"{where}: {'not permitted' if barred else 'permitted'}.", clause)


def _drop_energy(anode: Anode, limit_j: Decimal, clause: Clause) -> Check:
    """Exactly the limit passes."""
    subject = "Energy if it fell"
    if not (is_amount(anode.mass_kg) and anode.mass_kg and is_amount(anode.height_m)):
        return undecided(subject, "Enter the anode's mass and height.", clause, "mass_kg", "height_m")
    energy_j = anode.mass_kg * GRAVITY_M_S2 * anode.height_m
    product = f"{figure(anode.mass_kg)} kg × {GRAVITY_M_S2} × {figure(anode.height_m)} m = {figure(energy_j)} J"
    return decided(subject, energy_j <= limit_j, f"{product}, against at most {figure(limit_j)} J.", clause)
