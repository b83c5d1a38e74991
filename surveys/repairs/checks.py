"""New steel against the least that a repair may use."""

from dataclasses import dataclass

from rulecore.errors import NotAssessable
from rulecore.grades import grade_shortfall
from rulecore.repairs import least_repair
from surveys.criteria.selectors import vessel_of
from surveys.gauging.between_reports import present_scantlings
from surveys.gauging.reading.cells import mm_text
from surveys.repairs.models import Extent, Repair


@dataclass(frozen=True)
class Check:
    extent: Extent
    least_um: int = 0
    working: str = ""
    # Why the repair cannot be accepted for this member; "" if it can.
    shortfall: str = ""


def check_repair(repair: Repair) -> list[Check]:
    extents = list(repair.extents.select_related("member").order_by("id"))
    if repair.kind not in Repair.NEW_STEEL:
        return [Check(extent) for extent in extents]
    vessel = vessel_of(repair.ship)
    scantlings, limits = present_scantlings(repair.ship, [extent.member for extent in extents])
    checks = []
    for extent, scantling, limit_um in zip(extents, scantlings, limits.limit_um.tolist(), strict=True):
        try:
            least = least_repair(scantling, vessel, limit_um=limit_um)
        except NotAssessable as reason:
            checks.append(Check(extent, shortfall=f"The least repair thickness is not known. {reason}"))
            continue
        thin = f"{mm_text(repair.thickness_um)} mm is less than the least repair thickness of {mm_text(least.um)} mm."
        shortfalls = [thin * (repair.thickness_um < least.um), grade_shortfall(repair.grade, scantling.grade)]
        working = f"{least.clause}: {least.working}" if least.clause else least.working
        checks.append(Check(extent, least.um, working, " ".join(filter(None, shortfalls))))
    return checks
