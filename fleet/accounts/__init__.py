"""People, their organisations, and how they prove who they are."""
