"""Tables that give a figure for each face of a member, and the sum that ClassNK and the CSR make of the two."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from rulecore.citations import Clause
from rulecore.errors import NeedsInput, OutOfScope
from rulecore.members import Exposure, Material, MemberKind, Scantling, Zone
from rulecore.units import mm, to_um

RESERVE_UM = 500
STEP_UM = 500


@dataclass(frozen=True)
class Row:
    """A figure in mm for a face open to one of `spaces`. Every other condition that is given must hold too."""

    spaces: Collection[Exposure]
    mm: str
    where: str = ""
    kinds: Collection[MemberKind] | None = None
    zone: Zone | None = None
    unless: Zone | None = None
    # What the member's other face is open to.
    against: Exposure | None = None

    def holds(self, scantling: Scantling, face: Exposure, other: Exposure | None) -> bool:
        return (
            face in self.spaces
            and (self.kinds is None or scantling.kind in self.kinds)
            and (self.zone is None or self.zone in scantling.zones)
            and self.unless not in scantling.zones
            and self.against in (None, other)
        )


@dataclass(frozen=True)
class FaceTable:
    """A face takes the first of `rows` that holds, plus each of the `footnotes` that holds."""

    clause: Clause
    rows: Sequence[Row]
    footnotes: Sequence[Row] = ()

    def total(self, scantling: Scantling) -> tuple[int, str]:
        """Both faces added, then rounded up to 0.5 mm, plus the 0.5 mm reserve; and the working."""
        if scantling.kind is None:
            raise NeedsInput("Enter the kind of member: the corrosion addition depends on it.")
        first, second = scantling.faces
        faces = [
            (0, "stainless cladding 0.0")
            if scantling.material == Material.CLAD
            else self._face(scantling, first, second),
            self._face(scantling, second, first),
        ]
        rounded_um = -(-(faces[0][0] + faces[1][0]) // STEP_UM) * STEP_UM
        total_um = rounded_um + RESERVE_UM
        return total_um, (
            f"Faces: {faces[0][1]}; {faces[1][1]}. Their sum rounded up to {mm(rounded_um)}, "
            f"plus {mm(RESERVE_UM)} in reserve, is {mm(total_um)} mm."
        )

    def _face(self, scantling: Scantling, face: Exposure | None, other: Exposure | None) -> tuple[int, str]:
        if face is None:
            raise NeedsInput("Enter the space on each face of the member: the corrosion addition depends on both.")
        row = next((row for row in self.rows if row.holds(scantling, face, other)), None)
        if row is None:
            raise OutOfScope(
                f"{self.clause.document} has no figure for a face open to “{face.label}”. "
                "Enter the corrosion addition from the plans."
            )
        notes = [note for note in self.footnotes if note.holds(scantling, face, other)]
        words = face.label.lower() + (f" ({row.where})" if row.where else "") + f" {row.mm}"
        words += "".join(f" + {note.mm} {note.where}" for note in notes)
        return sum(to_um(part.mm) for part in (row, *notes)), words


def at_least(least_um: int, total: tuple[int, str]) -> tuple[int, str]:
    """Raise a total to the rule's minimum, and say so if that changes it."""
    total_um, working = total
    return total if total_um >= least_um else (least_um, f"{working} The rule's minimum of {mm(least_um)} mm governs.")
