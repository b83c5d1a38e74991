"""Suggests a kind, faces and spaces for members that came from a gauging report."""

from collections.abc import Sequence
from functools import cache

from fleet.ships.models import Ship, Space
from rulecore.members import Exposure, MemberKind
from rulecore.suggestions import suggest_faces, suggest_kind
from surveys.criteria.selectors import vessel_of
from surveys.gauging.matching import is_same_place
from surveys.gauging.reading.results import MemberName

SUGGESTED = ("kind", "face_1", "face_2", "space_1", "space_2")
_EXPOSURES = {
    Space.Kind.BALLAST_TANK: Exposure.BALLAST,
    Space.Kind.CARGO_TANK: Exposure.CARGO_OIL,
    Space.Kind.CARGO_BALLAST_TANK: Exposure.BALLAST,
    Space.Kind.SLOP_TANK: Exposure.CARGO_OIL,
    Space.Kind.VOID: Exposure.VOID,
    Space.Kind.COFFERDAM: Exposure.VOID,
    Space.Kind.PIPE_TUNNEL: Exposure.VOID,
    Space.Kind.FUEL_TANK: Exposure.FUEL_OIL,
    Space.Kind.LUBE_OIL_TANK: Exposure.LUBE_OIL,
    Space.Kind.FRESH_WATER_TANK: Exposure.FRESH_WATER,
    Space.Kind.PUMP_ROOM: Exposure.DRY_SPACE,
    Space.Kind.MACHINERY_SPACE: Exposure.ENGINE_ROOM,
    Space.Kind.CHAIN_LOCKER: Exposure.CHAIN_LOCKER,
    Space.Kind.OTHER: Exposure.OTHER,
}
_HOLDS = {
    Ship.Type.BULK_CARRIER: Exposure.DRY_BULK,
    Ship.Type.ORE_CARRIER: Exposure.DRY_BULK,
    Ship.Type.COMBINATION_CARRIER: Exposure.DRY_BULK,
    Ship.Type.GENERAL_CARGO: Exposure.GENERAL_CARGO,
    Ship.Type.CONTAINER_SHIP: Exposure.CONTAINERS,
    Ship.Type.RO_RO: Exposure.VEHICLES,
}


def exposure_of(ship: Ship, space: Space) -> Exposure:
    """What a hold is open to depends on the ship's type."""
    return _EXPOSURES.get(Space.Kind(space.kind)) or _HOLDS.get(Ship.Type(ship.ship_type), Exposure.OTHER_HOLD)


def spaces_named(spaces: Sequence[Space], text: str, side: str) -> list[Space]:
    """The spaces that a name can mean. Of a pair, it is the one on the member's side."""
    if exact := [space for space in spaces if str(space).casefold() == text.casefold()]:
        return exact
    named = [space for space in spaces if space.name.casefold() == text.casefold()]
    named = named or [space for space in spaces if is_same_place(text, space.name)]
    return [space for space in named if space.side == side] or [
        space for space in named if space.side in ("", "C") or not side
    ]


def suggest(ship: Ship, names: Sequence[MemberName], forms: Sequence[str]) -> dict[str, Sequence[object]]:
    """A column for each of SUGGESTED."""
    spaces, double_hull = list(ship.spaces.all()), vessel_of(ship).double_hull

    @cache
    def surroundings(kind: MemberKind | None, space_name: str, side: str) -> tuple[object, ...]:
        found = spaces_named(spaces, space_name, side) if space_name else []
        space = found[0] if len(found) == 1 else None
        inside = exposure_of(ship, space) if space else None
        faces = suggest_faces(kind, inside) if kind else (inside, None)
        within = [space.pk if space and face == inside else None for face in faces]
        return (kind.value if kind else "", *(face.value if face else "" for face in faces), *within)

    rows = [
        surroundings(
            suggest_kind(
                form=form,
                item=n.item,
                name=n.name,
                location=n.location,
                part=n.part,
                ship_type=ship.ship_type,
                double_hull=double_hull,
            ),
            n.space,
            n.side,
        )
        for n, form in zip(names, forms, strict=True)
    ]
    return dict(zip(SUGGESTED, zip(*rows, strict=True), strict=True))
