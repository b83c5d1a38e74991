from django.dispatch import Signal

ship_changed = Signal()
"""Sent inside the transaction that changes a ship's particulars, with `ship`, `actor` and `changed` (field names)."""

spaces_changed = Signal()
"""The same, when one of its spaces has been edited or removed."""
