from django.http import FileResponse, HttpResponse
from django.urls import reverse

from fleet.construction.coating_services import recorders
from fleet.construction.common import build_of, newbuilding_of
from fleet.construction.models import Build
from fleet.construction.views import construction_page
from fleet.files.imports import import_page
from fleet.pages import SignedInRequest, paginate
from fleet.ships.access import access_manager, require_role, roles_on, ships_for
from fleet.ships.services import EDITORS
from fleet.ships.views import readable_ship
from surveys.handover import film_sheet
from surveys.handover.baselines import changed_since
from surveys.handover.building import proposed_edition
from surveys.handover.construction_file import construction_file
from surveys.handover.design import TOPICS, check_counts, design_checks, with_names
from surveys.handover.life import STAGES, life_of, stage_now
from surveys.handover.readiness import Readiness


def progress(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    build, baselines = build_of(ship), list(ship.baselines.select_related("register", "fixed_by").order_by("-number"))
    context = {
        "build": build,
        "edition": proposed_edition(build),
        "stage": STAGES.get(stage_now(ship) or ""),
        "readiness": Readiness(ship) if build.pk and not ship.delivery_date else None,
        "baselines": baselines,
        "changed": changed_since(baselines[0]) if baselines else [],
        "is_editor": bool(roles_on(request.user, ship).keys() & EDITORS),
    }
    return construction_page(request, ship, "handover/progress.html", **context)


def design(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship, topic = readable_ship(request, ship_id), request.GET.get("topic", "")
    checks = design_checks(ship)
    page = paginate(request, [each for each in checks if topic in ("", each.topic)])
    context = {
        "topics": [(code, TOPICS[code], counts) for code, counts in check_counts(checks).items()],
        "rules": newbuilding_of(build_of(ship)).rules,
        "page": page,
        "rows": [row | {"title": TOPICS[row["topic"]]} for row in with_names(ship, list(page))],
    }
    return construction_page(request, ship, "handover/design.html", **context)


def life(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    first = build_of(ship).sister_of_id or ship.pk
    copies = Build.objects.filter(sister_of__in=[ship.pk, first]).values("ship")
    seen = ships_for(request.user).exclude(pk=ship.pk)
    context = {
        "life": life_of(ship),
        "stage": STAGES.get(stage_now(ship) or ""),
        "conversion": ship.conversions.filter(completed_on=None).first(),
        "sisters": seen.filter(pk__in=copies) | seen.filter(pk=first),
        "is_editor": bool(roles_on(request.user, ship).keys() & EDITORS),
        "may_transfer": access_manager(request.user, ship),
    }
    return construction_page(request, ship, "handover/life.html", **context)


def film_import(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    require_role(request.user, ship, *recorders(ship))
    return import_page(
        request,
        ship,
        film_sheet.film_import,
        purpose="coating",
        back=reverse("coating_file", args=[ship.pk]),
        title="Import dry film readings",
        explanation=(
            "Give the space, the date and the reading in micrometres. Readings for a space and area take the place "
            "of earlier ones for the same."
        ),
        template_url=reverse("film_template", args=[ship.pk]),
        template_name="the template",
        judges_nothing=True,
    )


def film_template(request: SignedInRequest, ship_id: int) -> FileResponse:
    return film_sheet.blank_sheet(readable_ship(request, ship_id))


def archive(request: SignedInRequest, ship_id: int) -> FileResponse:
    return construction_file(readable_ship(request, ship_id))
