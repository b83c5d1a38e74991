"""Items on a ship that need attention."""
