"""Documents as plain data, set as PDF/A or shown on a page, under a society's letterhead."""
