"""Sums of 1/r point sources in time proportional to their number: a fast multipole method."""
