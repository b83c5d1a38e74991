"""A ship's whole record as one archive, and checking stored files against their digests."""
