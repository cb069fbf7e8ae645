"""Reduce: readings to a level, or to another surface."""
