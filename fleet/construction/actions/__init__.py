"""What can be done to the yard's record, on a page or through the API."""

from fleet.construction.actions.coatings import COATINGS
from fleet.construction.actions.critical_areas import CRITICAL_AREAS
from fleet.construction.actions.plans import PLANS
from fleet.construction.actions.points import POINTS
from fleet.construction.actions.punch_list import PUNCH_LIST
from fleet.construction.actions.tanks import TESTS

ACTIONS = [*PLANS, *POINTS, *PUNCH_LIST, *TESTS, *COATINGS, *CRITICAL_AREAS]
