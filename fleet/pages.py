"""What the pages share: the signed-in user, paging, and showing a service's refusal."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django import forms
from django.contrib import messages
from django.core.paginator import Page, Paginator
from django.db import models
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from fleet.accounts.models import User
from fleet.errors import Conflict, Invalid


class SignedInRequest(HttpRequest):
    """For annotations: the middleware has made sure that there is a user."""

    user: User


class DateInput(forms.DateInput):
    """The browser's own date picker."""

    input_type = "date"

    def __init__(self) -> None:
        super().__init__(format="%Y-%m-%d")


def date_field(label: str, *, required: bool = True, help_text: str = "") -> forms.DateField:
    return forms.DateField(label=label, widget=DateInput(), required=required, help_text=help_text)


def text_area(label: str, *, required: bool = True, help_text: str = "", max_length: int = 2000) -> forms.CharField:
    widget = forms.Textarea({"rows": 3})
    return forms.CharField(label=label, max_length=max_length, required=required, widget=widget, help_text=help_text)


class ReasonForm(forms.Form):
    reason = text_area("Reason", max_length=1000)


class _ManyFilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    """Any number of files, as a list."""

    widget = _ManyFilesInput

    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        clean_one = super().clean
        return [clean_one(file, initial) for file in data or [None] * self.required]

    def has_changed(self, initial: Any, data: Any) -> bool:
        return bool(data)


def model_fields(model: type[models.Model], names: Sequence[str]) -> dict[str, forms.Field]:
    """Form fields that parse a model's values. Checking them against each other is left to the service."""
    dates = [name for name in names if isinstance(model._meta.get_field(name), models.DateField)]
    fields = forms.fields_for_model(model, fields=list(names), widgets={name: DateInput() for name in dates})
    for field in fields.values():
        blank = "Choose one" if field.required else "Not given"
        if isinstance(field, forms.ModelChoiceField):
            field.empty_label = blank
        elif isinstance(field, forms.ChoiceField):
            choices: Any = field.choices
            field.choices = [(value, blank if label == "---------" else label) for value, label in choices]
    return fields


def posted(request: HttpRequest) -> Any:
    """The data to bind a form to: None unless the request is a POST, even an empty one."""
    return request.POST if request.method == "POST" else None


@contextmanager
def errors_on(form: forms.BaseForm) -> Iterator[None]:
    """Put an `Invalid` or `Conflict` from the block on the form, and carry on after the block."""
    try:
        yield
    except (Invalid, Conflict) as refusal:
        if refusal.message:
            form.add_error(None, refusal.message)
        for name, sentences in refusal.fields.items():
            for sentence in sentences:
                form.add_error(name if name in form.fields else None, sentence)


@contextmanager
def errors_as_message(request: HttpRequest) -> Iterator[None]:
    """Show an `Invalid` or `Conflict` from the block on the next page, and carry on after the block."""
    try:
        yield
    except (Invalid, Conflict) as refusal:
        messages.error(request, str(refusal))


def form_page(
    request: HttpRequest, form: forms.BaseForm, act: Callable[..., Any], *, back: str, done: str = "", **context: Any
) -> HttpResponse:
    """A page that is one form. `act` gets the actor and the cleaned data, and may return a row that has a page.

    The context gives `title` and `submit`, and may give `ship`, `explanation` and `current_tab`.
    """
    if form.is_valid():
        with errors_on(form):
            outcome = act(actor=request.user, **form.cleaned_data)
            if done:
                messages.success(request, done)
            return redirect(outcome if hasattr(outcome, "get_absolute_url") else back)
    return render(request, "form_page.html", context | {"form": form, "back": back})


def paginate(request: HttpRequest, rows: Any, per_page: int = 50) -> Page:
    """The page that `?page=` asks for, or the nearest there is. `includes/pagination.html` draws its links."""
    return Paginator(rows, per_page).get_page(request.GET.get("page"))
