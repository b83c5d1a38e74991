"""Where limits come from: the structural register, the ship's rules and the allowance tables."""
