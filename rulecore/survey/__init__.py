"""The survey cycle: when each survey is due, what it must cover, and what its findings call for."""
