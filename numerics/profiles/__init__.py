"""Reduce profiles with equivalent horizontal cylinders, after Kara."""
