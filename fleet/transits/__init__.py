"""The register of watertight cable transits, kept as a log."""
