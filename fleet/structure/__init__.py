"""The structural register: the plates and stiffeners of a ship, each on one side and at one place."""
