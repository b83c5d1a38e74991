"""Rules and mechanics as pure functions on plain values and arrays. No Django, no clock."""
