from django.db.models import Q, QuerySet

from fleet.ships.models import Ship


def ships_matching(ships: QuerySet[Ship], words: str) -> QuerySet[Ship]:
    """Those with the words in their name, IMO number, hull number or class number."""
    words = words.strip()[:100]
    if not words:
        return ships
    number = words.upper().removeprefix("IMO").strip() or words
    return ships.filter(
        Q(name__icontains=words)
        | Q(imo__contains=number)
        | Q(hull_number__icontains=words)
        | Q(class_number__icontains=words)
    )
