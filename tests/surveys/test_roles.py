"""Each route, by each role and by a stranger."""

import pytest

from fleet.accounts.models import Organisation
from fleet.ships.models import Access
from tests.surveys.roles import ROLES, statuses_of
from tests.surveys.strength.conftest import BOX

API = {
    "get ships/{ship}/gauging-reports/": "200 200 200 200 200 404",
    "post ships/{ship}/gauging-reports/": "400 403 400 403 400 404",
    "post ships/{ship}/gauging-reports/typed/": "400 403 400 403 400 404",
    "get ships/{ship}/gauging-reports/template/": "200 200 200 200 200 404",
    **{
        f"get ships/{{ship}}/{rest}": "200 200 200 200 403 404"
        for rest in ("members/", "condition/", "condition/export/", "flags/")
    },
    **{f"get members/{{member}}/{rest}": "200 200 200 200 404 404" for rest in ("", "assessments/", "readings/")},
    **{
        f"get ships/{{ship}}/{rest}": "200 200 200 200 403 404"
        for rest in ("members/file/", "members/cross-check/", "rules/", "repairs/", "local-corrosion/")
    },
    **dict.fromkeys(("patch ships/{ship}/members/", "post ships/{ship}/members/file/"), "400 403 403 403 403 404"),
    "patch ships/{ship}/rules/": "200 403 403 403 403 404",
    "patch members/{member}/": "200 403 403 403 404 404",
    "post ships/{ship}/repairs/": "400 403 400 400 403 404",
    **{f"post ships/{{ship}}/local-corrosion/{rest}": "400 403 400 403 403 404" for rest in ("", "file/")},
    **{f"get {path}": "200 200 200 200 404 404" for path in ("repairs/{repair}/", "files/{file}/")},
    "post allowance-tables/": "400 403 400 400 400 400",
    "get allowance-tables/{table}/": "200 200 404 404 404 404",
    "patch allowance-tables/{table}/": "200 403 404 404 404 404",
    "patch allowance-tables/kr-2025-class-1/": "403 403 403 403 403 403",
    **{
        f"get ships/{{ship}}/{rest}": "200 200 200 200 403 404"
        for rest in ("sections/", "sections/missing/", "girder-rules/")
    },
    "post ships/{ship}/sections/": "400 403 403 403 403 404",
    "patch ships/{ship}/girder-rules/": "200 403 403 403 403 404",
    **{f"get sections/{{section}}/{rest}": "200 200 200 200 404 404" for rest in ("", "parts/", "file/")},
    "patch sections/{section}/": "200 403 403 403 404 404",
    **{f"post sections/{{section}}/{rest}": "400 403 403 403 404 404" for rest in ("attach/", "copy/", "remove/")},
    "post members/{member}/decisions/": "400 403 403 403 404 404",
    **{
        f"get gauging-reports/{{{report}}}/{rest}": expected
        for report, expected in (
            ("open", "200 200 200 200 200 404"),
            ("committed", "200 200 200 200 200 404"),
            ("draft", "404 404 200 404 404 404"),
        )
        for rest in ("", "readings/", "assessments/", "amendments/", "changes/", "file/", "export/")
    },
    **{f"post gauging-reports/{{open}}/{rest}": "400 403 403 403 403 404" for rest in ("commit/", "amendments/")},
    "post gauging-reports/{open}/matches/": "202 403 403 403 403 404",
    "post gauging-reports/{open}/mappings/": "400 403 403 403 400 404",
    "post gauging-reports/{open}/retry/": "202 403 403 403 202 404",
    "patch gauging-reports/{open}/": "202 403 403 403 202 404",
    "post gauging-reports/{committed}/withdraw/": "400 403 403 403 403 404",
    "post gauging-reports/{committed}/reopen/": "202 403 403 403 403 404",
    "post gauging-reports/{draft}/commit/": "404 404 400 404 404 404",
}
PAGES = {
    "get ships/{ship}/": "200 200 200 200 302 404",
    "get ships/{ship}/condition.xlsx": "200 200 200 200 403 404",
    "get ships/{ship}/gauging/": "200 200 200 200 200 404",
    "post ships/{ship}/gauging/": "200 403 200 403 200 404",
    "get ships/{ship}/gauging/type/": "200 403 200 403 200 404",
    "get ships/{ship}/gauging/type/?member={member}": "200 403 200 403 404 404",
    "get members/{member}/": "200 200 200 200 404 404",
    "post members/{member}/": "200 403 403 403 404 404",
    **{
        f"get ships/{{ship}}/{rest}": "200 200 200 200 403 404"
        for rest in ("register/", "register/cross-check/", "register.xlsx", "rules/", "repairs/", "local-corrosion/")
    },
    "get ships/{ship}/?as_of=2020-01-01": "200 200 200 200 302 404",
    **{f"post ships/{{ship}}/{rest}": "200 403 403 403 403 404" for rest in ("register/import/", "rules/")},
    "post ships/{ship}/register/edit/?all=1": "302 403 403 403 403 404",
    "post ships/{ship}/repairs/add/?member={member}": "200 403 200 200 403 404",
    "post ships/{ship}/local-corrosion/import/": "200 403 200 403 403 404",
    "post members/{member}/local-corrosion/": "200 403 200 403 404 404",
    "get local-corrosion/{finding}/withdraw/": "200 403 403 403 404 404",
    **{f"get {path}": "200 200 200 200 404 404" for path in ("repairs/{repair}/", "files/{file}/")},
    "post repairs/{repair}/evidence/": "302 403 302 302 404 404",
    "get ships/{ship}/sections/": "200 200 200 200 403 404",
    **{f"get ships/{{ship}}/sections/{rest}": "200 403 403 403 403 404" for rest in ("import/", "rules/")},
    **{f"get sections/{{section}}/{rest}": "200 200 200 200 404 404" for rest in ("", "calculation/", "file/")},
    **{f"post sections/{{section}}/{rest}": "200 403 403 403 404 404" for rest in ("edit/", "copy/", "remove/")},
    "post sections/{section}/attach/": "302 403 403 403 404 404",
    "get section-templates/bulk_carrier.xlsx": "200 200 200 200 200 200",
    "get rule-books/": "200 200 200 200 200 200",
    "get allowance-tables/add/?copy=kr-2025-class-1": "200 403 200 200 200 200",
    "get allowance-tables/{table}/": "200 200 404 404 404 404",
    "get allowance-tables/{table}/edit/": "200 403 404 404 404 404",
    **{
        f"get gauging/{{{report}}}/{rest}": expected
        for report, expected in (
            ("open", "200 200 200 200 200 404"),
            ("committed", "200 200 200 200 200 404"),
            ("draft", "404 404 200 404 404 404"),
        )
        for rest in (
            "",
            "?of=readings",
            "progress/",
            "changes/",
            "original/",
            "judged.xlsx",
            "sheets/",
            "problems/",
            "matches/",
            "columns/{layout}/",
        )
    },
    **{f"post gauging/{{open}}/{rest}": "200 403 403 403 403 404" for rest in ("", "amend/")},
    "post gauging/{open}/matches/": "302 403 403 403 403 404",
    "post gauging/{open}/columns/{layout}/": "200 403 403 403 200 404",
    **{f"get gauging/{{open}}/{rest}": "200 403 403 403 200 404" for rest in ("relation/", "withdraw/")},
    "post gauging/{open}/retry/": "302 403 403 403 302 404",
    "post gauging/{committed}/reopen/": "302 403 403 403 403 404",
}


