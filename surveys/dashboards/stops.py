"""The moments in a ship's life that the slider moves between."""

import datetime
from dataclasses import dataclass, replace

from fleet.ships.models import Ship
from surveys.gauging.standing import SAME_CAMPAIGN


@dataclass(frozen=True)
class Stop:
    """Verdicts are those of `gauged_on`, and coatings those of `ended_on`. Today has neither."""

    began_on: datetime.date | None = None
    gauged_on: datetime.date | None = None
    ended_on: datetime.date | None = None

    @property
    def steel_day(self) -> datetime.date | None:
        return self.gauged_on or self.ended_on

    def __str__(self) -> str:
        return f"{self.steel_day:%b %Y}" if self.steel_day else "Today"


def stops_of(ship: Ship) -> list[Stop]:
    """Class's gaugings and inspections, those close in time taken as one survey, and then today."""
    gauged = set(ship.gauging_reports.in_force().filter(voluntary=False).values_list("measured_to", flat=True))
    inspected = ship.inspections.standing().filter(by_class=True).values_list("date", flat=True).distinct()
    stops: list[Stop] = []
    for day in sorted(filter(None, {*gauged, *inspected})):
        if not stops or day > (stops[-1].began_on or day) + SAME_CAMPAIGN:
            stops.append(Stop(day))
        stops[-1] = replace(stops[-1], gauged_on=day if day in gauged else stops[-1].gauged_on, ended_on=day)
    return [*stops, Stop()]
