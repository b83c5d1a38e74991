"""What the gauged sections can carry, against a manual's approved limits.

No rule spells out this link between wastage and the manual. It is Hullbook's method, and what it offers is for a
surveyor's decision.
"""

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from rulecore.errors import NotAssessable
from rulecore.girder import GirderShip, InServiceCriterion, still_water_capacity, wave_loads
from rulecore.loading.conditions import compare
from rulecore.loading.curves import exceeds, value_at
from rulecore.loading.findings import Check, Topic, Validity, listed
from rulecore.loading.values import LIMIT_NAMES, MOMENT, Case, Condition, Limit, Manual

OUR_METHOD = "Hullbook's method"
# The first special survey falls within five years.
FIRST_GAUGING_AFTER = datetime.timedelta(days=1826)
# Five years to the next special survey, 15 months by which the last was gauged early, and three months' extension.
GAUGING_HOLDS = datetime.timedelta(days=2374)
# UR S11's 110 N/mm2 for ordinary steel, on the 90 % of the section that service leaves.
SHEAR_IN_SERVICE_MPA = 110 / 0.9


@dataclass(frozen=True)
class SectionState:
    """A transverse section as gauged and repaired, with its hull girder verdict."""

    name: str
    x_m: float | None
    verdict: str
    gauged: bool = True
    provisional: bool = False
    stale: bool = False
    reasons: Sequence[str] = ()
    modulus_deck_m3: float | None = None
    modulus_bottom_m3: float | None = None
    yield_deck_mpa: float | None = None
    yield_bottom_mpa: float | None = None
    shear_mpa_per_mn: float | None = None
    fails_at_any_load: bool = False
    gauged_on: datetime.date | None = None
    position_assumed: bool = False
    buckling_usage: float | None = None


@dataclass(frozen=True)
class SectionCapacity:
    """The greatest sea-going still water loads. The shear figures are a guide, and decide nothing."""

    name: str
    x_m: float
    hog_knm: float
    sag_knm: float
    shear_positive_kn: float | None = None
    shear_negative_kn: float | None = None


@dataclass(frozen=True)
class Reduction:
    """The share of the approved moments that is left, the envelope that gives, and the conditions outside it."""

    hog_pct: float
    sag_pct: float
    limits: list[Limit]
    ruled_out: list[str]


@dataclass
class StrengthResult:
    check: Check
    capacities: list[SectionCapacity] = field(default_factory=list)
    reduction: Reduction | None = None
    holds_until: datetime.date | None = None


def check_ungauged(built_on: datetime.date | None, has_gaugings: bool, today: datetime.date) -> StrengthResult:
    """With no section gauged, a manual stands on the as-built scantlings until the first special survey is due."""
    result = StrengthResult(Check(Topic.STRENGTH))
    if has_gaugings:
        why = (
            "The ship has been gauged, but no transverse section has enough readings. Add one, or attach its readings."
        )
    elif built_on is None:
        why = "No section has been gauged, and the ship's age is not known. Enter its delivery date."
    elif today > built_on + FIRST_GAUGING_AFTER:
        why = "The ship is over five years old and no section has been gauged, so its strength is not known."
    else:
        result.holds_until = built_on + FIRST_GAUGING_AFTER
        why = (
            "The ship has not been gauged, and is not yet due to be. "
            f"The manual stands on the as-built scantlings until {result.holds_until}."
        )
    result.check.find(Validity.VALID if result.holds_until else Validity.NOT_ASSESSED, why, OUR_METHOD)
    return result


