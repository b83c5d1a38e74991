"""The history as a feed in which a reader misses nothing.

On PostgreSQL an entry's own id is taken when it is written, and a slow transaction can commit it after a higher one
has been read. So an entry is given its place in the feed only once it is committed, by one reader at a time.
"""

from collections.abc import Iterable

from django.db import connection, transaction
from django.db.models import Max, QuerySet

from fleet.accounts.models import User
from fleet.history.access import entries_for
from fleet.history.models import Event, Unpublished

_PUBLISHER_LOCK = -1
_AT_ONCE = 5000


def announce(entries: Iterable[int]) -> None:
    """In the transaction that writes them. SQLite has one writer at a time, so there they take their place at once."""
    if connection.vendor == "sqlite":
        Event.objects.bulk_create(Event(entry_id=entry) for entry in entries)
    else:
        Unpublished.objects.bulk_create(Unpublished(entry_id=entry) for entry in entries)


def publish() -> None:
    while Unpublished.objects.exists():
        with transaction.atomic():
            if connection.vendor == "postgresql":
                with connection.cursor() as cursor:
                    cursor.execute("SELECT pg_advisory_xact_lock(%s)", [_PUBLISHER_LOCK])
            entries = list(Unpublished.objects.order_by("pk").values_list("pk", flat=True)[:_AT_ONCE])
            Event.objects.bulk_create(Event(entry_id=entry) for entry in entries)
            Unpublished.objects.filter(pk__in=entries).delete()
        if len(entries) < _AT_ONCE:
            return


def last_event() -> int:
    publish()
    return Event.objects.aggregate(last=Max("id"))["last"] or 0


def events_for(user: User, *, after: int = 0, ship: int | None = None) -> QuerySet[Event]:
    publish()
    entries = entries_for(user).filter(ship=ship) if ship else entries_for(user)
    return Event.objects.filter(pk__gt=after, entry__in=entries).select_related("entry").order_by("id")
