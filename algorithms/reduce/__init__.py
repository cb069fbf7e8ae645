"""Reduce readings to another surface."""
