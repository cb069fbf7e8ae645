"""Separate: the regional from the residual."""
