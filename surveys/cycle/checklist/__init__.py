"""A survey's programme beside what has been done."""
