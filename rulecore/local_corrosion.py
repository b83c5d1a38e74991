"""Judges pitting, grooving and edge corrosion, which may go below the limit for general corrosion.

A finding is put through every check that its figures allow. The worst outcome is the verdict, so a figure that fails
calls for renewal even while another is missing.
"""

from dataclasses import dataclass, field, replace
from decimal import Decimal

import numpy as np

from rulecore import hold_frames
from rulecore.allowances import Allowance
from rulecore.citations import Clause
from rulecore.diminution import Band, Criteria, Verdict, judge
from rulecore.errors import NotAssessable
from rulecore.members import BULK_SHIPS, FRAMES, Coded, Exposure, MemberKind, OwnRule, Scantling, Vessel, Zone
from rulecore.own_limits import own_band
from rulecore.units import mm, percent_of


class LocalKind(Coded):
    PITTING = "pitting", "Pitting"
    GROOVING = "grooving", "Grooving"
    EDGE = "edge", "Edge corrosion"
    OPENING_EDGE = "opening_edge", "Corrosion at the edge of an opening"


_TANKERS = Clause("IACS UR Z10.4", "Rev.18", "8.2")
_BULK_CARRIERS = Clause("IACS UR Z10.2", "Rev.37", "8.2.2")
_NUMBERS = {LocalKind.EDGE: "8.3.1-2", LocalKind.OPENING_EDGE: "8.3.3", LocalKind.GROOVING: "8.4"}
TANKER_CLAUSES = {kind: replace(_TANKERS, number=_NUMBERS.get(kind, _TANKERS.number)) for kind in LocalKind}
BULK_CARRIER_CLAUSES = {
    kind: replace(_BULK_CARRIERS, number=_NUMBERS.get(kind, _BULK_CARRIERS.number)) for kind in LocalKind
}
SIDE_STRUCTURE = replace(_BULK_CARRIERS, number="8.2.1")

PITTING_BELOW_PCT = 20
EDGE_BELOW_PCT = 25
GROOVE_UP_TO_PCT, GROOVE_UP_TO_MM = 15, 30
RIM_UP_TO_PCT, RIM_UP_TO_MM = 20, 100
GROOVE_LEAST_UM = 6000
FRAME_PCT, BESIDE_FRAME_PCT = 75, 70
_FRAMED_PLATING = frozenset({MemberKind.SIDE_SHELL, MemberKind.HOPPER_PLATING, MemberKind.TOPSIDE_PLATING})


@dataclass(frozen=True)
class LocalFinding:
    """What was found. 0 and None mean "not measured"."""

    kind: LocalKind
    least_um: int
    # Across the plate's section, or across the stiffener's breadth or height.
    average_um: int = 0
    intensity_pct: Decimal | None = None
    # The breadth of the groove or of the corroded band.
    extent_mm: int = 0
    # The web height or flange breadth, by default the member's breadth; or an opening's least dimension.
    reference_mm: int = 0


@dataclass(frozen=True)
class LocalResult:
    """`limit_um` is the limit of the check that decided, or 0. `clause` is None for general corrosion."""

    verdict: Verdict
    limit_um: int
    clause: Clause | None
    working: str


@dataclass
class _Checks:
    """The checks made so far on one finding."""

    finding: LocalFinding
    scantling: Scantling
    vessel: Vessel
    general_um: int
    made: list[LocalResult] = field(default_factory=list)

    def note(self, words: str) -> None:
        self.made.append(LocalResult(Verdict.ACCEPTABLE, 0, None, words))

    def missing(self, what: str, clause: Clause | None = None) -> None:
        self.made.append(LocalResult(Verdict.NOT_ASSESSED, 0, clause, f"Enter {what}."))

    def least(self, limit_um: int, clause: Clause, source: str, *, fails_on_limit: bool = False) -> None:
        least_um = self.finding.least_um
        fails = least_um < limit_um or (fails_on_limit and least_um == limit_um)
        outcome = ("is not above" if fails_on_limit else "is below") if fails else "meets"
        words = f"The least thickness {mm(least_um)} {outcome} {mm(limit_um)} mm, {source}."
        self.made.append(LocalResult(Verdict.RENEW if fails else Verdict.ACCEPTABLE, limit_um, clause, words))

    def general(self, which: str, value_um: int) -> None:
        """Judge a thickness as a gauging is judged, with the ship's or the member's band."""
        if self.general_um <= 0:
            return self.missing("the member's renewal thickness")
        coat_um, renews_on_limit = 0, self.scantling.own_rule == OwnRule.S31
        try:
            if own := own_band(self.scantling, self.vessel, self.general_um):
                coat_um = own.coat_um
        except NotAssessable as reason:
            self.made.append(LocalResult(Verdict.NOT_ASSESSED, 0, None, str(reason)))
        band = Band.HALF_MILLIMETRE if self.vessel.is_csr else Band.LAST_QUARTER
        verdict = _judge(value_um, self.scantling.as_built_um, self.general_um, band, renews_on_limit, coat_um)
        words = (
            f"The {which} thickness {mm(value_um)} {_OUTCOMES[verdict]} the general limit of {mm(self.general_um)} mm."
        )
        self.made.append(LocalResult(verdict, self.general_um, None, words))
        if verdict == Verdict.NOT_ASSESSED:
            self.missing("the as-built thickness")

    def average(self, *, is_needed: bool, clause: Clause | None) -> None:
        if self.finding.average_um > 0:
            self.general("average", self.finding.average_um)
        elif is_needed:
            self.missing("the average thickness across the member", clause)

    def result(self) -> LocalResult:
        deciding = max(self.made, key=lambda check: (check.verdict, check.limit_um > 0))
        if deciding.verdict == Verdict.NOT_ASSESSED:
            deciding = replace(deciding, limit_um=0)
        return replace(deciding, working=" ".join(dict.fromkeys(check.working for check in self.made)))