def check_strength(
    ship: GirderShip,
    manual: Manual,
    sections: Sequence[SectionState],
    recalculated: Sequence[Condition] = (),
    criterion: InServiceCriterion | None = None,
) -> StrengthResult:
    """A capacity exactly equal to the approved limit carries it. `recalculated` are conditions after a modification."""
    result = StrengthResult(check := Check(Topic.STRENGTH))
    shares = {"hog_knm": 1.0, "sag_knm": 1.0}
    for section in sections:
        doubts = _doubts(section)
        for doubt in doubts:
            check.find(Validity.NOT_ASSESSED, f"{section.name} {doubt}", OUR_METHOD)
        before = len(check.findings)
        if not ship.csr and section.gauged:
            try:
                for name, share in _compare_section(result, ship, manual, section, criterion).items():
                    shares[name] = min(shares[name], share)
            except NotAssessable as why:
                check.find(Validity.NOT_ASSESSED, f"{section.name}: {why}", OUR_METHOD)
        if section.gauged and (section.buckling_usage or 0) > 1:
            usage = (
                f"{section.name} has a buckling usage of {100 * (section.buckling_usage or 0):.0f} % under the "
                "approved loads."
            )
            check.find(
                Validity.VALID, f"{usage} Neither the verdict nor any reduced envelope allows for that.", OUR_METHOD
            )
        said = {finding.verdict for finding in check.findings[before:]}
        if section.verdict == "failed":
            # A shortfall against the limits can be the failure's whole cause. Otherwise no envelope is known to help.
            curable = Validity.RESTRICTED in said and not section.fails_at_any_load
            verdict = Validity.RESTRICTED if curable else Validity.NEEDS_REAPPROVAL
            message = f"{section.name} fails the {'CSR ' * bool(ship.csr)}hull girder criteria"
            remedy = " ".join([*section.reasons[:1], "Steel must be renewed or reinforced."])
            check.find(
                verdict, f"{message} under the approved limits." if curable else f"{message}. {remedy}", OUR_METHOD
            )
        elif not doubts and said <= {Validity.VALID}:
            holds = "meets the CSR hull girder criteria" if ship.csr else "carries the approved sea-going moments"
            check.find(Validity.VALID, f"{section.name} {holds}.", OUR_METHOD)
        if ship.csr:
            passed = {"passed": True, "failed": False}.get(section.verdict)
            check.show(
                section.name, "CSR hull girder criteria", "See the section's calculation", None, "", passed=passed
            )
    length_m = ship.rule_length_m or 0
    if not any(section.gauged and 0.3 * length_m <= (section.x_m or -1) <= 0.7 * length_m for section in sections):
        check.find(Validity.NOT_ASSESSED, "No gauged section is known to lie within 0.4 L amidships.", OUR_METHOD)
    if check.verdict == Validity.RESTRICTED:
        result.reduction = _reduce(check, manual, shares, recalculated)
    return result


def check_coverage(
    result: StrengthResult, sections: Sequence[SectionState], bare_frames: Sequence[str], today: datetime.date
) -> None:
    """Sections speak for the ship only while they cover its latest gauging, and that is recent."""
    if bare_frames:
        why = (
            f"The ship has been gauged at frame {', '.join(bare_frames[:10])}, where it has no section. Add one there."
        )
        result.check.find(Validity.NOT_ASSESSED, why, OUR_METHOD)
    if last := max((section.gauged_on for section in sections if section.gauged and section.gauged_on), default=None):
        if today > last + GAUGING_HOLDS:
            why = f"No section has been gauged since {last}, and a special survey has fallen due since then."
            result.check.find(Validity.NOT_ASSESSED, why, OUR_METHOD)
        else:
            result.holds_until = last + GAUGING_HOLDS


def _doubts(section: SectionState) -> list[str]:
    doubts = ["is being worked out again."] * section.stale
    doubts += ["is only taken to be amidships. Enter its position."] * section.position_assumed
    if section.verdict not in ("passed", "failed") or not section.gauged:
        doubts.append(" ".join(["is not assessed.", *section.reasons]))
    elif section.provisional:
        doubts.append("is provisional: some of its deck or bottom members are estimated. Gauge them.")
    return doubts


