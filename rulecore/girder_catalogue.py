"""The hull girder's part of `rulecore.catalogue`, which files each line under the book that its clause names."""

from rulecore.citations import Clause
from rulecore.girder import abs_2007, criteria, csr, esp, iacs, newbuilding, nk_part_c, rs_part_ii
from rulecore.sections import curves, profiles, properties, shear, stability, ultimate

IMPLEMENTED: list[tuple[str, Clause]] = [
    ("Deck and bottom flange areas of ESP tankers", esp.FLANGE_AREA),
    ("Z_req, for tankers constructed from 1 July 2002", esp.REQUIRED_MODULUS),
    ("Z_mc, for earlier tankers", esp.MINIMUM_MODULUS),
    ("Section moduli", properties.MODULI),
    ("Minimum section modulus of a new ship", iacs.MINIMUM),
    ("Minimum section modulus in service: 90 % of that", criteria.S7_IN_SERVICE),
    ("Wave bending moment", iacs.WAVE_MOMENT),
    ("Wave shear force", iacs.WAVE_SHEAR),
    ("Required section modulus", iacs.MODULUS),
    ("Minimum inertia", iacs.INERTIA),
    ("Buckling of plates and longitudinals", stability.BUCKLING),
    ("Five hull girder properties against their minima", csr.TANKER_PROPERTIES),
    ("The thickness from which those minima are worked out", csr.TANKER_MINIMA),
    ("Ultimate sagging moment by the single step", ultimate.SINGLE_STEP),
    ("Deck, bottom and neutral axis zones of the hull girder", csr.BULK_CARRIER_ZONES),
    ("Deck, bottom and neutral axis zones of the hull girder", csr.HARMONISED_ZONES),
    *(("Minimum modulus and inertia of a new ship", clause) for clause in newbuilding.CSR_MINIMA.values()),
    ("Wave bending moment", nk_part_c.WAVE_MOMENT),
    ("Its distribution for fast or flared ships", nk_part_c.SPEED_AND_FLARE),
    ("Wave shear force", nk_part_c.WAVE_SHEAR),
    ("Wave loads in coastal and calm water service", nk_part_c.RESTRICTED),
    ("Permissible bending stress at sea, lower for fine ships", nk_part_c.MODULUS),
    ("Minimum section modulus and inertia", nk_part_c.MINIMA),
    ("The material factor", nk_part_c.MATERIAL),
    ("A bulb flat as an equivalent angle", profiles.BULB_AS_ANGLE),
    ("Shear flow", shear.SHEAR_FLOW),
    ("Ultimate moment by the incremental-iterative method", ultimate.INCREMENTAL),
    ("The torsional buckling stress in that method", curves.TORSIONAL_STRESS),
    ("Section modulus in service: 90 % of the required", criteria.ABS_IN_SERVICE),
    ("Wave bending moment", abs_2007.WAVE_MOMENT),
    ("Wave shear force", abs_2007.WAVE_SHEAR),
    ("Their distribution along the ship, taken from UR S11", abs_2007.DISTRIBUTIONS),
    ("Required and minimum section modulus", abs_2007.MODULUS),
    ("Required inertia", abs_2007.INERTIA),
    ("The material factor", abs_2007.MATERIAL),
    ("The wave factor", rs_part_ii.WAVE_FACTOR),
    ("Wave bending moment", rs_part_ii.WAVE_MOMENT),
    ("Wave shear force", rs_part_ii.WAVE_SHEAR),
    ("Wave loads in restricted navigation areas", rs_part_ii.RESTRICTED),
    ("The factors psi and nu in those loads", rs_part_ii.PSI_AND_NU),
    ("The moment from wave impact on the flare", rs_part_ii.FLARE),
    ("Required section modulus", rs_part_ii.MODULUS),
    ("Minimum section modulus", rs_part_ii.MINIMUM),
    ("Minimum inertia", rs_part_ii.INERTIA),
    ("Minimum inertia and proportions in restricted areas", rs_part_ii.RESTRICTED_INERTIA),
    ("The material factor", rs_part_ii.MATERIAL),
]

_STILL_WATER = "The permissible still water moments, from the loading manual."
_PLAN = "The minimum hull girder properties on the midship section plan"

TO_ENTER: list[tuple[str, Clause]] = [
    ("The date the keel was laid; before 1 July 2002, also the society's limit on the modulus.", esp.FLANGE_AREA),
    (_STILL_WATER, iacs.MODULUS),
    (_STILL_WATER, abs_2007.MODULUS),
    (f"{_PLAN}, or every member's corrosion addition.", csr.TANKER_MINIMA),
    (f"{_PLAN}, or every member's corrosion addition.", csr.HARMONISED_ZONES),
    (f"{_PLAN}, if it gives them.", csr.BULK_CARRIER_ZONES),
    ("The speed and the flare, for a section forward of 0.65 L.", nk_part_c.SPEED_AND_FLARE),
    ("The speed; the flare, from 100 to 200 m; and the factor of 1.4.5.3, whose formula we lack.", rs_part_ii.MODULUS),
    ("In a restricted area, psi and nu or the form of the hull from which they follow.", rs_part_ii.PSI_AND_NU),
]
