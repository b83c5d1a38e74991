"""Puts readings before the rules. No Django: `hullbook gauge` and the workers both use it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from rulecore.diminution import (
    BAND_CLAUSES,
    Band,
    Criteria,
    Flags,
    Ints,
    MemberResults,
    Verdict,
    judge,
    judge_members,
    limit_from_percent,
)
from surveys.gauging.reading.report import GaugingReport
from surveys.gauging.reading.results import LimitKind
from surveys.gauging.reading.sheet_limits import IMPOSSIBLE_LOSS_PCT

if TYPE_CHECKING:  # The rule books are loaded only when a table or a ship calls for them.
    from rulecore.allowances import Allowance
    from rulecore.own_limits import OwnLimit

# Fields of `Reading`, as an array each.
Facts = dict[str, Ints]

BAND_TEXT = {
    Band.LAST_QUARTER: "the last quarter of the margin",
    Band.HALF_MILLIMETRE: "within 0.5 mm of the renewal thickness",
}
_SHEET_LIMITS = {
    LimitKind.ALLOWANCE_MM: "The sheet's allowable diminution",
    LimitKind.ALLOWANCE_PERCENT: "The sheet's allowable diminution, in per cent",
    LimitKind.MINIMUM_THICKNESS: "The sheet's minimum thickness",
    LimitKind.RENEWAL_THICKNESS: "The sheet's renewal thickness",
    LimitKind.S31_RENEWAL_THICKNESS: "The sheet's t_REN; a frame exactly on it is renewed (IACS UR S31)",
}
_S31_ACTION = "Blast and coat the frame, and fit tripping brackets (IACS UR S31)."


@dataclass(frozen=True)
class Rule:
    """A member's limit apart from any sheet: a thickness, or an allowance off `base_um` or else off as-built."""

    kind: str = ""  # plan, rule or table
    text: str = ""
    as_built_um: int = 0
    limit_um: int = 0
    allowance: "Allowance | None" = None
    base_um: int = 0
    # Whether it governs outright. Otherwise the stricter of it and the sheet's limit does.
    settled: bool = False
    own: "OwnLimit | None" = None
    # Why the member's own rule cannot be worked. Until it can, the member is never acceptable.
    missing: str = ""


class Source(NamedTuple):
    """Where a limit and its band came from."""

    kind: str
    limit: str
    band: str = ""
    # What the member's own rule asks while it is in that rule's coating band.
    action: str = ""
    confirmed: bool = True


@dataclass(frozen=True)
class Limits:
    """For each reading: its criteria, its place in `sources`, and what the plan, rule or table alone would give."""

    criteria: Criteria
    source: Ints
    sources: list[Source]
    rule_limit_um: Ints


@dataclass(frozen=True)
class Judgement:
    criteria: Criteria
    verdict: Ints
    members: MemberResults


def band_of_ship(is_csr: bool) -> Band:
    return Band.HALF_MILLIMETRE if is_csr else Band.LAST_QUARTER


def sheet_facts(report: GaugingReport) -> Facts:
    readings = report.readings
    names = ("as_built_um", "voluntary_um", "coat_um", "limit_um", "limit_kind", "limit_stated")
    return {"gauged_um": readings.gauged_um} | {f"sheet_{name}": getattr(readings, name) for name in names}


def sheet_criteria(facts: Facts, band: Ints | Band) -> Criteria:
    """What the sheet alone would have each reading judged against."""
    bands = np.broadcast_to(np.asarray(band, np.int64), facts["sheet_limit_um"].shape)
    on_s31 = facts["sheet_limit_kind"] == LimitKind.S31_RENEWAL_THICKNESS
    return Criteria(facts["sheet_as_built_um"], facts["sheet_limit_um"], bands, on_s31, facts["sheet_coat_um"])


