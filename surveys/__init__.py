"""What was found on a ship, and what follows from it."""
