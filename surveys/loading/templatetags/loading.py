from django import template
from django.utils.html import format_html

from fleet.manuals.models import Revision
from rulecore.loading.findings import Validity
from surveys.loading.selectors import manual_validity

register = template.Library()
register.simple_tag(manual_validity)

_TONES = {"valid": "good", "restricted": "warn", "needs_reapproval": "bad", "submitted": "info", "approved": "good"}


@register.simple_tag
def validity_badge(verdict: str) -> str:
    return format_html('<span class="badge badge-{}">{}</span>', _TONES.get(verdict, "none"), Validity(verdict).label)


@register.simple_tag
def revision_badge(revision: Revision) -> str:
    tone = _TONES.get(revision.status, "none")
    return format_html('<span class="badge badge-{}">{}</span>', tone, revision.get_status_display())


@register.filter
def figure(value: float | None) -> str:
    """Whole numbers from ten thousand up, and five significant figures below."""
    if not isinstance(value, int | float):
        return "–"
    return (f"{value:,.0f}" if abs(value) >= 10_000 else f"{value + 0.0:,.5g}").replace("-", "−")
