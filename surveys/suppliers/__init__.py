"""The firms that a society has approved for gauging and for remote inspection."""
