"""As-built thickness against what the rules require. A voluntary addition never counts towards it."""

from rulecore.construction import clauses
from rulecore.construction.results import Judgement, decided, judged, undecided
from rulecore.construction.ship import RuleSet
from rulecore.members import Scantling
from rulecore.units import mm

NET_RULES = {
    RuleSet.NK_PART_C: clauses.NK_THICKNESS,
    RuleSet.CSR_OT: clauses.CSR_OT_THICKNESS,
    RuleSet.CSR_BC: clauses.CSR_BC_THICKNESS,
    RuleSet.CSR_H: clauses.CSR_H_THICKNESS,
}


def rounded_net_um(calculated_um: int) -> int:
    """To the nearest half millimetre; a quarter goes up."""
    return (calculated_um + 250) // 500 * 500


def judge_thickness(rules: RuleSet | None, member: Scantling) -> Judgement:
    """As-built less the voluntary addition must reach the gross requirement, and the net one plus its addition.

    Exactly the requirement passes. Only the books in `NET_RULES` round, and only the net thickness. As-built is the
    nominal thickness, so no mill tolerance is allowed on it.
    """
    clause = NET_RULES.get(rules) if rules else None
    if member.as_built_um <= 0:
        return judged(undecided("Thickness", "Enter the as-built thickness.", clause, "as_built_um"))
    figures = {name: getattr(member, name) for name in ("voluntary_um", "rule_um", "net_um", "addition_um")}
    if negative := [name for name, um in figures.items() if um < 0]:
        return judged(undecided("Thickness", "A thickness cannot be negative.", clause, *negative))
    if not member.rule_um and not member.net_um:
        return judged(undecided("Thickness", "Enter the rule thickness, gross or net.", clause, "rule_um"))

    gross_um = member.as_built_um - member.voluntary_um
    offered = f"As-built {mm(member.as_built_um)} mm"
    if member.voluntary_um:
        offered += f" less {mm(member.voluntary_um)} mm voluntary addition is {mm(gross_um)} mm"
    checks = []
    if member.rule_um:
        working = f"{offered}, against a rule thickness of {mm(member.rule_um)} mm."
        checks.append(decided("Gross thickness", gross_um >= member.rule_um, working, clause))
    if member.net_um:
        net_um = rounded_net_um(member.net_um) if clause else member.net_um
        net = f"{mm(net_um)} mm net" + (f" (rounded from {mm(member.net_um)})" if net_um != member.net_um else "")
        required_um = net_um + member.addition_um
        if member.addition_um:
            working = f"{offered}, against {net} + {mm(member.addition_um)} mm addition = {mm(required_um)} mm."
            checks.append(decided("Net thickness", gross_um >= required_um, working, clause))
        elif gross_um < net_um:
            checks.append(decided("Net thickness", False, f"{offered}, against {net} before any addition.", clause))
        elif not member.rule_um:
            checks.append(undecided("Net thickness", "Enter the corrosion addition.", clause, "addition_um"))
    return judged(*checks)
