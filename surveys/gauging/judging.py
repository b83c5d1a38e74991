"""Puts a report's readings before the rules. No Django: `hullbook gauge` and the workers both use it."""

from dataclasses import dataclass

import numpy as np

from rulecore.diminution import Band, Criteria, Flags, Ints, MemberResults, Verdict, judge, judge_members
from surveys.gauging.reading.report import GaugingReport
from surveys.gauging.reading.results import LimitKind

BAND_TEXT = {
    Band.LAST_QUARTER: "the last quarter of the margin",
    Band.HALF_MILLIMETRE: "within 0.5 mm of the renewal thickness",
}


@dataclass(frozen=True)
class Judgement:
    criteria: Criteria
    verdict: Ints
    members: MemberResults


def band_of_ship(is_csr: bool) -> Band:
    return Band.HALF_MILLIMETRE if is_csr else Band.LAST_QUARTER


def sheet_criteria(as_built_um: Ints, limit_um: Ints, limit_kind: Ints, coat_um: Ints, band: Ints | Band) -> Criteria:
    bands = np.broadcast_to(np.asarray(band, np.int64), limit_um.shape)
    return Criteria(as_built_um, limit_um, bands, limit_kind == LimitKind.S31_RENEWAL_THICKNESS, coat_um)


def judge_readings(member: Ints, gauged_um: Ints, held: Flags, criteria: Criteria) -> Judgement:
    verdict = np.where(held, Verdict.NOT_ASSESSED, judge(gauged_um, criteria))
    return Judgement(criteria, verdict, judge_members(member, gauged_um, criteria, ~held))


def judge_without_ship(report: GaugingReport) -> Judgement:
    """With no ship to say whether the CSR apply, a CSR form or a renewal-thickness heading says so."""
    readings = report.readings
    csr = report.on_csr_form() | (readings.limit_kind >= LimitKind.RENEWAL_THICKNESS)
    band = np.where(csr, Band.HALF_MILLIMETRE, Band.LAST_QUARTER)
    criteria = sheet_criteria(readings.as_built_um, readings.limit_um, readings.limit_kind, readings.coat_um, band)
    return judge_readings(readings.member, readings.gauged_um, report.held, criteria)


def count_verdicts(verdicts: Ints, *, of_members: bool = False) -> dict[str, int]:
    """Worst first, with every verdict present."""
    return {
        verdict.code: int((verdicts == verdict).sum())
        for verdict in sorted(Verdict, reverse=True)
        if of_members or verdict != Verdict.SUSPECT
    }
