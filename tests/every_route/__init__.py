"""Tests that are generated from the URL map, so that no route can be left out of them."""