_OUTCOMES = {
    Verdict.ACCEPTABLE: "meets",
    Verdict.NOT_ASSESSED: "is not below",
    Verdict.SUBSTANTIAL: "is in the substantial band above",
    Verdict.RENEW: "fails",
}


def judge_local(
    finding: LocalFinding,
    scantling: Scantling,
    vessel: Vessel,
    *,
    general_limit_um: int,
    table_local: tuple[Allowance, Clause] | None,
) -> LocalResult:
    """The verdict on a finding. It never raises: what cannot be judged is not assessed, and the working says why.

    A CSR ship is judged by section 8 of UR Z10.2 or Z10.4, and never by `table_local`. A thickness exactly on a local
    limit passes, except on the side structure of a CSR bulk carrier.
    """
    checks = _Checks(finding, scantling, vessel, general_limit_um)
    if finding.least_um <= 0:
        checks.missing("the least thickness found")
        checks.average(is_needed=False, clause=None)
        return checks.result()
    if 0 < finding.average_um < finding.least_um:
        checks.missing("the least and average thicknesses again, as the average cannot be the smaller")
    if finding.intensity_pct is not None and not (
        Decimal(finding.intensity_pct).is_finite() and 0 <= finding.intensity_pct <= 100
    ):
        checks.missing("the pitting intensity as 0 to 100 %")
        checks.finding = replace(finding, intensity_pct=None)
    if vessel.is_csr:
        _csr(checks)
    elif scantling.own_rule == OwnRule.S31 and finding.kind in (LocalKind.PITTING, LocalKind.GROOVING):
        _share_of_as_built(checks, hold_frames.PITS_AND_GROOVES, FRAME_PCT)
        checks.average(is_needed=_is_widespread(checks), clause=hold_frames.PITS_AND_GROOVES)
    elif table_local:
        _by_table(checks, *table_local)
    else:
        checks.note("No allowance for local corrosion is known for this ship, so it is judged as general corrosion.")
        checks.general("least", finding.least_um)
    return checks.result()


def _judge(
    value_um: int, as_built_um: int, limit_um: int, band: Band, on_limit: bool = False, coat_um: int = 0
) -> Verdict:
    criteria = Criteria(*(np.array([figure]) for figure in (as_built_um, limit_um, band, on_limit, coat_um)))
    return Verdict(int(judge(np.array([value_um]), criteria)[0]))


def _is_widespread(checks: _Checks) -> bool:
    """Pitting so dense that the plate as a whole may have failed, under a rule that sets no bound on intensity."""
    finding = checks.finding
    return finding.kind == LocalKind.PITTING and (finding.intensity_pct or 0) >= PITTING_BELOW_PCT


def _by_table(checks: _Checks, allowance: Allowance, clause: Clause) -> None:
    as_built_um, least_um = checks.scantling.as_built_um, checks.finding.least_um
    if limit_um := allowance.limit_um(as_built_um):
        verdict = _judge(least_um, as_built_um, limit_um, Band.LAST_QUARTER)
        words = f"The least thickness {mm(least_um)} {_OUTCOMES[verdict]} {mm(limit_um)} mm, "
        checks.made.append(
            LocalResult(verdict, limit_um, clause, f"{words}as-built {mm(as_built_um)} less {allowance}.")
        )
    else:
        checks.missing("the as-built thickness", clause)
    # A table does not say how far local corrosion may spread, so only the average can show that it is local.
    checks.average(is_needed=True, clause=clause)


def _share_of_as_built(checks: _Checks, clause: Clause, percent: int, *, cap_um: int = 0) -> None:
    """With a cap (Z10.2) the steel must be above the share, but need not be above the cap."""
    as_built_um = checks.scantling.as_built_um
    if as_built_um <= 0:
        return checks.missing("the as-built thickness", clause)
    share_um, source = percent_of(percent, as_built_um), f"{percent} % of as-built {mm(as_built_um)}"
    if 0 < cap_um < share_um:
        checks.least(cap_um, clause, f"t_ren, which is less than {source}")
    else:
        checks.least(share_um, clause, source, fails_on_limit=cap_um > 0)


