"""Reduce a grid from one surface to another."""
