"""The limit for each reading of a ship, and where it came from."""

import hashlib
from dataclasses import dataclass

import numpy as np

from fleet.ships.models import Ship
from rulecore.diminution import BAND_CLAUSES, Criteria, Ints
from surveys.gauging.judging import BAND_TEXT, band_of_ship, sheet_criteria
from surveys.gauging.models import LimitSource
from surveys.gauging.reading.results import LimitKind

# Fields of `Reading`, as an array each.
Facts = dict[str, Ints]

_SHEET_LIMITS = {
    LimitKind.ALLOWANCE_MM: "The sheet's allowable diminution",
    LimitKind.ALLOWANCE_PERCENT: "The sheet's allowable diminution, in per cent",
    LimitKind.MINIMUM_THICKNESS: "The sheet's minimum thickness",
    LimitKind.RENEWAL_THICKNESS: "The sheet's renewal thickness",
    LimitKind.S31_RENEWAL_THICKNESS: "The sheet's t_REN; a frame exactly on it is renewed (IACS UR S31)",
}


@dataclass(frozen=True)
class Limits:
    criteria: Criteria
    source: Ints


def limits_for(ship: Ship, facts: Facts) -> Limits:
    band, kinds = band_of_ship(ship.is_csr), facts["sheet_limit_kind"]
    criteria = sheet_criteria(facts["sheet_as_built_um"], facts["sheet_limit_um"], kinds, facts["sheet_coat_um"], band)
    sources = np.zeros(len(LimitKind), np.int64)
    for kind in np.unique(kinds).tolist():
        if kind == LimitKind.NONE:
            sources[kind] = source_id(LimitSource.Kind.NONE, "The sheet gives no limit")
        else:
            coat = ", or at or below t_COAT" if kind == LimitKind.S31_RENEWAL_THICKNESS else ""
            sources[kind] = source_id("sheet", _SHEET_LIMITS[kind], f"{BAND_TEXT[band]} ({BAND_CLAUSES[band]}){coat}")
    return Limits(criteria, sources[kinds])


def source_id(kind: str, limit: str, band: str = "", confirmed: bool = True) -> int:
    digest = hashlib.sha256(repr((str(kind), limit, band, confirmed)).encode()).hexdigest()
    details = {"kind": kind, "limit": limit, "band": band, "confirmed": confirmed}
    return LimitSource.objects.get_or_create(digest=digest, defaults=details)[0].pk