@pytest.fixture
def ids(desk, desk_for, gauger, owner):
    committed = desk.commit(desk_for(gauger).upload("Deck,P,16,3.2,13.5", "Deck,P,16,3.2,15"))
    member, ship = desk.id_of("Deck (P)"), f"ships/{desk.ship.pk}"
    repair = desk.post(f"{ship}/repairs/", members=[member], kind="recoating", date="2020-04-01")["id"]
    table = {"society": "Test", "edition": "2020", "clause": "1", "rows": {"floor": "20 %"}}
    return {
        "repair": repair,
        "section": desk.send(f"{ship}/sections/", *BOX, frame="60", half=True)["id"],
        "file": desk.send(f"repairs/{repair}/evidence/", "A certificate")["evidence"][0]["id"],
        "finding": desk.post(
            f"{ship}/local-corrosion/", member=member, kind="pitting", found_on="2020-03-10", least_mm=12
        )["id"],
        "table": desk.post("allowance-tables/", **table)["name"],
        "ship": desk.ship.pk,
        "committed": committed["id"],
        "layout": committed["layouts"][0]["signature"],
        "open": desk_for(gauger).upload("Side,P,16,3.2,15")["id"],
        "draft": desk_for(owner).upload("Side,S,16,3.2,15")["id"],
        "member": desk.members()["Deck (P)"]["id"],
    }


@pytest.mark.parametrize("role", ROLES)
def test_who_gets_what(request, role, ids):
    found, expected = statuses_of(request, role, ids, API, PAGES)
    assert found == expected


def test_a_firm_sees_no_other_firms_report_and_none_once_its_access_ends(ids, desk_for, make_user, gauger, ship):
    rival = Organisation.objects.create(name="Rival Ultrasonics", kind="gauging_firm")
    Access.objects.create(ship=ship, organisation=rival, role=rival.kind)
    theirs = desk_for(make_user("rival", rival))
    assert theirs.get(f"ships/{ship.pk}/gauging-reports/")["results"] == []
    theirs.upload("Side,P,16,3.2,15", expect=409)
    theirs.upload("Deck,P,16,3.2,15", relation="revision", related_report=ids["committed"], expect=400)

    Access.objects.filter(role="gauging_firm").update(ended_at="2020-01-01T00:00Z")
    desk_for(gauger).call("get", f"gauging-reports/{ids['committed']}/", expect=404)


def test_a_firm_cannot_withdraw_a_surveyors_revision_of_its_report(ids, desk, desk_for, gauger):
    revision = desk.post(f"gauging-reports/{ids['committed']}/reopen/")
    assert desk_for(gauger).act(revision, "withdraw", 403)["code"] == "forbidden"


def test_names_from_a_file_stay_text_on_pages(desk, client_for, surveyor):
    report = desk.gauge("<script>x</script>,P,16,3.2,12", name="<img src=x>.csv")
    (member,) = desk.members().values()
    for path in (f"/gauging/{report['id']}/", f"/ships/{desk.ship.pk}/condition/", f"/members/{member['id']}/"):
        html = client_for(surveyor).get(path).text
        assert "&lt;script&gt;x" in html
        assert "<script>x" not in html
        assert "<img src=x" not in html
