from django.dispatch import Signal

condition_settled = Signal()
"""Sent, with `ship`, inside the transaction that has brought its members' verdicts up to date."""
