"""Executive hull summaries, and the survey report file that is kept on board."""
