"""Pages that change a ship's sections and its hull girder rules."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from fleet.errors import Invalid
from fleet.pages import SignedInRequest, errors_as_message, errors_on, posted
from fleet.ships.access import Role, ships_for
from fleet.ships.views import ship_or_404
from surveys.criteria.selectors import require_criteria_setter
from surveys.strength import drawing, forms, services
from surveys.strength.attaching import NO_PART
from surveys.strength.basis import girder_basis_set
from surveys.strength.gaugings import candidates_at
from surveys.strength.models import Section
from surveys.strength.parts import part_results
from surveys.strength.selectors import basis_of, geometry_of
from surveys.strength.templates_xlsx import TEMPLATES
from surveys.strength.views.results import section_or_404


def _editable(request: SignedInRequest, section_id: int) -> Section:
    section = section_or_404(request, section_id)
    require_criteria_setter(request.user, section.ship)
    return section


def section_import(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = ship_or_404(request, ship_id)
    require_criteria_setter(request.user, ship)
    form = forms.SectionForm(posted(request), request.FILES or None)
    context = {"ship": ship, "title": "Import a section", "button": "Import and draw it"}
    return _take(
        request, form, context, lambda: services.section_add(actor=request.user, ship=ship, **form.cleaned_data)
    )


def section_edit(request: SignedInRequest, section_id: int) -> HttpResponse:
    section = _editable(request, section_id)
    initial = {name: getattr(section, name) for name in (*services.DETAILS, "half")} | section.plan_minima
    form = forms.SectionEditForm(posted(request), request.FILES or None, initial=initial)
    context = {
        "ship": section.ship,
        "section": section,
        "title": f"Edit the section at frame {section.frame}",
        "button": "Save",
    }
    return _take(
        request, form, context, lambda: services.section_update(actor=request.user, section=section, **form.changes())
    )


def _take(
    request: SignedInRequest,
    form: forms.SectionForm,
    context: dict[str, Any],
    store: Callable[[], tuple[Section, list[str]]],
) -> HttpResponse:
    """A refused section is drawn as far as it can be, with the plates at fault picked out."""
    if form.is_valid():
        with errors_on(form):
            try:
                section, notes = store()
            except services.BadSection as refusal:
                context["refusal"] = refusal
                if geometry := refusal.geometry:
                    faulty = {plate for problem in geometry.errors for plate in problem.plates}
                    styles = ["level-5" if part.plate in faulty else "level-0" for part in geometry.parts]
                    context["picture"] = drawing.section_picture(
                        geometry, styles, [part.name for part in geometry.parts], None
                    )
            else:
                for note in notes:
                    messages.warning(request, note)
                return redirect(section)
    return render(
        request, "strength/edit.html", context | {"form": form, "templates": TEMPLATES, "current_tab": "sections"}
    )


def section_copy(request: SignedInRequest, section_id: int) -> HttpResponse:
    section = _editable(request, section_id)
    ships = ships_for(request.user, Role.SURVEYOR, Role.OWNER)
    form = forms.CopyForm(posted(request), ships=ships, initial={"ship": section.ship_id})
    if form.is_valid():
        with errors_on(form):
            return redirect(services.section_copy(actor=request.user, section=section, **form.cleaned_data))
    return _small_form(request, section, form, f"Copy the section at frame {section.frame}", "Copy it")


def section_remove(request: SignedInRequest, section_id: int) -> HttpResponse:
    section, form = _editable(request, section_id), forms.RemoveForm(posted(request))
    if form.is_valid():
        with errors_on(form):
            services.section_remove(actor=request.user, section=section, **form.cleaned_data)
            return redirect("sections", section.ship_id)
    return _small_form(request, section, form, f"Remove the section at frame {section.frame}", "Remove it")


def _small_form(request: SignedInRequest, section: Section, form: Any, title: str, button: str) -> HttpResponse:
    context = {"ship": section.ship, "section": section, "form": form, "title": title, "button": button}
    return render(request, "strength/form.html", context | {"current_tab": "sections"})


@require_POST
def section_attach(request: SignedInRequest, section_id: int) -> HttpResponse:
    """One part picked on the drawing, or a list of members each with the name of its part."""
    section, given = _editable(request, section_id), request.POST
    with errors_as_message(request):
        if key := given.get("part"):
            members = [int(each[:18]) for each in given.getlist("members") if each.isdecimal()]
            choices = {key: None if "by_name" in given else members}
        else:
            choices = _by_names(section, dict(zip(given.getlist("member"), given.getlist("part_name"), strict=False)))
        services.section_attach(actor=request.user, section=section, choices=choices, both_sides="both_sides" in given)
    return redirect(section)


def _by_names(section: Section, part_names: dict[str, str]) -> dict[str, list[int] | None]:
    rows, candidates = part_results(section, geometry_of(section)), candidates_at(section.ship, section.frame)
    choices: dict[str, list[int]] = defaultdict(list)
    for member, name in ((member, name.strip()) for member, name in part_names.items() if name.strip()):
        if name.casefold() == NO_PART:
            aside = section.attachments.get(NO_PART, [])
            choices[NO_PART] += [
                c.id for c in candidates if c.name == member or (c.label in aside and c.id not in choices[NO_PART])
            ]
            continue
        named = [row for row in rows if row.part.name.casefold() == name.casefold()]
        if not named:
            raise Invalid(f"Nothing was attached: the section has no part called “{name}”.")
        if len({row.part.side for row in named}) < len(named):
            raise Invalid(f"Nothing was attached: several parts are called “{name}”. Pick the one on the drawing.")
        for row in named:
            fitting = [c.id for c in candidates if c.name == member and {c.side, row.part.side} != {"P", "S"}]
            if fitting:
                choices[row.part.key] = [*(choices[row.part.key] or [c.id for c in row.members]), *fitting]
    if not choices:
        raise Invalid("Name the part beside at least one member.")
    return dict(choices)


def girder_rules(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = ship_or_404(request, ship_id)
    require_criteria_setter(request.user, ship)
    form = forms.BasisForm(posted(request), basis=basis_of(ship))
    if form.is_valid():
        with errors_on(form):
            girder_basis_set(actor=request.user, ship=ship, **form.changes())
            return redirect("sections", ship.pk)
    return render(request, "strength/rules.html", {"ship": ship, "form": form})
