from django import template
from django.utils.html import format_html

register = template.Library()

_CODES = {
    "good": "good valid in_order credited done confirmed closed passed issued",
    "warn": "fair shall due_soon to_examine reduced deferred defects plan",
    "bad": "poor overdue failed act_now",
    "unknown": "no_data",
    "info": "may opening in_progress submitted endorsed nothing_due open ready",
}
_TONES = {code: tone for tone, codes in _CODES.items() for code in codes.split()}


@register.simple_tag
def badge(code: str, label: str = "", tone: str = "") -> str:
    """A state in words, in the tone that goes with its code."""
    words = label or code.replace("_", " ").capitalize()
    return format_html('<span class="badge badge-{}">{}</span>', tone or _TONES.get(code, "none"), words)
