from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from fleet.pages import SignedInRequest, errors_on, model_fields, paginate, posted
from fleet.ships.access import Role, require_role, roles_on
from fleet.ships.views import readable_ship
from fleet.transits import register
from fleet.transits.models import TransitEvent


class EventForm(forms.Form):
    def __init__(self, data: Any, *, is_surveyor: bool) -> None:
        super().__init__(data, initial={"date": timezone.localdate()})
        self.fields = model_fields(TransitEvent, register.FIELDS)
        self.fields["description"].widget.attrs["rows"] = 3
        kind: Any = self.fields["kind"]
        kind.choices = [each for each in kind.choices if is_surveyor or each[0] != TransitEvent.Kind.EXAMINED]


def transits(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    roles = roles_on(request.user, ship).keys()
    form = EventForm(posted(request), is_surveyor=Role.SURVEYOR in roles)
    if form.is_bound:
        require_role(request.user, ship, *register.RECORDERS)
    if form.is_valid():
        with errors_on(form):
            register.transit_event_record(actor=request.user, ship=ship, **form.cleaned_data)
            return redirect("cable_transits", ship.pk)
    context = {
        "ship": ship,
        "transits": list(register.transits_of(ship).values()),
        "page": paginate(request, ship.transit_events.select_related("recorded_by").order_by("-date", "-id")),
        "form": form if roles & register.RECORDERS else None,
    }
    return render(request, "transits/register.html", context)
