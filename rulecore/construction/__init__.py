"""The rules for a ship under construction: editions, steel, tank tests, coatings and the files handed over.

No check raises for want of input. It answers "not assessed", and names the fields that it lacks.
"""

from rulecore.construction.conversions import Alteration, conversion_date, is_major_conversion
from rulecore.construction.editions import ContractDate, Edition, contract_date, propose_edition
from rulecore.construction.results import Check, Judgement, Verdict
from rulecore.construction.ship import Newbuilding, RuleSet, Solas
from rulecore.construction.steel import RequiredGrade, judge_grade, judge_strake_breadth, required_grade
from rulecore.construction.steel_members import Category, Region, SteelMember, categories_for, category_of, region_at
from rulecore.construction.thickness import judge_thickness

__all__ = [
    "Alteration",
    "Category",
    "Check",
    "ContractDate",
    "Edition",
    "Judgement",
    "Newbuilding",
    "Region",
    "RequiredGrade",
    "RuleSet",
    "Solas",
    "SteelMember",
    "Verdict",
    "categories_for",
    "category_of",
    "contract_date",
    "conversion_date",
    "is_major_conversion",
    "judge_grade",
    "judge_strake_breadth",
    "judge_thickness",
    "propose_edition",
    "region_at",
    "required_grade",
]
