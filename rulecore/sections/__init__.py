"""The mechanics of a transverse section of the hull girder.

    section = build_section(plates, half=True)
    gross = section.thickness_mm("gross")
    section_properties(section, gross).modulus_deck_m3

A thickness state is an array of millimetres, one for each of `section.parts`. Nothing is ever deducted from it.
"""

from rulecore.sections.building import build_section
from rulecore.sections.plates import MAX_PLATES, MAX_STIFFENERS, Plate, plate_faults
from rulecore.sections.profiles import Profile, parse_profile
from rulecore.sections.properties import section_properties
from rulecore.sections.section import STATES, Part, Problem, Section
from rulecore.sections.shear import ShearResult, shear_flow
from rulecore.sections.stability import BucklingResult, buckling
from rulecore.sections.ultimate import SingleStepResult, UltimateResult, single_step_sagging, ultimate_moment
from rulecore.sections.values import Flange, GirderZone, SectionProperties

__all__ = [
    "MAX_PLATES",
    "MAX_STIFFENERS",
    "STATES",
    "BucklingResult",
    "Flange",
    "GirderZone",
    "Part",
    "Plate",
    "Problem",
    "Profile",
    "Section",
    "SectionProperties",
    "ShearResult",
    "SingleStepResult",
    "UltimateResult",
    "buckling",
    "build_section",
    "parse_profile",
    "plate_faults",
    "section_properties",
    "shear_flow",
    "single_step_sagging",
    "ultimate_moment",
]
