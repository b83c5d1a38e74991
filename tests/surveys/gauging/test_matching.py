import pytest

from surveys.gauging.matching import Known, match
from surveys.gauging.reading.naming import member_key
from surveys.gauging.reading.results import MemberName


def named(name, **fields):
    return MemberName(**dict.fromkeys(MemberName._fields, "") | {"name": name, "side": "P"} | fields)


def matched(new, old, answers=None):
    known = Known(dict(enumerate(old, start=1)), frozenset(range(1, len(old) + 1)))
    return match(new, [member_key(name) for name in new], known, answers or {})


@pytest.mark.parametrize(
    ("new", "old"),
    [
        (named("Floor", item="7"), named("Floor", item="4")),
        (named("Floor", space="No.3 WBT"), named("Floor", space="No. 3 water ballast tank")),
        (named("Floor", frame="80"), named("Floor", frame="80-81")),
        (named("Floor", frame="71"), named("Floor", location="Frame 71")),
        (named("Floor", side=""), named("Floor")),
        (named("Stringer"), named("Stringer plate")),
        (named("Web of deck longitudinal 2"), named("Deck longitudinal 2 web")),
    ],
)
def test_a_like_name_is_a_doubt_and_is_new_until_answered(new, old):
    found = matched([new], [old])
    assert (found.ids, [doubt["candidates"][0]["member"] for doubt in found.doubts]) == ([None], [1])
    assert matched([new], [old], {found.doubts[0]["id"]: 1}).ids == [1]


@pytest.mark.parametrize(
    ("new", "old"),
    [
        (named("Floor", side="S"), named("Floor")),
        (named("Floor", frame="72"), named("Floor", frame="71")),
        (named("Floor", frame="-2"), named("Floor", frame="2")),
        (named("Deck longitudinal 1 web"), named("Deck longitudinal 1 face plate")),
        (named("2nd forward"), named("2nd aft")),
        (named("Strake A"), named("Strake B")),
        (named("Frame", part="upper"), named("Frame", part="lower")),
        (named("Amidships", location="Deck plating"), named("Amidships", location="Bottom plating")),
    ],
)
def test_other_steel_is_new_without_a_question(new, old):
    found = matched([new], [old])
    assert (found.ids, found.doubts) == ([None], [])


def test_a_member_that_the_report_names_exactly_is_not_offered_again():
    found = matched([named("Floor"), named("Floor stiffener")], [named("Floor")])
    assert (found.ids, found.doubts) == ([1, None], [])


def test_rows_of_one_name_are_matched_by_order_only_if_there_are_as_many():
    brackets = [named("Bracket"), named("Bracket (#2)")]
    assert (matched(brackets, brackets).ids, matched(brackets, brackets).doubts) == ([1, 2], [])
    found = matched(brackets[:1], brackets)
    assert (found.ids, found.names[0].name) == ([None], "Bracket (#3)")
    assert matched(brackets[:1], brackets, {found.doubts[0]["id"]: 2}).ids == [2]
