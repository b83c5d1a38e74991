"""Finds the row of the Register's tables of corrosion rates that a member falls under."""

from rulecore.errors import NeedsInput, OutOfScope
from rulecore.members import (
    BOTTOM_SHELL,
    BULKHEADS,
    COAMINGS,
    INTERNALS,
    SIDE_PLATING,
    WEATHER_DECKS,
    Scantling,
    Trade,
    Vessel,
    Zone,
)
from rulecore.members import Exposure as E
from rulecore.members import MemberKind as K

_GENERAL_HOLDS = frozenset({E.GENERAL_CARGO, E.CONTAINERS, E.REFRIGERATED, E.VEHICLES, E.OTHER_HOLD})
_BULK_HOLDS = frozenset({E.DRY_BULK, E.WOOD_CHIPS})
_CARGO = _GENERAL_HOLDS | _BULK_HOLDS | {E.CARGO_OIL}
_FUEL = frozenset({E.FUEL_OIL, E.LUBE_OIL})
_WORKING_SPACES = frozenset({E.ACCOMMODATION, E.DRY_SPACE, E.ENGINE_ROOM})
_BOTTOM_FRAMING = frozenset({K.FLOOR, K.BOTTOM_GIRDER, K.BOTTOM_LONGITUDINAL, K.INNER_BOTTOM_LONGITUDINAL})
_WHATEVER_THE_SPACE = {
    **dict.fromkeys(WEATHER_DECKS, "1.1"),
    **dict.fromkeys(COAMINGS, "6.3"),
    K.TOPSIDE_PLATING: "5.6",
    K.SUPERSTRUCTURE: "9.1",
}


def rows_for(scantling: Scantling, vessel: Vessel) -> list[str]:
    """The number of the member's row, or of one row for each face where it parts spaces that have different rows."""
    kind, zones = scantling.kind, scantling.zones
    if kind is None:
        raise NeedsInput("Enter the kind of member: the Register's corrosion rate depends on it.")
    if kind in _WHATEVER_THE_SPACE:
        return [_WHATEVER_THE_SPACE[kind]]
    if kind in (K.HOPPER_PLATING, K.LOWER_STOOL):
        return ["4.2.1 lowest" if Zone.BOTTOM_STRAKE in zones else "4.2.1 other"]
    if kind not in SIDE_PLATING | BOTTOM_SHELL | BULKHEADS | INTERNALS | {K.LOWER_DECK, K.INNER_BOTTOM}:
        raise OutOfScope(f"The Register's table has no corrosion rate for “{kind.label}”.")
    faces = [face for face in scantling.faces if face]
    if len(faces) < 2:
        raise NeedsInput("Enter the space on each face of the member: the Register's corrosion rate depends on them.")
    inside = faces[1] if faces[0] in (E.SEA, E.ATMOSPHERE) else faces[0]
    if kind in SIDE_PLATING:
        return [_side(scantling, vessel, inside)]
    if kind in BOTTOM_SHELL:
        return [_bottom(scantling, vessel, inside)]
    if kind == K.INNER_BOTTOM:
        return [_inner_bottom(scantling, vessel)]
    if kind == K.LOWER_DECK:
        rows = ["1.3" if face in _WORKING_SPACES else "1.2" for face in faces]
    elif kind in BULKHEADS:
        rows = _bulkhead(scantling, vessel, faces)
    else:
        rows = [_framing(scantling, vessel, face) for face in faces]
    return list(dict.fromkeys(rows))


def _side(scantling: Scantling, vessel: Vessel, inside: E) -> str:
    is_under_water = E.SEA in scantling.faces and scantling.kind != K.SHEERSTRAKE
    level = 2 if Zone.WATERLINE in scantling.zones else 3 if is_under_water else 1
    if vessel.double_hull is not False:
        if inside == E.BALLAST:
            return f"2.3.{level}.2"
        if inside in _FUEL:
            return f"2.3.{level}.1"
        if inside == E.VOID:
            return f"2.2.{level}"
    return f"2.1.{level}"


