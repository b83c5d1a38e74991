"""Which limit governs a member: its plan's, its own rule's, the ship's table's, or the sheet's. No Django."""

from dataclasses import dataclass, replace

from rulecore.additions import corrosion_addition
from rulecore.allowances import AllowanceTable
from rulecore.errors import NotAssessable
from rulecore.hold_frames import open_question
from rulecore.members import OwnRule, Scantling, Vessel
from rulecore.own_limits import own_band, own_limit
from surveys.gauging.judging import Rule


@dataclass(frozen=True)
class Entry:
    """What the register says of a member."""

    scantling: Scantling = Scantling()  # noqa: RUF009
    kind_confirmed: bool = False
    renewal_um: int = 0
    plan: str = ""
    addition_from_rules: bool = False


def with_addition(entry: Entry, vessel: Vessel) -> tuple[Scantling, str]:
    """The scantling with the rules' corrosion addition, if it is to take that, and then the clause that gave it."""
    if entry.addition_from_rules and not entry.scantling.addition_um:
        try:
            addition = corrosion_addition(entry.scantling, vessel)
        except NotAssessable:
            return entry.scantling, ""
        return replace(entry.scantling, addition_um=addition.um), str(addition.clause)
    return entry.scantling, ""


def rule_for(entry: Entry, vessel: Vessel, table: AllowanceTable | None) -> Rule:
    scantling, addition_clause = with_addition(entry, vessel)
    rule = Rule(as_built_um=scantling.as_built_um)
    if entry.renewal_um:
        text = "The approved plan's renewal thickness" + (f" ({entry.plan})" if entry.plan else "")
        rule = replace(rule, kind="plan", text=text, limit_um=entry.renewal_um, settled=True)
    try:
        own = own_band(scantling, vessel, entry.renewal_um) if entry.renewal_um else own_limit(scantling, vessel)
    except NotAssessable as reason:
        own, rule = None, replace(rule, missing=str(reason) if scantling.own_rule else "")
    if entry.renewal_um:
        return replace(rule, own=own)
    if own:
        rule = replace(rule, missing=open_question(scantling) if scantling.own_rule == OwnRule.S31 else "")
        # A hatch cover's limit depends on its kind. An addition worked out here is not yet the approved one.
        settled = own.clause.confirmed and not addition_clause and (entry.kind_confirmed or not scantling.own_rule)
        text = f"{own.clause}: {own.working}" + (
            f" The addition is worked out by {addition_clause}." if addition_clause else ""
        )
        return replace(rule, kind="rule", text=text, limit_um=own.limit_um, settled=settled, own=own)
    if table and not vessel.is_csr and scantling.kind and (allowance := table.rows.get(scantling.kind)):
        base_um = scantling.rule_um if table.on_rule_thickness else 0
        text = (
            f"{table.clause}: {allowance}{' of the rule thickness' if base_um else ''} for "
            f"{scantling.kind.label.lower()}" + ("" if entry.kind_confirmed else " (kind suggested, not confirmed)")
        )
        settled = entry.kind_confirmed and table.clause.confirmed
        return replace(rule, kind="table", text=text, allowance=allowance, base_um=base_um, settled=settled)
    return rule
