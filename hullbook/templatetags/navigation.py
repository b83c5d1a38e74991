from typing import Any

from django import template
from django.urls import reverse
from django.utils.html import format_html

from fleet.accounts.models import User
from fleet.ships.access import ships_for
from fleet.ships.models import Ship
from fleet.structure.access import READERS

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


@register.filter
def readable_by(ship: Ship, user: User) -> bool:
    """Whether the user may see the ship's steel, and not only its particulars."""
    return ships_for(user, *READERS).filter(pk=ship.pk).exists()
