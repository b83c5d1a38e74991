"""A template of the points at which a surveyor attends, for the yard and the society to edit.

UR Z23 says which activities are witnessed and which patrolled or reviewed. Which of them hold up work is our choice.
"""

from dataclasses import dataclass, replace

from rulecore.citations import Clause
from rulecore.construction import clauses
from rulecore.members import Coded


class Attendance(Coded):
    HOLD = "hold", "Hold: work stops until the surveyor accepts"
    WITNESS = "witness", "Witness: the surveyor is called, and work may go on"
    REVIEW = "review", "Review of records, or patrol"


class Subject(Coded):
    SHIP = "ship", "Once for the ship"
    BLOCK = "block", "Each block"
    SPACE = "space", "Each space"


@dataclass(frozen=True)
class Point:
    """`item` is the row of UR Z23's Table 1 that it follows. `code` is stored, and never changes."""

    code: str
    title: str
    subject: Subject
    attendance: Attendance
    item: str

    @property
    def clause(self) -> Clause:
        return replace(clauses.SURVEY_ITEMS, number=f"{clauses.SURVEY_ITEMS.number}, item {self.item}")


_HOLD, _WITNESS, _REVIEW = Attendance
_SHIP, _BLOCK, _SPACE = Subject

# In the order of the work, for each subject.
HOLD_POINTS = (
    Point("consumables", "Welding consumables", _SHIP, _REVIEW, "1.1"),
    Point("welders", "Welders' qualifications", _SHIP, _REVIEW, "1.2"),
    Point("weld_procedures", "Welding procedures", _SHIP, _WITNESS, "1.3"),
    Point("materials", "Steel certificates and traceability", _BLOCK, _REVIEW, "2.1"),
    Point("fit_up", "Alignment and fit-up", _BLOCK, _REVIEW, "2.4"),
    Point("critical_fit_up", "Alignment and fit-up of critical areas", _BLOCK, _HOLD, "2.5"),
    Point("block", "Completed block, before coating", _BLOCK, _HOLD, "3"),
    Point("erection", "Erection joints", _BLOCK, _HOLD, "3"),
    Point("nde", "Non-destructive examination of welds", _BLOCK, _REVIEW, "1.5"),
    Point("remedial_work", "Remedial work and alterations", _BLOCK, _WITNESS, "4"),
    Point("steelwork", "Completed steelwork", _SPACE, _HOLD, "3"),
    Point("leak_test", "Leak or hose test, before final coating", _SPACE, _HOLD, "5"),
    Point("coating", "Coating and anodes", _SPACE, _REVIEW, "7"),
    Point("structural_test", "Structural test, or its waiver", _SPACE, _HOLD, "6"),
    Point("castings", "Forgings and castings", _SHIP, _WITNESS, "8.4"),
    Point("rudder", "Fitting and function of the rudder", _SHIP, _HOLD, "8.3"),
    Point("hatch_covers", "Tightness and securing of hatch covers", _SHIP, _WITNESS, "8.1"),
    Point("doors", "Tightness and securing of doors and ramps", _SHIP, _WITNESS, "8.2"),
    Point("closing_appliances", "Other watertight and weathertight equipment", _SHIP, _WITNESS, "8.5"),
    Point("cable_transits", "Watertight cable transits", _SHIP, _WITNESS, "8.6"),
)
