import pytest

from rulecore.construction import Category as C
from rulecore.construction.steel_sections import plate_categories
from rulecore.sections import Plate

SIDE = {C.SIDE_PLATING, C.SIDE_AT_FRAME_FOOT, C.SIDE_AT_CARGO_PORT}
CORNERS = {C.CONTAINER_HATCH_CORNER, C.BULK_HATCH_CORNER}
# Half of a ship 40 m broad and 20 m deep, each plate with its categories in a tanker.
PLATES = [
    (Plate("Stringer plate", 20, 20, 17, 20.1, 20), {C.STRINGER_PLATE}),
    (Plate("1st strake inboard", 17, 20.1, 3, 20.5, 20), {C.STRENGTH_DECK}),
    (Plate("Centre strake", 3, 20.5, 0, 20.6, 20), {C.STRENGTH_DECK, C.DECK_AT_BULKHEAD}),
    (Plate("Sheer strake", 20, 20, 20, 19, 20), {C.SHEER_STRAKE}),
    (Plate("1st below sheer strake", 20, 19, 20, 18, 20), SIDE | {C.SHEER_STRAKE}),
    (Plate("3rd below sheer strake", 20, 18, 20, 2, 20), SIDE),
    (Plate("4th below sheer strake", 20, 2, 18, 0, 20, radius_m=2), {C.BILGE_STRAKE}),
    (Plate("5th below sheer strake", 18, 0, 0, 0, 20), {C.BOTTOM}),
    (Plate("Centreline bulkhead strake 1", 0, 0, 0, 17, 20), {C.SECONDARY}),
    (Plate("Centreline bulkhead strake 2", 0, 17, 0, 20.6, 20), {C.SECONDARY, C.UPPER_STRAKE}),
    (Plate("Item 12", 10, 0, 10, 2, 20), set(C)),
]


def categories(plates, ship_type="oil_tanker"):
    return [set(each) for each in plate_categories(plates, 20, ship_type)]


def test_a_plates_place_settles_what_its_name_does_not():
    assert categories([plate for plate, _ in PLATES]) == [expected for _, expected in PLATES]


def test_any_deck_plate_of_a_ship_with_hatches_may_be_at_a_corner():
    assert categories([plate for plate, _ in PLATES], "bulk_carrier")[1] == {C.STRENGTH_DECK, *CORNERS}


@pytest.mark.parametrize(
    ("plate", "category"),
    [
        (Plate("Bottom strake 6", 18, 0, 20, 2, 20, radius_m=2), C.BILGE_STRAKE),
        (Plate("Bottom strake 6", 18, 0, 20, 2, 20), C.BILGE_STRAKE),
        (Plate("Bottom", 0, 0, 20, 0, 20), C.BILGE_STRAKE),
        (Plate("1st below sheer strake", 20, 17, 20, 20, 20), C.SHEER_STRAKE),
        (Plate("Side stringer", 17, 20, 20, 20, 20), C.STRINGER_PLATE),
        (Plate("Deck", -20, 20, 20, 20, 20), C.STRINGER_PLATE),
    ],
)
def test_a_misleading_name_does_not_lower_the_class(plate, category):
    assert category in categories([plate, Plate("Side shell", 20, 5, 20, 10, 20)])[0]
