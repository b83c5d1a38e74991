"""Ships, their spaces, and which organisations may see them."""
