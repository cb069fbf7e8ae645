"""Weigh: excess mass and tonnage."""
