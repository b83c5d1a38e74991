from typing import Any

from django import template
from django.urls import reverse
from django.utils.html import format_html

register = template.Library()


@register.simple_tag(takes_context=True)
def tab(context: template.RequestContext, label: str, url_name: str, *args: Any, exact: bool = False) -> str:
    """A link in a row of tabs.

    It is the current one on its own page and, unless `exact`, on those below it. A page elsewhere can claim a tab
    by putting the tab's URL name in its context as `current_tab`.
    """
    url, path = reverse(url_name, args=args), context.request.path
    if claimed := context.get("current_tab"):
        current = claimed == url_name
    else:
        current = path == url if exact else path.startswith(url)
    return format_html('<a href="{}" aria-current="{}">{}</a>', url, "page" if current else "false", label)
