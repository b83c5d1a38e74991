from django.dispatch import Signal

ship_changed = Signal()
"""Sent inside the transaction that changes a ship's particulars, with `ship`, `actor` and `changed` (field names)."""
