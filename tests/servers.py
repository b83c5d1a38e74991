"""Real `hullbook` processes."""
