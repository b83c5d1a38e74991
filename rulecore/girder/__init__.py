"""Loads on the hull girder, the strength that the rules require, and the criteria for a ship in service.

x runs forward from the aft end of the rule length. Hogging is positive, sagging negative.
"""

from rulecore.girder.capacity import still_water_capacity
from rulecore.girder.criteria import BASELINES, InServiceCriterion, shipped_criteria
from rulecore.girder.plan import PLAN_MINIMA, PlanMinimum
from rulecore.girder.requirements import required_strength, wave_loads
from rulecore.girder.ship import OPTIONS, GirderRules, GirderShip, NavigationArea, Option
from rulecore.girder.values import Capacity, GirderCase, GirderCheck, GirderResult, Required, StillWater, WaveLoads
from rulecore.girder.verdicts import assess_girder
from rulecore.girder.working import Step, at_least

__all__ = [
    "BASELINES",
    "OPTIONS",
    "PLAN_MINIMA",
    "Capacity",
    "GirderCase",
    "GirderCheck",
    "GirderResult",
    "GirderRules",
    "GirderShip",
    "InServiceCriterion",
    "NavigationArea",
    "Option",
    "PlanMinimum",
    "Required",
    "Step",
    "StillWater",
    "WaveLoads",
    "assess_girder",
    "at_least",
    "required_strength",
    "shipped_criteria",
    "still_water_capacity",
    "wave_loads",
]
