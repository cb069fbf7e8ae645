"""The Locate group."""
