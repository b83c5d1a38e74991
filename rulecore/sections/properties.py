"""Area, neutral axis, inertias and moduli. Plates are thin: their inertia about their own mid-plane is left out."""

import numpy as np
from numpy.typing import ArrayLike

from rulecore.citations import Clause
from rulecore.errors import NeedsInput
from rulecore.sections.section import Section
from rulecore.sections.values import Flange, GirderZone, SectionProperties

MODULI = Clause("IACS UR S5", "Corr.1", "the deck and bottom moduli, and the lever of a trunk or coaming")


def section_properties(section: Section, thickness_mm: ArrayLike) -> SectionProperties:
    """With exactly the thicknesses given, one for each part. Raises NeedsInput for a section that has errors."""
    thickness = section.checked(thickness_mm)
    areas = section.area_per_mm_m2 * thickness
    area, sum_y, sum_z, sum_yy, sum_zz, _ = (section.means @ areas).tolist()
    offset_m, axis_m = sum_y / area, sum_z / area
    if not 0 < axis_m < section.deck_m:
        raise NeedsInput("With these thicknesses the neutral axis is not between the baseline and the deck.")
    inertia, inertia_horizontal = sum_zz - area * axis_m**2, sum_yy - area * offset_m**2
    trunk_levers = [(z - axis_m) * (0.9 + 0.2 * abs(y) / section.breadth_m) for y, z in section.trunk_points]
    lever_m = max([section.deck_m - axis_m, *trunk_levers])

    zones = {zone.value: 0.0 for zone in GirderZone}
    flanges = {flange.value: 0.0 for flange in Flange}
    heights_m = np.zeros(len(areas))
    for index, (part, part_area) in enumerate(zip(section.parts, areas.tolist(), strict=True)):
        zones[part.zone] += part_area
        if part.flange:
            flanges[part.flange] += part_area
        if part.kind == "plate":
            heights_m[index] = abs(part.points[-1][1] - part.points[0][1]) * section.plates[part.plate].shear_share
    return SectionProperties(
        area_m2=area,
        neutral_axis_m=axis_m,
        inertia_m4=inertia,
        inertia_horizontal_m4=inertia_horizontal,
        modulus_deck_m3=inertia / lever_m,
        modulus_bottom_m3=inertia / axis_m,
        modulus_side_m3=inertia_horizontal / (section.breadth_m / 2 + abs(offset_m)),
        shear_area_m2=float(heights_m @ thickness) / 1000,
        deck_lever_m=lever_m,
        zone_area_m2=zones,
        flange_area_m2=flanges,
    )
