from django.dispatch import Signal

manual_changed = Signal()
"""Sent, with `ship` and `actor`, inside the transaction that puts another revision's limits in force."""

loading_record_changed = Signal()
"""Sent likewise when a modification, an instrument test or the ship's category changes. The limits stay as they are."""
