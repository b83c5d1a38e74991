"""A member, as the steel grade tables know it. The codes are stored, and never change."""

from dataclasses import dataclass
from decimal import Decimal

from rulecore.members import Coded
from rulecore.members import MemberKind as K


class Category(Coded):
    SIDE_PLATING = "side_plating", "Side plating"
    SIDE_AT_FRAME_FOOT = "side_at_frame_foot", "Side strake within 1/8 of a frame's span of the hopper or inner bottom"
    SIDE_AT_CARGO_PORT = "side_at_cargo_port", "Side plating at the corner of a cargo port"
    SECONDARY = "secondary", "Other weather deck, or a lower strake of a longitudinal bulkhead"
    BOTTOM = "bottom", "Bottom or keel plating"
    STRENGTH_DECK = "strength_deck", "Strength deck plating, or a continuous member above it"
    UPPER_STRAKE = "upper_strake", "Top strake of a longitudinal bulkhead or topside tank, or a hatch side girder"
    SHEER_STRAKE = "sheer_strake", "Sheer strake"
    STRINGER_PLATE = "stringer_plate", "Stringer plate of the strength deck"
    DECK_AT_BULKHEAD = (
        "deck_at_bulkhead",
        "Deck strake at a longitudinal bulkhead other than an inner side, or on the centreline of a tanker over 70 m "
        "broad",
    )
    CONTAINER_HATCH_CORNER = "container_hatch_corner", "Deck at an outboard hatch corner, container ship or similar"
    BULK_HATCH_CORNER = "bulk_hatch_corner", "Deck at a hatch corner of a bulk carrier or similar, or at a gas dome"
    REEFER_HATCH_CORNER = "reefer_hatch_corner", "Lower deck at a hatch corner in a refrigerated space"
    BILGE_STRAKE = "bilge_strake", "Bilge strake"
    LONG_COAMING = "long_coaming", "Longitudinal coaming over 0.15 L, its end bracket or its deckhouse transition"
    SHORT_COAMING = "short_coaming", "Shorter longitudinal coaming"
    SUPERSTRUCTURE_SIDE = "superstructure_side", "Outside of a long superstructure, or first-tier side of a short one"
    DECK_LONGITUDINAL = "deck_longitudinal", "Longitudinal or girder of the strength deck"
    FRAME_FOOT = "frame_foot", "Web of a side frame's lower bracket, or of the lowest 1/8 of its span"
    STERN_FRAME = "stern_frame", "Plating of a stern frame, rudder, rudder horn or shaft bracket"
    STRESSED_RUDDER = "stressed_rudder", "Rudder plating at a stress concentration"
    ENGINE_BEDPLATE = "engine_bedplate", "Engine bedplate or heavy foundation plate"
    OTHER = "other", "A member that the tables do not name"


class Region(Coded):
    """A member that lies in two regions takes the one nearer amidships."""

    MIDSHIP = "midship", "Within 0.4 L amidships"
    WITHIN_0_6_L = "within_0_6_l", "Outside 0.4 L and within 0.6 L amidships"
    ENDS = "ends", "Outside 0.6 L amidships"


@dataclass(frozen=True)
class SteelMember:
    """`grade` is that of the steel fitted and `plan_grade` that on the approved plan. None and 0 mean "not known".

    `category` comes before `among`, and that before `kind`. Those two only narrow the categories that it could be in.
    """

    as_built_um: int = 0
    grade: str = ""
    plan_grade: str = ""
    kind: K | None = None
    category: Category | None = None
    region: Region | None = None
    in_cargo_region: bool | None = None
    in_ice_belt: bool | None = None
    at_superstructure_break: bool | None = None
    normalised: bool | None = None
    among: tuple[Category, ...] = ()


