"""The rules for a ship under construction: editions, steel, tank tests, coatings and the files handed over.

No check raises for want of input. It answers "not assessed", and names the fields that it lacks.
"""

from rulecore.construction.anodes import Anode, AnodeKind, AnodePlace, judge_anode
from rulecore.construction.coating_file import coating_file_contents
from rulecore.construction.coating_order import Joint, judge_coating_order
from rulecore.construction.coating_standards import RequiredCoating, Standard, required_coating
from rulecore.construction.construction_file import construction_file_contents
from rulecore.construction.conversions import Alteration, conversion_date, is_major_conversion
from rulecore.construction.documents import Document, outstanding
from rulecore.construction.dry_film import FilmSpecification, judge_dry_film
from rulecore.construction.editions import ContractDate, Edition, contract_date, propose_edition
from rulecore.construction.hold_points import HOLD_POINTS, Attendance, Point, Subject
from rulecore.construction.plans import plans_for_approval
from rulecore.construction.results import Check, Judgement, Verdict
from rulecore.construction.ship import Newbuilding, RuleSet, Solas
from rulecore.construction.steel import RequiredGrade, judge_grade, judge_strake_breadth, required_grade
from rulecore.construction.steel_members import Category, Region, SteelMember, categories_for, category_of, region_at
from rulecore.construction.surfaces import Cleanliness, Climate, Stage, Surface, judge_climate, judge_surface
from rulecore.construction.tank_heads import RequiredTest, required_test
from rulecore.construction.tank_records import RecordedTest, judge_test
from rulecore.construction.tank_waivers import Ground, Waiver, judge_waiver
from rulecore.construction.tanks import Boundary, Method, Proof, Tank, boundary_of
from rulecore.construction.thickness import judge_thickness

__all__ = [
    "HOLD_POINTS",
    "Alteration",
    "Anode",
    "AnodeKind",
    "AnodePlace",
    "Attendance",
    "Boundary",
    "Category",
    "Check",
    "Cleanliness",
    "Climate",
    "ContractDate",
    "Document",
    "Edition",
    "FilmSpecification",
    "Ground",
    "Joint",
    "Judgement",
    "Method",
    "Newbuilding",
    "Point",
    "Proof",
    "RecordedTest",
    "Region",
    "RequiredCoating",
    "RequiredGrade",
    "RequiredTest",
    "RuleSet",
    "Solas",
    "Stage",
    "Standard",
    "SteelMember",
    "Subject",
    "Surface",
    "Tank",
    "Verdict",
    "Waiver",
    "boundary_of",
    "categories_for",
    "category_of",
    "coating_file_contents",
    "construction_file_contents",
    "contract_date",
    "conversion_date",
    "is_major_conversion",
    "judge_anode",
    "judge_climate",
    "judge_coating_order",
    "judge_dry_film",
    "judge_grade",
    "judge_strake_breadth",
    "judge_surface",
    "judge_test",
    "judge_thickness",
    "judge_waiver",
    "outstanding",
    "plans_for_approval",
    "propose_edition",
    "region_at",
    "required_coating",
    "required_grade",
    "required_test",
]
