from django.dispatch import Signal

girder_assessed = Signal()
"""Sent, with `ship`, inside the transaction that stores new results for its sections."""
