"""A column of a table, and the roles it can have."""

from dataclasses import dataclass

# Every role a column can have, as the mapping page words it.
ROLES = {
    "name": "Member name",
    "item": "Item number or letter",
    "strake": "Strake",
    "frame": "Frame",
    "space": "Tank or hold",
    "location": "Location",
    "part": "Part of the member",
    "side": "Side (P, S or C)",
    "point": "Point on the member",
    "as_built": "As-built thickness",
    "gauged": "Gauged thickness",
    "allowance": "Allowable diminution",
    "minimum_thickness": "Minimum thickness",
    "renewal_thickness": "Renewal thickness",
    "limit": "Limit: a diminution or a thickness",
    "coat_thickness": "t_COAT (UR S31)",
    "voluntary": "Voluntary addition",
    "diminution": "Diminution, as the firm worked it out",
    "remaining": "Remaining addition, as the firm worked it out",
    "mean_diminution": "Mean diminution",
    "mean_remaining": "Mean remaining addition",
    "mean": "Mean of the readings",
    "least": "Least of the readings",
    "mark": "The firm's mark (R, S, OK)",
    "serial": "Line number",
    "ignored": "Not used",
}
LABELS = frozenset({"name", "item", "strake", "frame", "space", "location", "part", "side", "point"})
LIMITS = frozenset({"allowance", "minimum_thickness", "renewal_thickness", "limit"})
SCANTLINGS = LIMITS | {"as_built", "coat_thickness", "voluntary"}
DERIVED = frozenset({"diminution", "remaining", "mean_diminution", "mean_remaining", "mean", "least"})
MEASURES = SCANTLINGS | DERIVED | {"gauged"}


@dataclass(frozen=True)
class Column:
    index: int
    heading: str = ""
    role: str = ""
    side: str = ""
    point: str = ""
    part: str = ""
    unit: str = ""
    # The column of the heading "SECTION AT FRAME ..." that spans this one.
    section: int | None = None
    # It lies under a heading for readings, but what its own heading adds is not understood.
    doubtful: bool = False
