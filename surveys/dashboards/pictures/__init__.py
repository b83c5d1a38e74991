"""The geometry of the pictures on a ship's page. The templates draw them."""
