"""Backing up and restoring an installation, and the archive format that a ship's export shares."""
