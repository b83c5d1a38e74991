import datetime
from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache

from fleet.accounts.mail import can_send_mail, site_url
from fleet.pages import DateInput, SignedInRequest, paginate
from fleet.ships.access import ships_for
from fleet.ships.models import Ship
from fleet.ships.views import readable_ship
from fleet.structure.access import READERS
from surveys.flags import subscriptions
from surveys.flags.feed import feed_response
from surveys.flags.models import Flag, Sweep
from surveys.flags.sweep import FIRST_DAY, LAST_DAY, flags_as_of


class FilterForm(forms.Form):
    kind = forms.ChoiceField(choices=[("", "All kinds"), *Flag.Kind.choices], required=False)
    as_of = forms.DateField(
        label="Preview a day",
        required=False,
        widget=DateInput(),
        validators=[MinValueValidator(FIRST_DAY), MaxValueValidator(LAST_DAY)],
    )
    cleared = forms.BooleanField(label="Cleared ones", required=False)


def fleet_flags(request: SignedInRequest) -> HttpResponse:
    return _flags(request, ships_for(request.user, *READERS))


def ship_flags(request: SignedInRequest, ship_id: int) -> HttpResponse:
    ship = readable_ship(request, ship_id)
    return _flags(request, Ship.objects.filter(pk=ship.pk), ship=ship)


def _flags(request: SignedInRequest, ships: QuerySet[Ship], **context: Any) -> HttpResponse:
    form = FilterForm(request.GET)
    wanted = form.cleaned_data if form.is_valid() else {}
    day: datetime.date | None = wanted.get("as_of")
    stored, kinds = (
        Flag.objects.filter(ship__in=ships).select_related("ship"),
        [wanted["kind"]] if wanted.get("kind") else Flag.Kind.values,
    )
    flags: Any
    if wanted.get("cleared") and not day:
        flags = stored.filter(kind__in=kinds).exclude(cleared_on=None).order_by("-cleared_on", "-id")
    else:
        found = flags_as_of(ships, day) if day else stored.filter(cleared_on=None).order_by("id")
        flags = sorted((flag for flag in found if flag.kind in kinds), key=lambda flag: flag.urgency)
    context |= {
        "form": form,
        "as_of": day,
        "page": paginate(request, flags),
        "sweep": Sweep.objects.order_by("day").last(),
    }
    return render(request, "flags/list.html", context)


@never_cache
def notifications(request: SignedInRequest) -> HttpResponse:
    action, feed_url = request.POST.get("action", ""), ""
    if action == "feed_new":
        feed_url = site_url(request) + reverse("calendar_feed", args=[subscriptions.feed_reset(actor=request.user)])
    elif action == "feed_end":
        subscriptions.feed_reset(actor=request.user, on=False)
        messages.success(request, "The feed's address no longer works.")
    elif action in ("digest_on", "digest_off"):
        subscriptions.digest_switch(actor=request.user, on=action == "digest_on")
    if action and not feed_url:
        return redirect("notifications")
    context = {
        "subscription": subscriptions.subscription_of(request.user),
        "feed_url": feed_url,
        "has_mail": can_send_mail(),
    }
    return render(request, "flags/notifications.html", context)


@login_not_required
@never_cache
def feed(request: HttpRequest, secret: str) -> HttpResponse:
    if (user := subscriptions.feed_reader(secret)) is None:
        raise Http404
    return feed_response(user, site_url(request))
