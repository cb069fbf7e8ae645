"""Sums of point sources in time proportional to their number: a fast multipole method.

`octree` decides which pairs are near and which far. Near pairs are summed directly (`kernels`), and
far ones through expansions (`harmonics`, `farfield`). `field` sums once; `matrix` and `dipoles`
keep what they can, for solvers that sum many times.

References
----------
Greengard, L. and Rokhlin, V. (1987). A fast algorithm for particle simulations. Journal of
Computational Physics 73, 325–348.
"""
