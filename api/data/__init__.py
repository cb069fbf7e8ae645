"""The objects that the methods take and return."""
