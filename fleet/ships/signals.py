from django.dispatch import Signal

ship_changed = Signal()
"""Sent inside the transaction that changes a ship's particulars, with `ship`, `actor` and `changed` (field names)."""

# Sent with `ship`, inside the transaction, when one of its spaces has been edited.
spaces_changed = Signal()
