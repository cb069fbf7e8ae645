"""Grids as an interpreter shows them: colours, sun, contours, order and the printed sheet."""
