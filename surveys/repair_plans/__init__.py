"""What steel to book for a docking, in tonnes, and the least that restores the hull girder."""
