"""The Import group."""