def _compare_section(
    result: StrengthResult,
    ship: GirderShip,
    manual: Manual,
    section: SectionState,
    criterion: InServiceCriterion | None,
) -> dict[str, float]:
    """The share of each approved moment that the section carries, where that is not all of it."""
    check, x_m = result.check, section.x_m
    if x_m is None or section.modulus_deck_m3 is None or section.modulus_bottom_m3 is None:
        raise NotAssessable("Its position along the ship and its moduli are needed.")
    if section.yield_deck_mpa is None or section.yield_bottom_mpa is None:
        raise NotAssessable("The steel grades of its deck and bottom are needed.")
    capacity = still_water_capacity(
        ship,
        x_m,
        modulus_deck_m3=section.modulus_deck_m3,
        modulus_bottom_m3=section.modulus_bottom_m3,
        yield_deck_mpa=section.yield_deck_mpa,
        yield_bottom_mpa=section.yield_bottom_mpa,
        criterion=criterion,
    )
    for step in capacity.steps:
        check.show(section.name, step.symbol, step.formula, step.value, step.unit, source=step.clause or "")
    check.show(section.name, "Z_act is at least Z_mc", "At deck and bottom", None, "", passed=capacity.meets_minimum)
    if not capacity.meets_minimum:
        message = f"{section.name} is below the least modulus Z_mc. No limit on loading makes up for that: renew steel."
        check.find(Validity.NEEDS_REAPPROVAL, message, OUR_METHOD)
    shares = {}
    for name, sign in (("hog_knm", 1), ("sag_knm", -1)):
        can, approved = getattr(capacity, name), value_at(manual.curve(Case.SEA, name), x_m)
        what = LIMIT_NAMES[name]
        if approved is None:
            message = f"{section.name} is at {x_m:g} m, beyond the positions at which the manual states a {what}."
            check.find(Validity.NOT_ASSESSED, message, OUR_METHOD)
            continue
        carried = not exceeds(sign * approved, sign * can)
        formula = "No more than the section can carry"
        check.show(
            section.name, f"Approved {what}", formula, approved, "kNm", limit=can, passed=carried, source=OUR_METHOD
        )
        if not carried and sign * can <= 0:
            message = f"{section.name} cannot carry the wave {what} alone, so no reduced envelope helps: renew steel."
            check.find(Validity.NEEDS_REAPPROVAL, message, OUR_METHOD)
        elif not carried:
            shares[name] = can / approved
            message = (
                f"{section.name} can carry a {what} of {abs(can):,.0f} kNm. The manual allows {abs(approved):,.0f}."
            )
            check.find(Validity.RESTRICTED, message, OUR_METHOD)
    shear = _shear_guide(check, ship, manual, section, x_m)
    result.capacities.append(SectionCapacity(section.name, x_m, capacity.hog_knm, capacity.sag_knm, **shear))
    return shares


def _shear_guide(check: Check, ship: GirderShip, manual: Manual, section: SectionState, x_m: float) -> dict[str, float]:
    if not section.shear_mpa_per_mn:
        return {}
    try:
        waves = wave_loads(ship, x_m)
    except NotAssessable as why:
        check.show(section.name, "Guide to the shear force", str(why), None, "kN")
        return {}
    total_kn = 1000 * SHEAR_IN_SERVICE_MPA / section.shear_mpa_per_mn
    guide, short = {}, False
    for name, sign in (("shear_positive_kn", 1), ("shear_negative_kn", -1)):
        wave_kn, approved = abs(getattr(waves, name)), value_at(manual.curve(Case.SEA, name), x_m)
        guide[name] = sign * (total_kn - wave_kn)
        formula = f"1000 × (110 / 0.9) / {section.shear_mpa_per_mn:.3f} − {wave_kn:,.0f}, for ordinary steel"
        check.show(section.name, f"Guide to the {LIMIT_NAMES[name]}", formula, guide[name], "kN", source=OUR_METHOD)
        short |= approved is not None and exceeds(sign * approved, sign * guide[name])
    if short:
        message = (
            f"At {section.name}, the approved shear force is more than ordinary steel of the gauged thickness would "
            "carry. This does not decide the verdict: check it against the grades of the side and bulkheads."
        )
        check.find(Validity.VALID, message, OUR_METHOD)
    return guide


def _reduce(check: Check, manual: Manual, shares: dict[str, float], recalculated: Sequence[Condition]) -> Reduction:
    """The weakest section speaks for the whole length, and for every case: the others are only samples of the wear."""
    hog_pct, sag_pct = (math.floor(1000 * shares[name]) / 10 for name in ("hog_knm", "sag_knm"))
    limits = [
        replace(
            limit,
            hog_knm=limit.hog_knm and limit.hog_knm * hog_pct / 100,
            sag_knm=limit.sag_knm and max(limit.sag_knm, limit.sag_knm * sag_pct / 100),
        )
        for limit in manual.limits
    ]
    subject, reduced, ruled_out = "Reduced envelope", replace(manual, limits=limits), []
    for what, pct in (("Hogging moments", hog_pct), ("Sagging moments", sag_pct)):
        check.show(subject, what, "The least capacity / approved limit, rounded down", pct, "%", source=OUR_METHOD)
    for condition in [*manual.conditions, *recalculated]:
        worst, _ = compare(condition, reduced, MOMENT)
        if worst and worst.over and condition.name not in ruled_out:
            ruled_out.append(condition.name)
            what = f"Moment at {worst.x_m:g} m"
            check.show(subject, f"“{condition.name}”", what, worst.value, "kNm", limit=worst.limit, passed=False)
    check.find(
        Validity.RESTRICTED,
        f"The reduced envelope is {hog_pct:g} % of the approved hogging moments and {sag_pct:g} % of the sagging ones. "
        f"It rules out {listed(ruled_out) or 'none of the conditions in the manual'}.",
        OUR_METHOD,
    )
    return Reduction(hog_pct, sag_pct, limits, ruled_out)
