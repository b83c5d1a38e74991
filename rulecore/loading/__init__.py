"""Loading manuals: which ships need one, and whether an approved one still stands."""
