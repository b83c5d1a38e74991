from fleet.construction.models.coatings import CoatingRecord, CoatingSystem
from fleet.construction.models.life import Baseline, Build, Conversion, CriticalArea, LifeEvent, MemberClass, PlateClass
from fleet.construction.models.plans import Plan, PlanRevision
from fleet.construction.models.points import Block, Call, Point
from fleet.construction.models.punch_list import PunchItem
from fleet.construction.models.tanks import Tank, TightnessTest, Waiver

__all__ = [
    "Baseline",
    "Block",
    "Build",
    "Call",
    "CoatingRecord",
    "CoatingSystem",
    "Conversion",
    "CriticalArea",
    "LifeEvent",
    "MemberClass",
    "Plan",
    "PlanRevision",
    "PlateClass",
    "Point",
    "PunchItem",
    "Tank",
    "TightnessTest",
    "Waiver",
]
