"""Keeping Lodeline's temporary layers in a folder beside the project."""
