"""What the Coating Technical File must hold at delivery."""

from collections.abc import Collection

from rulecore.construction import clauses
from rulecore.construction.coating_standards import Standard
from rulecore.construction.documents import Document

CLAUSES = {Standard.PSPC_BALLAST: clauses.PSPC_FILE, Standard.PSPC_CARGO_OIL: clauses.PSPC_OIL_FILE}
CONTENTS = {
    "agreement": "Inspection agreement, signed by yard, owner and paint maker",
    "specification": "Coating specification",
    "approval": "Type approval certificate or statement of compliance",
    "data_sheet": "Technical data sheet",
    "work_records": "Yard's work records for each space",
    "yard_procedures": "Procedures for inspection and repair in the yard",
    "inspector_log": "Coating inspector's log, with deviations",
    "inspection_report": "Yard's verified inspection report",
    "service_procedures": "Procedures for maintenance and repair in service",
}
_SPACES = {Standard.PSPC_BALLAST: "ballast tanks", Standard.PSPC_CARGO_OIL: "cargo oil tanks"}


def coating_file_contents(standards: Collection[Standard]) -> list[Document]:
    """One set of documents for each PSPC that the ship's spaces are coated to."""
    return [
        Document(f"{standard}.{code}", f"{title} ({_SPACES[standard]})", True, f"{standard.label}.", clause)
        for standard, clause in CLAUSES.items()
        if standard in standards
        for code, title in CONTENTS.items()
    ]
