from fleet.actions import Action
from fleet.construction.actions.common import ROUTE, withdrawal
from fleet.construction.common import BUILDERS
from fleet.construction.critical_areas import critical_area_add
from fleet.construction.models import (
    CriticalArea,
)
from fleet.pages import model_fields

CRITICAL_AREAS = [
    Action(
        "critical_area_add",
        f"{ROUTE}critical-areas/add/",
        "Add a critical area",
        critical_area_add,
        BUILDERS,
        "construction_file",
        lambda: model_fields(CriticalArea, ["space", "location", "reason", "means_of_access"]),
        "It is carried into every survey programme.",
    ),
    withdrawal("critical_area", CriticalArea, "construction_file"),
]