C = Category
_HATCH_CORNERS = (C.CONTAINER_HATCH_CORNER, C.BULK_HATCH_CORNER)
_COAMINGS = (C.LONG_COAMING, C.SHORT_COAMING, C.OTHER)
_UNNAMED = (
    K.HOPPER_PLATING,
    K.TANK_BULKHEAD,
    K.WATERTIGHT_BULKHEAD,
    K.LOWER_STOOL,
    K.SIDE_LONGITUDINAL,
    K.BOTTOM_LONGITUDINAL,
    K.INNER_BOTTOM_LONGITUDINAL,
    K.BULKHEAD_LONGITUDINAL,
    K.STIFFENER,
    K.FLOOR,
    K.PRIMARY_WEB,
    K.UPPER_FRAME_BRACKET,
    K.HATCH_COVER,
    K.HATCH_COVER_PLATING,
    K.HATCH_COVER_INTERNAL,
)
_BY_KIND: dict[K, tuple[Category, ...]] = {
    **dict.fromkeys(_UNNAMED, (C.OTHER,)),
    K.SHEERSTRAKE: (C.SHEER_STRAKE,),
    K.BILGE_PLATING: (C.BILGE_STRAKE,),
    K.BOTTOM_PLATING: (C.BOTTOM,),
    K.KEEL: (C.BOTTOM,),
    K.CONTINUOUS_COAMING: (C.LONG_COAMING,),
    K.DECK_LONGITUDINAL: (C.DECK_LONGITUDINAL,),
    K.LOWER_FRAME_BRACKET: (C.FRAME_FOOT,),
    K.DECK_PLATING: (C.STRENGTH_DECK, C.STRINGER_PLATE, C.DECK_AT_BULKHEAD, *_HATCH_CORNERS),
    K.CROSS_DECK: (C.SECONDARY, C.STRENGTH_DECK, *_HATCH_CORNERS),
    K.SIDE_SHELL: (C.SIDE_PLATING, C.SIDE_AT_FRAME_FOOT, C.SIDE_AT_CARGO_PORT, C.SHEER_STRAKE),
    K.LONGITUDINAL_BULKHEAD: (C.SECONDARY, C.UPPER_STRAKE),
    K.INNER_SIDE: (C.SECONDARY, C.UPPER_STRAKE),
    K.TOPSIDE_PLATING: (C.OTHER, C.UPPER_STRAKE),
    K.LOWER_DECK: (C.OTHER, C.SECONDARY, C.REEFER_HATCH_CORNER),
    K.SUPERSTRUCTURE: (C.OTHER, C.SECONDARY, C.SUPERSTRUCTURE_SIDE, C.STRENGTH_DECK),
    K.DECK_GIRDER: (C.OTHER, C.DECK_LONGITUDINAL, C.UPPER_STRAKE, C.STRENGTH_DECK),
    K.INNER_BOTTOM: (C.OTHER, C.ENGINE_BEDPLATE),
    K.BOTTOM_GIRDER: (C.OTHER, C.ENGINE_BEDPLATE),
    K.PRIMARY_FACE_PLATE: (C.OTHER, C.DECK_LONGITUDINAL, C.ENGINE_BEDPLATE),
    K.HOLD_FRAME: (C.OTHER, C.FRAME_FOOT),
    K.HATCH_COAMING: _COAMINGS,
    K.COAMING_STAY: _COAMINGS,
    K.BRACKET: (C.OTHER, C.LONG_COAMING),
    K.SEA_CHEST: (C.OTHER, C.SIDE_PLATING, C.BOTTOM, C.BILGE_STRAKE),
}


def categories_for(kind: K | None) -> tuple[Category, ...]:
    """Every category that a member of this kind could be in."""
    return _BY_KIND.get(kind or K.OTHER, tuple(Category))


def category_of(kind: K | None) -> Category | None:
    """The category, if the kind settles it."""
    first, *others = categories_for(kind)
    return None if others else first


def region_at(x_m: Decimal, rule_length_m: Decimal) -> Region:
    """`x_m` is the member's point nearest amidships, from the aft end of L. A boundary belongs to the inner region."""
    from_midship_m = abs(x_m - rule_length_m / 2)
    if 10 * from_midship_m <= 2 * rule_length_m:
        return Region.MIDSHIP
    return Region.WITHIN_0_6_L if 10 * from_midship_m <= 3 * rule_length_m else Region.ENDS
