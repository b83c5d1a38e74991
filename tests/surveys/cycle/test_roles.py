"""Each route of the survey cycle, by each role and by a stranger."""

import pytest

from tests.surveys.roles import READ, ROLES, statuses_of

BY_SURVEYOR = "400 403 403 403 404 404"
LISTS = ("calendar/", "calendar/events/", "surveys/", "coatings/", "inspections/", "inspections/file/", "findings/")
API = {
    **{
        f"get ships/{{ship}}/{rest}": "200 200 200 200 403 404"
        for rest in (*LISTS, "cable-transits/", "cable-transits/events/")
    },
    **dict.fromkeys(
        ("put ships/{ship}/calendar/", "post ships/{ship}/calendar/events/", "post ships/{ship}/findings/"),
        "400 403 403 403 403 404",
    ),
    **{
        f"post ships/{{ship}}/{rest}": "400 403 400 403 403 404"
        for rest in ("surveys/", "inspections/", "inspections/file/")
    },
    "post ships/{ship}/cable-transits/events/": "400 403 400 400 403 404",
    **{f"get surveys/{{survey}}/{rest}": READ for rest in ("", "programme/", "tank-tests/")},
    **{f"post surveys/{{survey}}/{rest}": BY_SURVEYOR for rest in ("answers/", "tank-tests/", "reopen/")},
    "post surveys/{survey}/credit/": "409 403 403 403 404 404",
    "patch surveys/{survey}/": "200 403 403 403 404 404",
    "post surveys/{survey}/cancel/": "400 403 400 403 404 404",
    "get findings/{finding}/": READ,
    **{f"post findings/{{finding}}/{rest}": BY_SURVEYOR for rest in ("postpone/", "close/")},
    "post findings/{finding}/evidence/": "400 403 400 400 404 404",
    **{f"post inspections/{{inspection}}/{rest}": BY_SURVEYOR for rest in ("photographs/", "withdraw/")},
    "post calendar-events/{event}/withdraw/": BY_SURVEYOR,
    "post approvals/": "400 403 403 403 403 403",
    "post approvals/{approval}/withdraw/": "400 403 404 404 404 404",
}
FORM = "200 403 403 403 404 404"
PAGES = {
    **{
        f"get ships/{{ship}}/{rest}": "200 200 200 200 403 404"
        for rest in (
            "calendar/",
            "coatings/",
            "coatings/template.xlsx",
            "findings/",
            "flags/",
            "flags/?as_of=2030-01-01",
            "flags/?cleared=on",
            "cable-transits/",
        )
    },
    **{
        f"post ships/{{ship}}/{rest}": "200 403 403 403 403 404"
        for rest in ("calendar/dates/", "calendar/events/extension/", "findings/add/")
    },
    **{
        f"post ships/{{ship}}/{rest}": "200 403 200 403 403 404"
        for rest in ("calendar/plan/", "coatings/inspect/", "coatings/import/")
    },
    "post ships/{ship}/cable-transits/": "200 403 200 200 403 404",
    **dict.fromkeys(
        (
            "get surveys/{survey}/",
            "get surveys/{survey}/programme/",
            "get findings/{finding}/",
            "get spaces/{space}/record/",
        ),
        READ,
    ),
    **{f"post surveys/{{survey}}/{rest}": FORM for rest in ("commence/", "tank-tests/", "credit/", "reopen/")},
    **{f"post surveys/{{survey}}/{rest}": "200 403 200 403 404 404" for rest in ("edit/", "cancel/")},
    "post surveys/{survey}/answer/": "302 403 403 403 404 404",
    **{f"post findings/{{finding}}/{rest}": FORM for rest in ("postpone/", "close/")},
    "post findings/{finding}/evidence/": "200 403 200 200 404 404",
    **{f"post inspections/{{inspection}}/{rest}": FORM for rest in ("photographs/", "withdraw/")},
    "post calendar-events/{event}/withdraw/": FORM,
    "post approvals/": "200 403 403 403 403 403",
    "post approvals/{approval}/withdraw/": "200 403 404 404 404 404",
    **dict.fromkeys(("get flags/", "get notifications/", "get approvals/"), "200 200 200 200 200 200"),
}


@pytest.fixture
def ids(tanker):
    certificate = {"service": "gauging", "certificate": "1", "valid_from": "2025-01-01", "valid_to": "2026-01-01"}
    return {
        "ship": tanker.ship.pk,
        "space": tanker.spaces["Wing"],
        "survey": tanker.commence("special")["id"],
        "finding": tanker.impose(due_on="2026-01-01")["id"],
        "inspection": tanker.inspect("Wing")["inspections"][0]["id"],
        "event": tanker.event("lay_up")["id"],
        "approval": tanker.desk.post("approvals/", supplier="A", **certificate)["id"],
    }


@pytest.mark.parametrize("role", ROLES)
def test_who_gets_what(request, role, ids):
    found, expected = statuses_of(request, role, ids, API, PAGES)
    assert found == expected


def test_the_fleets_flags_are_only_those_of_ships_that_one_may_read(ids, desk_for, owner, gauger, stranger):
    assert [bool(desk_for(user).get("flags/")["results"]) for user in (owner, gauger, stranger)] == [True, False, False]