def _is_single_bottom(scantling: Scantling, vessel: Vessel, inside: E) -> bool:
    return Zone.SINGLE_BOTTOM in scantling.zones or (inside in _CARGO and not vessel.double_hull)


def _bottom(scantling: Scantling, vessel: Vessel, inside: E) -> str:
    is_single = _is_single_bottom(scantling, vessel, inside)
    if scantling.kind == K.KEEL:
        return "3.1.5" if is_single else "3.2.4"
    if inside == E.BALLAST:
        return "3.1.4" if is_single else "3.2.3"
    # A double bottom has one row for oil, printed as cargo tanks. It serves for fuel too.
    if inside == E.CARGO_OIL:
        return "3.1.2" if is_single else "3.2.2"
    if inside in _FUEL:
        return "3.1.3" if is_single else "3.2.2"
    return "3.1.1" if is_single else "3.2.1"


def _inner_bottom(scantling: Scantling, vessel: Vessel) -> str:
    zones, faces = scantling.zones, set(scantling.faces)
    if Zone.MARGIN_PLATE in zones:
        if Zone.BOILER_ROOM not in zones:
            return "4.2.2"
        return "4.2.3 horizontal" if Zone.HORIZONTAL in zones else "4.2.3 inclined"
    if Zone.BOILER_ROOM in zones:
        return "4.1.3"
    if E.ENGINE_ROOM in faces:
        return "4.1.4"
    if Trade.GRAB_DISCHARGE in vessel.trades and Zone.WOOD_CEILING not in zones and faces & (_CARGO - {E.CARGO_OIL}):
        return "4.1.5"
    if E.BALLAST in faces:
        return "4.1.2"
    if faces & _FUEL:
        return "4.1.1"
    raise OutOfScope("The Register's table has no corrosion rate for an inner bottom between these spaces.")


def _bulkhead(scantling: Scantling, vessel: Vessel, faces: list[E]) -> list[str]:
    strake = 1 if Zone.TOP_TENTH in scantling.zones else 3 if Zone.BOTTOM_STRAKE in scantling.zones else 2
    if E.BALLAST in faces and _CARGO.intersection(faces):
        return [f"5.5.{strake}"]

    def row(face: E) -> str:
        if face in _BULK_HOLDS:
            return f"5.{3 if vessel.ship_type == 'combination_carrier' else 2}.{min(strake, 2)}"
        # The only bulkhead rows that mention ballast are those of 5.5.
        return f"5.{4 if face == E.CARGO_OIL else 5 if face == E.BALLAST else 1}.{strake}"

    return [row(face) for face in faces]


def _framing(scantling: Scantling, vessel: Vessel, face: E) -> str:
    kind = scantling.kind
    if kind in _BOTTOM_FRAMING:
        is_single = _is_single_bottom(scantling, vessel, face)
        if Zone.BOILER_ROOM in scantling.zones:
            return "8.1.4" if is_single else "8.2.4"
        if is_single:
            numbers = {**dict.fromkeys(_GENERAL_HOLDS, "8.1.1"), E.CARGO_OIL: "8.1.2", E.BALLAST: "8.1.3"}
        else:
            numbers = {E.VOID: "8.2.1", E.DRY_SPACE: "8.2.1", **dict.fromkeys(_FUEL, "8.2.2"), E.BALLAST: "8.2.3"}
    else:
        group = "6.1" if kind == K.DECK_LONGITUDINAL else "6.2" if kind == K.DECK_GIRDER else "7.1"
        numbers = {
            **dict.fromkeys(_GENERAL_HOLDS, f"{group}.1"),
            **dict.fromkeys(_BULK_HOLDS, f"{group}.{3 if vessel.ship_type == 'combination_carrier' else 2}"),
            E.CARGO_OIL: f"{group}.4",
            **dict.fromkeys(_FUEL, f"{group}.5"),
            E.BALLAST: f"{group}.6",
            E.ACCOMMODATION: "9.2",
        }
    if face not in numbers:
        raise OutOfScope(f"The Register's table has no corrosion rate for this framing when open to “{face.label}”.")
    return numbers[face]
