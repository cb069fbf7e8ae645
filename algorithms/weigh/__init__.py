"""The Weigh group."""
