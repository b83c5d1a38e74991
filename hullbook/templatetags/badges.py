from django import template
from django.utils.html import format_html

register = template.Library()

_CODES = {
    "good": (
        "good valid in_order credited done confirmed closed passed issued approved on_record accepted acceptable active"
    ),
    "warn": (
        "fair shall due_soon to_examine reduced deferred defects plan commented comments_open missing unanswered "
        "retrying"
    ),
    "bad": "poor overdue failed act_now rejected not_acceptable stopped",
    "unknown": "no_data not_requested to_decide",
    "info": "may opening in_progress submitted endorsed nothing_due open ready requested answered",
}
_TONES = {code: tone for tone, codes in _CODES.items() for code in codes.split()}


@register.simple_tag
def badge(code: str, label: str = "", tone: str = "") -> str:
    """A state in words, in the tone that goes with its code."""
    words = label or code.replace("_", " ").capitalize()
    return format_html('<span class="badge badge-{}">{}</span>', tone or _TONES.get(code, "none"), words)
