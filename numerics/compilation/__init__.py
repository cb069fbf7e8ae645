"""Fit a survey that is too large for one fit, in two levels.

The deep layers are fitted once, to coarse means of all the readings. The shallow ones are fitted
to what those leave, in overlapping tiles. The tiles place their sources on one lattice, and their
strengths are blended across the overlaps. The result is one ordinary set of sources, whose field is
harmonic everywhere and so cannot hold a step.
"""
