"""Inspections of tanks, holds and voids: coatings, anodes, defects and photographs."""
