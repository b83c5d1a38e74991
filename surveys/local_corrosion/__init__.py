"""Pitting, grooving and edge corrosion."""
