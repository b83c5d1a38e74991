"""A write that is described once, and offered both as a form page and as an API call."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.db import models
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import URLPattern, path, reverse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fleet.accounts.models import User
from fleet.api import ApiView
from fleet.pages import SignedInRequest, errors_on, posted
from fleet.rehearsal import Done
from fleet.ships.access import Role, require_role, ships_for
from fleet.ships.models import Ship
from fleet.structure.access import READERS

Fields = dict[str, forms.Field]


@dataclass(frozen=True)
class Made(Done):
    """With the ids of the rows that it made or changed."""

    ids: list[int] = field(default_factory=list)


class MadeSerializer(serializers.Serializer):
    summary = serializers.CharField()
    notes = serializers.ListField(child=serializers.CharField())
    ids = serializers.ListField(child=serializers.IntegerField(), help_text="Of the rows that it made or changed.")


@dataclass(frozen=True)
class Action:
    """`service` is called with `actor`, the subject under the name `about`, and the values of the fields.

    The subject is a ship or, with `model`, a row that has one. `back` names the ship's page that it returns to.
    A choice of rows keeps to the ship's own, unless it is `narrowed`. With `initial` the action edits: its page starts
    from those values, and a field that the API is not sent keeps its value.
    """

    name: str
    route: str
    title: str
    service: Callable[..., Made]
    roles: Sequence[Role]
    back: str
    fields: Callable[[], Fields]
    explanation: str = ""
    model: type[models.Model] = Ship
    about: str = "ship"
    initial: Callable[[Any], dict[str, Any]] | None = None

    def subject(self, user: User, pk: int) -> tuple[Any, Ship]:
        """404 for one that the user may not see, and 403 if they lack the role."""
        rows = (
            ships_for(user)
            if self.model is Ship
            else self.model._default_manager.filter(ship__in=ships_for(user, *READERS))
        )
        subject: Any = get_object_or_404(rows, pk=pk)
        ship = subject if self.model is Ship else subject.ship
        if self.roles:
            require_role(user, ship, *self.roles)
        return subject, ship

    def fields_for(self, user: User, ship: Ship) -> Fields:
        fields = self.fields()
        for each in fields.values():
            if isinstance(each, forms.ModelChoiceField) and each.queryset is not None:
                each.queryset = (
                    narrow(ship, user) if (narrow := getattr(each, "narrow", None)) else each.queryset.filter(ship=ship)
                )
            elif offer := getattr(each, "narrow", None):
                each.choices = offer(ship, user)  # type: ignore[attr-defined]
        return fields

    def page(self, request: SignedInRequest, pk: int) -> HttpResponse:
        subject, ship = self.subject(request.user, pk)
        form, back = forms.Form(posted(request), request.FILES or None), reverse(self.back, args=[ship.pk])
        form.fields = self.fields_for(request.user, ship)
        many = [name for name, each in form.fields.items() if getattr(each.widget, "allow_multiple_selected", False)]
        asked = {name: request.GET.getlist(name) if name in many else request.GET[name] for name in request.GET}
        form.initial = (self.initial(subject) if self.initial else {}) | asked
        if form.is_valid():
            with errors_on(form):
                made = self.service(actor=request.user, **{self.about: subject}, **form.cleaned_data)
                messages.success(request, f"{made.summary}.")
                for note in made.notes[:10]:
                    messages.warning(request, note)
                return redirect(back if ships_for(request.user, *READERS).filter(pk=ship.pk) else "fleet")
        context = {"title": self.title + f": {subject}" * (subject is not ship), "explanation": self.explanation}
        return render(
            request,
            "form_page.html",
            context | {"ship": ship, "form": form, "back": back, "submit": "Save", "current_tab": self.back},
        )

    def call(self) -> Any:
        action, name = self, self.name.title().replace("_", "")

        def serializer(fields: Fields) -> type[serializers.Serializer]:
            declared = {key: _serializer_field(each, editing=bool(action.initial)) for key, each in fields.items()}
            return type(f"{name}Serializer", (serializers.Serializer,), declared)

        class Call(ApiView):
            @extend_schema(
                operation_id=self.name,
                description=f"{self.title}. {self.explanation}".strip(),
                request=serializer(self.fields()),
                responses=MadeSerializer,
            )
            def post(self, request: Request, **address: int) -> Response:
                subject, ship = action.subject(self.actor, *address.values())
                details = self.parse(serializer(action.fields_for(self.actor, ship)), partial=bool(action.initial))
                return Response(
                    MadeSerializer(action.service(actor=self.actor, **{action.about: subject}, **details)).data
                )

        return Call.as_view()


def page_routes(actions: Sequence[Action]) -> list[URLPattern]:
    def view(action: Action, request: SignedInRequest, **address: int) -> HttpResponse:
        return action.page(request, *address.values())

    return [path(each.route, partial(view, each), name=each.name) for each in actions]


def call_routes(actions: Sequence[Action]) -> list[URLPattern]:
    return [path(each.route, each.call()) for each in actions]


def narrowed(choice: forms.Field, narrow: Callable[[Ship, User], Any]) -> forms.Field:
    choice.narrow = narrow  # type: ignore[attr-defined]
    return choice


def some_of(model: type[models.Model], label: str, *, required: bool = True, **options: Any) -> forms.Field:
    rows = model._default_manager.all()
    return forms.ModelMultipleChoiceField(
        rows, label=label, required=required, widget=forms.CheckboxSelectMultiple, **options
    )


def _serializer_field(given: Any, *, editing: bool) -> serializers.Field:
    """A field that is left out is not passed to the service."""
    has_default = given.initial is not None and not callable(given.initial)
    common: dict[str, Any] = {
        "required": given.required and not (editing or has_default),
        "help_text": " ".join(filter(None, (f"{given.label}.", str(given.help_text)))),
    }
    nullable: dict[str, Any] = common | {"allow_null": not given.required}
    bounds = {name: getattr(given, name) for name in ("min_value", "max_value") if hasattr(given, name)}
    if isinstance(given, forms.ModelMultipleChoiceField):
        return serializers.PrimaryKeyRelatedField(
            queryset=given.queryset, many=True, pk_field=_id(), allow_empty=not given.required, **common
        )
    if isinstance(given, forms.ModelChoiceField):
        return serializers.PrimaryKeyRelatedField(queryset=given.queryset, pk_field=_id(), **nullable)
    if isinstance(given, forms.ChoiceField):
        codes = [code for code, _ in given.choices if code]  # type: ignore[union-attr,misc]
        one = partial(serializers.ChoiceField, codes) if codes else serializers.CharField
        if isinstance(given, forms.MultipleChoiceField):
            return serializers.ListField(child=one(), allow_empty=not given.required, **common)
        return one(allow_blank=not given.required, **common)
    if isinstance(given, forms.NullBooleanField):
        return serializers.BooleanField(**nullable)
    if isinstance(given, forms.BooleanField):
        return serializers.BooleanField(**common)
    if isinstance(given, forms.DecimalField):
        return serializers.DecimalField(given.max_digits, given.decimal_places, **bounds, **nullable)
    if isinstance(given, forms.IntegerField):
        return serializers.IntegerField(**bounds, **nullable)
    if isinstance(given, forms.DateField):
        return serializers.DateField(**nullable)
    if isinstance(given, forms.FileField):
        return serializers.FileField(**common)
    return serializers.CharField(max_length=given.max_length, allow_blank=not given.required, **common)


def _id() -> serializers.IntegerField:
    return serializers.IntegerField(min_value=1, max_value=2**63 - 1)
