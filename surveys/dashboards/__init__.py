"""The fleet and each ship at a glance, the work list, and comparisons."""
