"""Inserts, renewals, doublers and recoating."""
