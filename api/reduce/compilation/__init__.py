"""Fit stations that are too many for one fit: a part and a tile at a time, here or on a cluster."""
