from typing import Any

from django.apps import apps
from django.core.exceptions import FieldDoesNotExist
from django.db.models import Field, Q, QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from fleet.accounts.access import organisations_for
from fleet.history.access import entries_for
from fleet.history.models import Entry
from fleet.pages import SignedInRequest, paginate
from fleet.ships.views import ship_or_404


def ship_history(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = ship_or_404(request, ship_id)
    entries = entries_for(request.user).filter(ship=ship)
    return render(request, "history/ship.html", {"ship": ship, **_listing(request, entries)})


def organisation_history(request: SignedInRequest, organisation_id: int) -> HttpResponse:
    organisation = get_object_or_404(organisations_for(request.user), pk=organisation_id)
    entries = entries_for(request.user).filter(organisation=organisation)
    return render(request, "history/organisation.html", {"organisation": organisation, **_listing(request, entries)})


def _listing(request: SignedInRequest, entries: QuerySet[Entry]) -> dict[str, Any]:
    if words := request.GET.get("q", "").strip()[:100]:
        entries = entries.filter(
            Q(summary__icontains=words) | Q(actor_name__icontains=words) | Q(reason__icontains=words)
        )
    page = paginate(request, entries.order_by("-id"))
    return {"page": page, "q": words, "rows": [(entry, _changes(entry)) for entry in page]}


def _changes(entry: Entry) -> list[tuple[str, str, str]]:
    """What changed, as label, old value and new value, in the words of the subject's own fields where it has them."""
    before, after = entry.before or {}, entry.after or {}
    changes = []
    for name in before | after:
        field = _field(entry.subject_type, name)
        label = str(field.verbose_name) if field else name.replace("_", " ")
        changes.append((label, _words(field, before.get(name)), _words(field, after.get(name))))
    return [(label, old, new) for label, old, new in changes if old != new]


def _field(model: str, name: str) -> Field | None:
    try:
        field = apps.get_model(model)._meta.get_field(name)
    except (LookupError, ValueError, FieldDoesNotExist):
        return None
    return field if isinstance(field, Field) else None


def _words(field: Field | None, value: Any) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, dict):
        return "; ".join(f"{name.replace('_', ' ')}: {_words(None, inner)}" for name, inner in value.items())
    if isinstance(value, list):
        return ", ".join(_words(None, inner) for inner in value)
    labels = dict(field.flatchoices) if field else {}
    return "" if value is None else str(labels.get(value, value))
