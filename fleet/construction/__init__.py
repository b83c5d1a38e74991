"""The yard's record of a ship: plans, inspection points, tests, coatings, and the stages of its life."""
