from functools import partial

from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from fleet.accounts.models import User
from fleet.errors import Invalid
from fleet.files.imports import import_page
from fleet.pages import ReasonForm, SignedInRequest, form_page, paginate, posted
from fleet.ships.access import Role, roles_on, ships_for
from fleet.ships.models import Space
from fleet.ships.views import readable_ship, ship_as
from fleet.structure.access import READERS
from rulecore.survey.procedure import remote_inspection_objection
from surveys.cycle.records import record_of, survey_ship
from surveys.inspections import services
from surveys.inspections.forms import PhotographsForm, SpaceForm, VisitForm, show_refusal
from surveys.inspections.models import Inspection, Photograph
from surveys.inspections.sheet import blank_sheet, inspections_import


def coatings(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    roles = roles_on(request.user, ship).keys()
    context = {
        "ship": ship,
        "rows": record_of(ship, timezone.localdate()).coatings,
        "may_record": bool(roles & services.RECORDERS),
        "by_class": Role.SURVEYOR in roles,
    }
    return render(request, "inspections/coatings.html", context)


def enter(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = ship_as(request, ship_id, *services.RECORDERS)
    by_class, data = services.is_class(request.user, ship), posted(request)
    visit = VisitForm(data, may_be_remote=by_class and not remote_inspection_objection(survey_ship(ship)))
    latest = {(each.space_id, each.by_class): each for each in ship.inspections.standing().latest_of_each()}
    rows = []
    for space in ship.spaces.all():
        last = latest.get((space.pk, by_class)) or latest.get((space.pk, True))
        sent = data if data and f"{space.pk}-extent" in data else None  # A space may have been added meanwhile.
        rows.append(SpaceForm(sent, request.FILES if sent else None, space, last, by_class=by_class))
    changed = [row for row in rows if row.is_bound and row.has_changed()]
    if all([visit.is_valid(), *(row.is_valid() for row in changed)]):
        try:
            entries = [row.entry() | visit.cleaned_data for row in changed]
            services.inspections_record(actor=request.user, ship=ship, entries=entries)
        except Invalid as refusal:
            show_refusal(refusal, visit, changed)
        else:
            messages.success(request, f"{len(changed)} inspection{'s are' if len(changed) > 1 else ' is'} recorded.")
            return redirect("coatings", ship.pk)
    context = {"ship": ship, "form": visit, "rows": rows, "by_class": by_class, "changed": changed}
    return render(request, "inspections/enter.html", context | {"lost_photographs": bool(request.FILES)})


def suggestion(request: SignedInRequest, space_id: int) -> HttpResponse:
    space = _space(request.user, space_id)
    form = SpaceForm(request.GET, None, space, None, by_class=False)
    form.is_valid()
    figures = {name: form.cleaned_data.get(name) for name in services.FIGURES}
    return render(
        request, "inspections/_suggestion.html", {"rating": Inspection(space=space, **figures).suggested_rating}
    )


def import_sheet(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = ship_as(request, ship_id, *services.RECORDERS)
    return import_page(
        request,
        ship,
        inspections_import,
        purpose="inspections",
        back=reverse("coatings", args=[ship.pk]),
        title="Import inspections",
        explanation="Give a row for each space, with the date and what was found.",
        template_url=reverse("inspections_template", args=[ship.pk]),
        template_name="the template, which lists the ship's spaces",
        judges_nothing=True,
    )


def template(request: SignedInRequest, ship_id: int) -> FileResponse:
    return blank_sheet(readable_ship(request, ship_id))


def space_page(request: SignedInRequest, space_id: int) -> HttpResponse:
    space = _space(request.user, space_id)
    ship, roles = space.ship, roles_on(request.user, space.ship).keys()
    record = record_of(ship, timezone.localdate())
    inspections = space.inspections.select_related("recorded_by", "file").prefetch_related("photographs__original")
    corroded = [each.member for each in record.corroded if space.pk in each.spaces]
    context = {
        "ship": ship,
        "space": space,
        "row": next(row for row in record.coatings if row.space.id == space.pk),
        "page": paginate(request, inspections.order_by("-date", "-id"), 20),
        "findings": [finding for finding in record.findings if finding.space_id == space.pk],
        "corroded": ship.members.filter(pk__in=corroded[:20]),
        "corroded_count": len(corroded),
        "changes_class": Role.SURVEYOR in roles if roles & services.RECORDERS else None,
        "current_tab": "coatings",
    }
    return render(request, "inspections/space.html", context)


def add_photographs(request: SignedInRequest, inspection_id: int) -> HttpResponse:
    form = PhotographsForm(posted(request), request.FILES if request.method == "POST" else None)
    return _change(request, inspection_id, form, "Add photographs")


def withdraw(request: SignedInRequest, inspection_id: int) -> HttpResponse:
    return _change(request, inspection_id, ReasonForm(posted(request)), "Withdraw")


def _change(
    request: SignedInRequest, inspection_id: int, form: PhotographsForm | ReasonForm, verb: str
) -> HttpResponse:
    inspection = get_object_or_404(services.inspections_for(request.user), pk=inspection_id)
    services.require_own(request.user, inspection)
    service = services.inspection_withdraw if isinstance(form, ReasonForm) else services.inspection_add_photographs
    context = {"ship": inspection.ship, "title": str(inspection), "submit": verb, "current_tab": "coatings"}
    back = reverse("space", args=[inspection.space_id])
    return form_page(request, form, partial(service, inspection=inspection), back=back, done="", **context)


def preview(request: SignedInRequest, photograph_id: int) -> FileResponse:
    photographs = Photograph.objects.filter(inspection__in=services.inspections_for(request.user))
    return FileResponse(get_object_or_404(photographs, pk=photograph_id).preview.open("rb"), content_type="image/jpeg")


def _space(user: User, space_id: int) -> Space:
    return get_object_or_404(Space, pk=space_id, ship__in=ships_for(user, *READERS))
