"""The ship as built, and who may see it."""
