"""The standard that each space is coated to, and how its records stand against it."""

from dataclasses import dataclass, field, fields
from decimal import Decimal
from functools import cached_property
from typing import Any

from fleet.construction.common import build_of, newbuilding_of
from fleet.construction.models import CoatingRecord, CoatingSystem
from fleet.ships.models import Ship, Space
from rulecore import construction as rules
from rulecore.construction import Judgement, Standard, Verdict
from rulecore.construction.coating_standards import PSPC_LIMITS
from rulecore.construction.results import judged, undecided

Kind = CoatingRecord.Kind
FIGURES: dict[str, Any] = {Kind.SURFACE: rules.Surface, Kind.CLIMATE: rules.Climate, Kind.ANODE: rules.Anode}
_CODES = {"stage": rules.Stage, "cleanliness": rules.Cleanliness, "kind": rules.AnodeKind, "place": rules.AnodePlace}


@dataclass
class CoatingRow:
    """`system` is not saved for a space that has none. `records` are those that stand."""

    described: rules.Newbuilding
    space: Space
    system: CoatingSystem
    records: list[CoatingRecord] = field(default_factory=list)

    @cached_property
    def required(self) -> rules.RequiredCoating:
        return rules.required_coating(self.described, self.space.kind, self.space.arrangement)

    @property
    def standard(self) -> Standard | None:
        """A choice can settle what the rules leave open, or take on a PSPC. Only a cargo tank's has an alternative."""
        chosen, required = self.system.standard and Standard(self.system.standard), self.required.standard
        if chosen == Standard.CARGO_OIL_OTHER:
            return Standard.CARGO_OIL_OTHER if required == Standard.PSPC_CARGO_OIL else required
        return (
            chosen or required
            if required is None or (chosen in PSPC_LIMITS and required not in PSPC_LIMITS)
            else required
        )

    @property
    def is_pspc(self) -> bool:
        return self.standard in PSPC_LIMITS

    @property
    def needs_film(self) -> bool:
        """It is under a PSPC, or may be."""
        return self.is_pspc or self.standard is None

    @property
    def films(self) -> list[CoatingRecord]:
        """The last for each area. Once the ship is delivered, new readings are of maintenance, and are judged alone."""
        built = [each for each in self.records if each.kind == Kind.FILM and not self._in_service(each)]
        return list({each.area.casefold(): each for each in built}.values())

    def _in_service(self, record: CoatingRecord) -> bool:
        delivered_on = self.space.ship.delivery_date
        return bool(delivered_on and record.date > delivered_on)

    @cached_property
    def film(self) -> Judgement:
        """The space's readings together, by the 90/10 rule."""
        return self._film(self.films, flat_area_m2=self.system.flat_area_m2, further_points=self.system.further_points)

    def _film(self, records: list[CoatingRecord], **extent: Any) -> Judgement:
        if self.standard is None:
            return judged(undecided("Standard", self.required.reason, self.required.clause))
        system, readings = self.system, [Decimal(um) for each in records for um in each.figures["readings_um"]]
        nominal: dict[str, Any] = {"nominal_um": system.nominal_um} if system.nominal_um is not None else {}
        specification = rules.FilmSpecification(
            **nominal, epoxy=system.epoxy is not False, maximum_um=system.maximum_um, **extent
        )
        return rules.judge_dry_film(self.standard, specification, readings)

    def judge(self, record: CoatingRecord) -> Judgement | None:
        """None for maintenance, and for readings that later ones have replaced."""
        if record.kind == Kind.FILM and self._in_service(record):
            return self._film([record], flat_area_m2=Decimal(0), further_points=len(record.figures["readings_um"]))
        if record.kind not in FIGURES:
            return self.film if record in self.films else None
        values = {each.name: _value(each.name, record.figures.get(each.name)) for each in fields(FIGURES[record.kind])}
        if record.kind == Kind.ANODE:
            return rules.judge_anode(self.described, rules.Anode(**values))
        judge: Any = rules.judge_surface if record.kind == Kind.SURFACE else rules.judge_climate
        judgement: Judgement = judge(self.standard or Standard.NONE, FIGURES[record.kind](**values))
        return judgement

    def having(self, verdict: Verdict) -> list[CoatingRecord]:
        """Its surface, climate and anode records with this verdict."""
        found = ((each, self.judge(each)) for each in self.records if each.kind in FIGURES)
        return [record for record, judgement in found if judgement and judgement.verdict == verdict]


def _value(name: str, stored: Any) -> Any:
    if not isinstance(stored, str):
        return stored
    return _CODES[name](stored) if name in _CODES else Decimal(stored)


def coating_rows(
    ship: Ship, described: rules.Newbuilding | None = None, *, with_records: bool = True
) -> list[CoatingRow]:
    described = described or newbuilding_of(build_of(ship))
    systems = {each.space_id: each for each in ship.coating_systems.all()}
    rows = {
        space.pk: CoatingRow(described, space, systems.get(space.pk) or CoatingSystem(ship=ship, space=space))
        for space in ship.spaces.all()
    }
    for record in ship.coating_records.filter(withdrawn_because="").select_related("file") if with_records else ():
        record.space = rows[record.space_id].space
        rows[record.space_id].records.append(record)
    return list(rows.values())