def _csr(checks: _Checks) -> None:
    finding, scantling = checks.finding, checks.scantling
    is_bulk_carrier = checks.vessel.ship_type in BULK_SHIPS
    clause = (BULK_CARRIER_CLAUSES if is_bulk_carrier else TANKER_CLAUSES)[finding.kind]
    if checks.general_um <= 0:
        if finding.kind == LocalKind.GROOVING:
            checks.least(GROOVE_LEAST_UM, clause, "the least for any groove")
        return checks.missing("the member's renewal thickness", clause)
    if is_bulk_carrier:
        _side_structure(checks)
        if scantling.kind in FRAMES and finding.kind == LocalKind.PITTING:
            # A frame has no other criterion for pitting, and this one sets no bound on intensity.
            return checks.average(is_needed=finding.least_um < checks.general_um, clause=SIDE_STRUCTURE)

    is_local = _is_local(checks, clause)
    if is_local is False and finding.kind != LocalKind.GROOVING:
        return checks.general("least", finding.least_um)
    # The rule judges a wide groove by its average. We also hold it to the depth allowed to a narrow one.
    _csr_least(checks, clause)
    needs_average = finding.kind in (LocalKind.PITTING, LocalKind.EDGE) or is_local is False
    checks.average(is_needed=needs_average, clause=clause)


def _side_structure(checks: _Checks) -> None:
    scantling = checks.scantling
    faces_hold = bool({None, Exposure.DRY_BULK} & set(scantling.faces))
    if scantling.kind in FRAMES:
        _share_of_as_built(checks, SIDE_STRUCTURE, FRAME_PCT, cap_um=checks.general_um)
    elif scantling.kind in _FRAMED_PLATING and faces_hold and Zone.CLEAR_OF_FRAMES not in scantling.zones:
        checks.note("It is assumed to lie within 30 mm of a hold frame, which is the stricter case.")
        _share_of_as_built(checks, SIDE_STRUCTURE, BESIDE_FRAME_PCT, cap_um=checks.general_um)
    elif scantling.kind is None and checks.finding.least_um <= percent_of(FRAME_PCT, scantling.as_built_um):
        checks.missing("the kind of member, as side structure has stricter limits", SIDE_STRUCTURE)


def _is_local(checks: _Checks, clause: Clause) -> bool | None:
    """Whether the finding is small enough for the local criteria; None if that cannot be told."""
    finding = checks.finding
    extent_mm = finding.extent_mm
    if finding.kind == LocalKind.PITTING:
        if finding.intensity_pct is None:
            checks.missing("the pitting intensity", clause)
            return None
        is_local = finding.intensity_pct < PITTING_BELOW_PCT
        size, bound = f"An intensity of {finding.intensity_pct} %", f"under {PITTING_BELOW_PCT} %"
    else:
        reference_mm = finding.reference_mm
        if finding.kind == LocalKind.OPENING_EDGE:
            percent, most_mm, reference = RIM_UP_TO_PCT, RIM_UP_TO_MM, "the opening's least dimension"
        else:
            reference_mm = reference_mm or checks.scantling.breadth_mm
            is_groove = finding.kind == LocalKind.GROOVING
            percent, most_mm = (GROOVE_UP_TO_PCT, GROOVE_UP_TO_MM) if is_groove else (EDGE_BELOW_PCT, 0)
            reference = "the web height" if is_groove else "the flange breadth or flat bar height"
        is_too_wide = 0 < most_mm < extent_mm
        if extent_mm <= 0 or (reference_mm <= 0 and not is_too_wide):
            checks.missing("the breadth of the corroded band" if extent_mm <= 0 else reference, clause)
            return None
        size = f"A breadth of {extent_mm} mm"
        if most_mm:
            is_local = not is_too_wide and 100 * extent_mm <= percent * reference_mm
            bound = f"within {most_mm} mm" + ("" if is_too_wide else f" and {percent} % of {reference_mm} mm")
        else:
            is_local, bound = 100 * extent_mm < percent * reference_mm, f"under {percent} % of {reference_mm} mm"
    checks.note(f"{size} is {bound}." if is_local else f"{size} is not {bound}, so it is judged as general corrosion.")
    return is_local


def _csr_least(checks: _Checks, clause: Clause) -> None:
    kind, general_um = checks.finding.kind, checks.general_um
    if kind == LocalKind.OPENING_EDGE:
        source = "t_ren less 1.0, the least for an edge, which may be cropped back if the opening grows by at most 10 %"
        return checks.least(max(general_um - 1000, 1), clause, source)
    gross_um = checks.scantling.as_built_um - checks.scantling.voluntary_um
    is_groove = kind == LocalKind.GROOVING
    percent, below_um = (75, 500) if is_groove else (70, 1000)
    if gross_um <= 0:
        if is_groove:
            checks.least(GROOVE_LEAST_UM, clause, "the least for any groove")
        return checks.missing("the as-built thickness", clause)
    limit_um = max(min(percent_of(percent, gross_um), general_um - below_um), GROOVE_LEAST_UM if is_groove else 1)
    source = f"the lesser of {percent} % of {mm(gross_um)} and t_ren {mm(general_um)} less {mm(below_um)}"
    checks.least(limit_um, clause, source + (", but at least 6.0" if is_groove else ""))
