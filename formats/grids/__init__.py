"""Grids from other programs."""
