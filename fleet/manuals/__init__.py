"""A ship's loading manual: its revisions, later modifications, and tests of the loading instrument."""
