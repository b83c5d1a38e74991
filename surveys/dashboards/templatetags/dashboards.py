"""Each state in a picture has a colour, a mark and words, so that no colour is needed to read it."""

from typing import Any

from django import template
from django.urls import reverse
from django.utils.html import format_html_join

from surveys.dashboards.pictures.expansions import Plate, Strake
from surveys.dashboards.pictures.tanks import SpaceState, shape_of

register = template.Library()

_STATES = {
    "renew": ("bad", "✕", "to renew"),
    "substantial": ("warn", "!", "substantial"),
    "suspect": ("suspect", "?", "suspect"),
    "not_assessed": ("unknown", "~", "not assessed"),
    "acceptable": ("good", "✓", "acceptable"),
    "poor": ("bad", "✕", "POOR"),
    "fair": ("warn", "!", "FAIR"),
    "good": ("good", "✓", "GOOD"),
    "unrated": ("unknown", "○", "no rating or no hard coating"),
    "no_data": ("none", "–", "no data"),
}
_LEGENDS = {
    "steel": ("renew", "substantial", "suspect", "not_assessed", "acceptable", "no_data"),
    "plates": ("suspect", "substantial", "renew", "not_assessed", "no_data"),
    "coating": ("poor", "fair", "good", "unrated", "no_data"),
}


@register.simple_tag
def space_shape(state: SpaceState, colour: str, as_of: Any) -> dict[str, Any]:
    tone, mark, words = _STATES[getattr(state, colour)]
    if colour == "steel":
        query = {"space": state.space.pk} | ({"as_of": as_of} if as_of else {})
        page, words = reverse("condition", args=[state.space.ship_id], query=query), f"{state.members or ''} {words}"
    else:
        page = reverse("space", args=[state.space.pk])
    return {"tone": tone, "page": page, "words": words.strip()} | (shape_of(state, mark) if state.boxes else {})


@register.simple_tag
def state_legend(colour: str) -> str:
    return format_html_join(
        " ", '<span><span class="swatch tone-{}">{}</span>{}</span>', map(_STATES.__getitem__, _LEGENDS[colour])
    )


@register.simple_tag
def window_bars(bars: list[dict[str, Any]]) -> str:
    bar = (
        '<g class="window window-{stage}" transform="translate({x} {y})"><title>{title}</title>'
        '<rect width="{width}" height="16" rx="3"/><text x="5" y="12">{label}</text></g>'
    )
    return format_html_join("", bar, bars)


@register.simple_tag
def strake_cells(strake: Strake) -> str:
    """Written here because a template takes ten times as long over a thousand cells."""
    page = reverse("member", args=[0]).replace("/0/", "/{}/")
    cells = (
        (
            format_html_join(
                "", '<a class="{}" href="{}" title="{}">{}</a>', (_cell(strake, each, page) for each in plates)
            ),
        )
        for plates in strake.plates
    )
    return format_html_join("", "<td>{}</td>", cells)


def _cell(strake: Strake, plate: Plate, page: str) -> tuple[str, ...]:
    tone, mark, words = _STATES[plate.verdict or "no_data"]
    loss = "" if plate.loss_pct is None else str(round(plate.loss_pct))
    if plate.verdict == "acceptable":
        tone, mark = f"heat-{min(max(int((plate.used_pct or 0) // 25), 0), 2)}", "" if loss else mark
    title = f"{strake.name} {strake.side}, {plate.name}: {words}" + f", {plate.loss_pct} % lost" * bool(loss)
    return f"tone-{tone}", page.format(plate.member), title, mark + loss