def governing_limits(facts: Facts, band: Ints | Band, rules: Sequence[Rule], rule_of: Ints) -> Limits:
    """A settled rule governs. Otherwise the stricter of the rule and the sheet does."""
    sheet, kinds, stated = sheet_criteria(facts, band), facts["sheet_limit_kind"], facts["sheet_limit_stated"]

    def each(values: list[int | bool]) -> Ints:
        return np.array(values, np.int64)[rule_of]

    planned_um = each([rule.as_built_um for rule in rules])
    as_built_um = np.where(planned_um > 0, planned_um, sheet.as_built_um)
    # A sheet that understates the as-built thickness must not lower the limit that its allowance gives.
    rebased_um = np.select(
        [kinds == LimitKind.ALLOWANCE_MM, kinds == LimitKind.ALLOWANCE_PERCENT],
        [as_built_um - stated, limit_from_percent(as_built_um, stated)],
    )
    sheet_um = np.maximum(sheet.limit_um, rebased_um)

    rule_um, base_um = each([rule.limit_um for rule in rules]), each([rule.base_um for rule in rules])
    base_um = np.where(base_um > 0, base_um, as_built_um)
    for allowance in {rule.allowance for rule in rules if rule.allowance}:
        at = (each([rule.allowance == allowance for rule in rules]) > 0) & (base_um > 0)
        rule_um[at] = np.maximum(allowance.limit_um(base_um[at]), 0)

    # An S31 sheet carries the frame's own rule: no percentage table displaces it, and it supplies what is missing.
    on_s31 = sheet.renews_on_limit
    settled = (each([r.settled for r in rules]) > 0) & ~(on_s31 & (each([r.kind == "table" for r in rules]) > 0))
    # A limit that would let most of the steel waste away comes from a slip in the register, and is not relied on.
    rule_um[100 * rule_um < (100 - IMPOSSIBLE_LOSS_PCT) * as_built_um] = 0
    by_rule = (rule_um > 0) & (settled | (rule_um > sheet_um))
    is_open = (each([bool(rule.missing) for rule in rules]) > 0) & ~on_s31
    own_coat_um = each([rule.own.coat_um if rule.own else 0 for rule in rules])
    criteria = Criteria(
        as_built_um,
        np.where(by_rule, rule_um, sheet_um),
        np.where(is_open, Band.UNKNOWN, sheet.band),
        on_s31 | (each([bool(rule.own and rule.own.renews_on_limit) for rule in rules]) > 0),
        np.where(settled & (own_coat_um > 0), own_coat_um, np.maximum(own_coat_um, sheet.coat_um)),
    )
    cases = np.ravel_multi_index(
        (rule_of, kinds, criteria.band, by_rule, rule_um > 0), shape := (len(rules), len(LimitKind), len(Band), 2, 2)
    )
    distinct, source = np.unique(cases, return_inverse=True)
    sources = [_source(rules[rule], *case) for rule, *case in zip(*np.unravel_index(distinct, shape), strict=True)]
    return Limits(criteria, source, sources, rule_um)


def _source(rule: Rule, sheet_kind: int, band: int, by_rule: int, has_rule: int) -> Source:
    if rule.kind and not has_rule:
        rule = replace(
            rule,
            missing=rule.missing
            or f"{rule.text.rstrip('.')}: this gives no credible limit. Check the as-built thickness and the register.",
        )
    if by_rule:
        kind, limit = rule.kind, rule.text
    elif sheet_kind:
        kind, limit = (
            "sheet",
            _SHEET_LIMITS[LimitKind(sheet_kind)] + (f", no more lenient than {rule.text}" if has_rule else ""),
        )
    else:
        return Source(
            "none",
            f"No limit is known. {rule.missing or 'The sheet gives none, and nor do the register and the rules.'}",
        )
    if band == Band.UNKNOWN:
        return Source(kind, f"{limit}. The member's own rule cannot be worked: {rule.missing}")
    text = f"{BAND_TEXT[Band(band)]} ({BAND_CLAUSES[Band(band)]})"
    action = _S31_ACTION if sheet_kind == LimitKind.S31_RENEWAL_THICKNESS else ""
    if rule.own and rule.own.coat_um:
        action = f"{rule.own.band_action} ({rule.own.clause})"
    text += ", or the coating band of its own rule" if action else ""
    return Source(kind, limit, text, action, confirmed=not by_rule or rule.settled)


def judge_readings(member: Ints, gauged_um: Ints, held: Flags, criteria: Criteria) -> Judgement:
    verdict = np.where(held, Verdict.NOT_ASSESSED, judge(gauged_um, criteria))
    return Judgement(criteria, verdict, judge_members(member, gauged_um, criteria, ~held))


def bands_without_ship(report: GaugingReport) -> Ints:
    """With no ship to say whether the CSR apply, a CSR form or a renewal-thickness heading says so."""
    csr = report.on_csr_form() | (report.readings.limit_kind >= LimitKind.RENEWAL_THICKNESS)
    return np.where(csr, Band.HALF_MILLIMETRE, Band.LAST_QUARTER)


def count_verdicts(verdicts: Ints, *, of_members: bool = False) -> dict[str, int]:
    """Worst first, with every verdict present."""
    return {
        verdict.code: int((verdicts == verdict).sum())
        for verdict in sorted(Verdict, reverse=True)
        if of_members or verdict != Verdict.SUSPECT
    }
