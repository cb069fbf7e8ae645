"""Locate: sources in 3D."""
