"""Whether the loading manual still stands, and the pages and routes for manuals."""
