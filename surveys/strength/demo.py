"""The demo fleet's made-up sections, and forms TM2 and TM3 that go with them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from django.core.files.base import ContentFile

from fleet.accounts.models import User
from fleet.ships.models import Ship
from rulecore.sections import Flange, Part, build_section
from surveys.gauging.demo import Hull, Sheets
from surveys.gauging.tm_forms import FormTable, Steel
from surveys.strength.services import section_add, section_copy
from surveys.strength.templates_xlsx import section_workbook, template_plates


@dataclass(frozen=True)
class Girder:
    template: str
    # For each frame, its position and how much faster than the rest of the deck it wastes.
    frames: Mapping[str, tuple[float, float]]
    # Whether the firm could not reach a part at a frame.
    missed: Callable[[str, Part], bool] = lambda frame, part: False

    def add_to(self, ship: Ship, surveyor: User) -> None:
        (frame, (x_m, _)), *others = self.frames.items()
        file = ContentFile(section_workbook(template_plates(self.template)), "Midship section.xlsx")
        first, _ = section_add(actor=surveyor, ship=ship, file=file, half=True, frame=frame, x_m=x_m)
        for frame, (x_m, _) in others:
            section_copy(actor=surveyor, section=first, frame=frame, x_m=x_m)

    def sheets(self, hull: Hull) -> Sheets:
        parts = [part for part in build_section(template_plates(self.template), half=True).parts if part.side != "S"]
        forms: dict[str, list[tuple[str, list[Steel]]]] = {"TM2": [], "TM3": []}
        for part in parts:
            is_shell = part.kind == "plate" and (part.flange is not None or "sheer" in part.name.lower())
            forms["TM2" if is_shell else "TM3"].append(
                (part.name, [self._steel(hull, part, frame) for frame in self.frames])
            )
        subjects = {"TM2": "shell and deck plating", "TM3": "longitudinal members"}
        return {form: [FormTable(form, subjects[form], {}, rows, list(self.frames))] for form, rows in forms.items()}

    def _steel(self, hull: Hull, part: Part, frame: str) -> Steel:
        """The deck at a frame wastes evenly, so the girder can fail while most of its members still pass."""
        deck_rate = hull.rates["deck"] * self.frames[frame][1] * part.as_built_um / 16_000
        there = replace(
            hull, rates=hull.rates | {"deck": deck_rate}, scatter=0.08 if part.flange == Flange.DECK else hull.scatter
        )
        structure = "deck" if part.flange == Flange.DECK else "hull"
        steel = there.steel(f"{structure} {frame}", part.name, "", part.as_built_um / 1000)
        return replace(steel, gauged_mm=[None, None]) if self.missed(frame, part) else steel


TANKER = Girder(
    "double_hull_tanker",
    {"62": (92.0, 0.8), "74": (116.0, 1.6), "86": (140.0, 0.9)},
    missed=lambda frame, part: frame == "86" and part.name.startswith("Deck longitudinal 3 "),
)
SISTER_TANKER = Girder("double_hull_tanker", {"62": (92.0, 1.0), "74": (116.0, 1.0), "86": (140.0, 1.0)})
BULK_CARRIER = Girder("bulk_carrier", {"110": (95.0, 1.0), "140": (120.0, 1.0), "170": (145.0, 1.0)})
