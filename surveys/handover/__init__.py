"""From the yard to service: design checks, delivery and its baseline, sister ships, sale and conversion."""
